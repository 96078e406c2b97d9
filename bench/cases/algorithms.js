import { ours, pureRand, stdlib } from '../contenders.js'

const words = (algorithm) =>
  ours(
    ({ g }) =>
      () =>
        g.uint32(),
    algorithm,
  )

/** What it takes to make the words, 1,024 at a time, and not to hand them out. */
const making = (algorithm) => ({
  'making alone': ours(({ R, g }) => {
    const [out, calls] = [new Uint32Array(1024), new Int32Array(1)]
    return () => ((calls[0]++ & 1023) === 0 ? g.fill(out, R.uint32)[0] : 0)
  }, algorithm),
})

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
