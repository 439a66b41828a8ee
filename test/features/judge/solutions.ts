import { expect } from 'vitest';
import { robot } from '../../program.js';

export const awk = (traits = '') =>
  `awk -v traits=${traits} -f '${import.meta.dirname}/solution.awk'`;
export const judge = (command, ...flags) => robot(['--judge', command, ...flags]);
export const PASSED = {
  status: 0,
  stdout: expect.stringMatching(/^(ok .+\n){11}11 passed, 0 failed\n$/),
  stderr: '',
};
