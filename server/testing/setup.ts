import fc from 'fast-check';

// The same cases each time. FAST_CHECK_SEED explores others.
fc.configureGlobal({ seed: Number(process.env.FAST_CHECK_SEED ?? 53) });
