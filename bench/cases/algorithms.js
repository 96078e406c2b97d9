import { ours, pureRand, stdlib } from '../contenders.js'

const words = (algorithm) =>
  ours(
    ({ g }) =>
      () =>
        g.uint32(),
    algorithm,
  )

const pureRandWords = (generator) =>
  pureRand(
    ({ rng }) =>
      () =>
        rng.next(),
    [generator],
  )

export default [
  { name: 'mt19937 word', ours: words('mt19937'), peers: { ...pureRandWords('mersenne'), ...stdlib('mt19937') } },
  { name: 'xoroshiro128plus word', ours: words('xoroshiro128plus'), peers: pureRandWords('xoroshiro128plus') },
  // Neither library has this algorithm. The peer is the nearest one: a congruential generator with 32 bits of state.
  { name: 'lcg48 word (peer: another LCG)', ours: words('lcg48'), peers: pureRandWords('congruential32') },
]
