import fc from 'fast-check';

fc.configureGlobal({ seed: 2111, numRuns: 300 });
