import { ours, pureRand, stdlib } from '../contenders.js'

const words = (algorithm) =>
  ours(
    ({ g }) =>
      () =>
        g.uint32(),
    algorithm,
  )

const PER = 1024

/** What it takes to make a word in a fill, and not to hand it out. */
function making(algorithm) {
  const setUp = ours(({ R, g }) => {
    const out = new Uint32Array(PER)
    return () => g.fill(out, R.uint32)[0]
  }, algorithm)
  return { 'making alone': Object.assign(setUp, { per: PER }) }
}

const pureRandWords = (generator) =>
  pureRand(
    ({ rng }) =>
      () =>
        rng.next(),
    [generator],
  )

export default [
  {
    name: 'mt19937 word',
    ours: words('mt19937'),
    floors: making('mt19937'),
    peers: { ...pureRandWords('mersenne'), ...stdlib('mt19937') },
  },
  {
    name: 'xoroshiro128plus word',
    ours: words('xoroshiro128plus'),
    floors: making('xoroshiro128plus'),
    peers: pureRandWords('xoroshiro128plus'),
  },
  // Neither library has this algorithm. The peer is the nearest one: a congruential generator with 32 bits of state.
  {
    name: 'lcg48 word (peer: another LCG)',
    ours: words('lcg48'),
    floors: making('lcg48'),
    peers: pureRandWords('congruential32'),
  },
]
