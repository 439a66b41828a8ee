import fc from 'fast-check';

fc.configureGlobal({ seed: 5, numRuns: 200 });

// Child processes would inherit this, and colour the output that tests compare.
delete process.env.FORCE_COLOR;
