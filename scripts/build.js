// Node takes longer to find twenty small modules than to run a small job, so the build joins them.
// What the source imports on demand stays in files of its own.
import { build } from 'rolldown';
import manifest from '../package.json' with { type: 'json' };

await build({
  input: {
    'cli/main': 'src/cli/main.ts',
    'language/extended/extended': 'src/language/extended/extended.ts',
  },
  platform: 'node',
  external: Object.keys(manifest.dependencies),
  output: { dir: 'dist', cleanDir: true, chunkFileNames: 'cli/[name].js' },
});
