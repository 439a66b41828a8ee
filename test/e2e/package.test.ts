import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import manifest from '../../package.json';
import { END, folder, ROOT, WALK } from '../program.js';
import { projectCopy, shell } from './executable.js';

const NOT_SOURCE = ['.git', 'node_modules', 'dist'];

const USER_FILES = {
  'walk.txt': WALK,
  'use.mjs': `import * as robot from 'toy-robot';
    console.log(Object.keys(robot).join(), robot.simulate('PLACE 1,1,EAST; REPORT').output[0]);`,
  'use.mts': `import { simulate, type Options, type Result } from 'toy-robot';
    const options: Options = { lenient: true };
    const result: Result = simulate('', options);
    const facing: 'NORTH' | 'EAST' | 'SOUTH' | 'WEST' = simulate('', { width: 3 }).robots[0].facing;
    // @ts-expect-error a width is a number
    simulate(facing, { width: '3' });`,
};

test('the tarball holds only what runs and its docs, and works from JavaScript and TypeScript', () => {
  // A copy, because packing builds anew, and other tests are running the build.
  const project = projectCopy(...readdirSync(ROOT).filter((name) => !NOT_SOURCE.includes(name)));
  const tarball = join(project, shell('npm pack --silent', { cwd: project }).stdout.trim());
  const paths = shell(`tar -tf "${tarball}"`).stdout.trim().split('\n');
  const codeOrDocs = /^package\/((bin|dist)\/.*\.js|dist\/index\.d\.ts|docs\/.*\.md)$/;
  expect(paths.filter((path) => !codeOrDocs.test(path)).sort()).toEqual([
    'package/LICENSE',
    'package/README.md',
    'package/package.json',
  ]);

  // Installed by hand, so that the test needs no network.
  const cwd = folder(USER_FILES);
  mkdirSync(join(cwd, 'node_modules/toy-robot'), { recursive: true });
  for (const name of Object.keys(manifest.dependencies)) {
    symlinkSync(join(ROOT, 'node_modules', name), join(cwd, 'node_modules', name));
  }
  const run = (script) => shell(script, { cwd });
  run(`tar -xf "${tarball}" -C node_modules/toy-robot --strip-components 1`);

  expect(run('node_modules/toy-robot/bin/toy-robot.js walk.txt').stdout).toBe(END);
  expect(run('node_modules/toy-robot/bin/toy-robot.js --judge "true {}"').stderr).toContain(
    '/node_modules/toy-robot/docs/judge.md\n',
  );
  expect(run('test -f node_modules/toy-robot/docs/judge.md').status).toBe(0);
  expect(run('node use.mjs').stdout).toBe('simulate 1,1,EAST\n');
  const tsc = join(ROOT, 'node_modules/.bin/tsc');
  expect(
    run(`"${tsc}" --strict --noEmit --lib es2023 --skipDefaultLibCheck --module nodenext use.mts`),
  ).toMatchObject({ status: 0 });
});

test('a piped classic run needs none of the extended or terminal code', () => {
  const cwd = projectCopy('bin', 'package.json', 'dist');
  const remove = "rm $(grep -rlE 'OrderedMap|node:readline|function drawGrid' dist)";
  expect(shell(`${remove} && node bin/toy-robot.js`, { cwd, input: WALK }).stdout).toBe(END);
});
