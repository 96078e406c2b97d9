import fc from 'fast-check'

// Every property runs on the same cases each time. Set FC_SEED to search others.
fc.configureGlobal({ seed: Number(process.env.FC_SEED ?? 20261221) })
