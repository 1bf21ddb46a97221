import fc from 'fast-check';

fc.configureGlobal({ seed: 2111, numRuns: 300 });

// The tests start Node over a thousand times, and with this set each start reads a file of certificates.
delete process.env.NODE_EXTRA_CA_CERTS;
