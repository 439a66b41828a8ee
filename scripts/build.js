// Node takes longer to find twenty small modules than to run a small job, so the program is joined
// into one file, packages and all. What the source imports on demand stays in files of its own.
import { readdirSync, readFileSync } from 'node:fs';
import { build } from 'rolldown';
import manifest from '../package.json' with { type: 'json' };

const packages = Object.keys(manifest.dependencies);
// It is seldom loaded, and has packages of its own.
const external = ['tinyglobby'];
const bundled = packages.filter((name) => !external.includes(name));
const licences = bundled.map((name) => `${name}\n${readFileSync(licenceOf(name))}`).join('\n');

function licenceOf(name) {
  const folder = `node_modules/${name}/`;
  return folder + readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
}

await build({
  input: 'src/start.ts',
  platform: 'node',
  external,
  checks: { circularDependency: true },
  output: {
    dir: 'dist',
    cleanDir: true,
    banner: ({ isEntry }) => (isEntry ? `/*!\n${licences}*/` : ''),
  },
});

await build({ input: 'src/index.ts', external: packages, output: { file: 'dist/index.js' } });
