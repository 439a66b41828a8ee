import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import lock from '../../package-lock.json';
import { END, filesIn, folder, ROOT, WALK } from '../program.js';
import { LACKS } from '../system.js';
import { COPY_PREFIX, NODE, node, projectCopy, run, shell } from './executable.js';

const NOT_SOURCE = ['.git', 'node_modules', 'dist'];
const isSource = (name) => !NOT_SOURCE.includes(name) && !name.startsWith(COPY_PREFIX);

/** Such as `node_modules/commander` */
const RUN_TIME_PACKAGES = Object.keys(lock.packages).filter(
  (path) => path && !lock.packages[path].dev,
);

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
  const project = projectCopy(...readdirSync(ROOT).filter(isSource));
  const { status, stderr } = shell('npm pack --silent', { cwd: project });
  expect({ status, stderr }, 'a first build gives no warning').toEqual({ status: 0, stderr: '' });

  // With its packages in place, the install needs no network.
  const cwd = folder({ ...USER_FILES, 'package.json': '{}' });
  for (const path of RUN_TIME_PACKAGES) {
    cpSync(join(ROOT, path), join(cwd, path), { recursive: true });
  }
  const tarball = join(project, `${lock.name}-${lock.version}.tgz`);
  const install = `npm install --offline --no-audit --ignore-scripts --cache cache "${tarball}"`;
  expect(shell(install, { cwd })).toMatchObject({ status: 0 });

  const installed = join(cwd, 'node_modules/toy-robot');
  const codeOrDocs = /^((bin|dist)[/\\].*\.js|dist[/\\]index\.d\.ts|docs[/\\].*\.md)$/;
  const others = filesIn(installed).filter((path) => !codeOrDocs.test(path));
  expect(others).toEqual(['LICENSE', 'README.md', 'package.json']);

  const bin = join(installed, 'bin/toy-robot.js');
  const robot = (...args) =>
    LACKS.executableBit ? node([bin, ...args], { cwd }) : run(bin, args, { cwd });
  expect(robot('walk.txt').stdout).toBe(END);
  const page = join('node_modules/toy-robot/docs/judge.md');
  expect(robot('--judge', `${NODE} -e 0 {}`).stderr).toContain(`${page}\n`);
  expect(existsSync(join(cwd, page))).toBe(true);
  expect(node(['use.mjs'], { cwd }).stdout).toBe('simulate 1,1,EAST\n');
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  const flags = '--strict --noEmit --lib es2023 --skipDefaultLibCheck --module nodenext';
  expect(node([tsc, ...flags.split(' '), 'use.mts'], { cwd })).toMatchObject({ status: 0 });
});

test("the tests' build keeps the library's types, and removes old code", () => {
  const cwd = projectCopy('src', 'scripts', 'package.json', 'tsconfig.json');
  mkdirSync(join(cwd, 'dist'));
  for (const name of ['index.d.ts', 'old.js']) writeFileSync(join(cwd, 'dist', name), '');
  expect(node(['scripts/build.js'], { cwd }).status).toBe(0);
  const built = readdirSync(join(cwd, 'dist'));
  expect(built).toContain('index.d.ts');
  expect(built).not.toContain('old.js');
});

test('a piped classic run needs none of the extended or terminal code', () => {
  const cwd = projectCopy('bin', 'package.json', 'dist');
  const unneeded = filesIn(cwd)
    .map((path) => join(cwd, path))
    .filter((path) =>
      /OrderedMap|node:readline|function drawGrid/.test(readFileSync(path, 'utf8')),
    );
  expect(unneeded).not.toEqual([]);
  for (const path of unneeded) rmSync(path);
  expect(node(['bin/toy-robot.js'], { cwd, input: WALK }).stdout).toBe(END);
});
