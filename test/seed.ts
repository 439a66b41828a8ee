import fc from 'fast-check';

fc.configureGlobal({ seed: 5, numRuns: 200 });
