// ESLint no longer looks for .eslintrc.json, where the rules are kept.
import { FlatCompat } from '@eslint/eslintrc';
import js from '@eslint/js';

const compat = new FlatCompat({
  baseDirectory: import.meta.dirname,
  recommendedConfig: js.configs.recommended,
});

export default compat.extends('./.eslintrc.json');
