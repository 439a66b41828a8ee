// Node takes longer to find twenty small modules than to run a small job, so the program is joined
// into one file, packages and all. What the source imports on demand stays in files of its own.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'rolldown';
import manifest from '../package.json' with { type: 'json' };

const packages = Object.keys(manifest.dependencies);
// It is seldom loaded, and has packages of its own.
const external = ['tinyglobby'];
const bundled = packages.filter((name) => !external.includes(name));
const licences = bundled.map((name) => `${name}\n${readFileSync(licenceOf(name))}`).join('\n');

function licenceOf(name) {
  const searched = createRequire(import.meta.url).resolve.paths(name);
  const folder = searched.map((modules) => join(modules, name)).find(existsSync);
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  return join(folder, licence);
}

// The library's types come from tsc, which the tests do not run. A linked project still needs them.
for (const name of existsSync('dist') ? readdirSync('dist') : []) {
  if (name !== 'index.d.ts') rmSync(join('dist', name), { recursive: true });
}

await build({
  input: 'src/start.ts',
  platform: 'node',
  external,
  checks: { circularDependency: true },
  output: {
    dir: 'dist',
    banner: ({ isEntry }) => (isEntry ? `/*!\n${licences}*/` : ''),
  },
});

await build({ input: 'src/index.ts', external: packages, output: { file: 'dist/index.js' } });
