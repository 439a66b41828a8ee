// Node takes longer to find twenty small modules than to run a small job, so the build joins them.
// What the source imports on demand stays in files of its own.
import { build } from 'rolldown';
import manifest from '../package.json' with { type: 'json' };

const common = { platform: 'node', external: Object.keys(manifest.dependencies) };

// To `import` a CommonJS package, Node first scans it for exports; `require` starts faster.
const requireCommonJs = {
  name: 'require-commonjs',
  transform: (code) =>
    code.replace(
      /^import (\{.*\}) from ('commander'|'fastest-levenshtein');/gm,
      'const $1 = require($2);',
    ),
};

await build({
  ...common,
  plugins: [requireCommonJs],
  input: {
    'cli/main': 'src/cli/main.ts',
    // Named here because src/cli/languages.ts requires it by this path.
    'language/extended/extended': 'src/language/extended/extended.ts',
  },
  output: {
    dir: 'dist',
    cleanDir: true,
    chunkFileNames: ({ isDynamicEntry }) => (isDynamicEntry ? 'cli/[name].js' : 'cli/shared.js'),
  },
});

// Built apart, or the code it shares with the program would be split into more files to find.
await build({ ...common, input: 'src/index.ts', output: { file: 'dist/index.js' } });
