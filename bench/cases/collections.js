import { bare } from '../bare.js'
import { draws, ours, pureRand, thing } from '../contenders.js'

const upTo = (n) => Array.from({ length: n }, (_, i) => i)
const weightOf = (i) => 1 + (i % 7)

/** No peer has a seeded shuffle of its own, so this is the loop that their users write. Like ours, it shuffles a copy. */
function fisherYates(n, upToAndIncluding) {
  const items = upTo(n)
  return () => {
    const copy = items.slice()
    for (let i = n - 1; i > 0; i--) {
      const j = upToAndIncluding(i)
      const item = copy[j]
      copy[j] = copy[i]
      copy[i] = item
    }
    return copy[0]
  }
}

export default [1000, 1_000_000].flatMap((n) => [
  {
    name: `shuffle ${n.toLocaleString('en')}, an item`,
    per: n,
    floors: bare((g) => fisherYates(n, (i) => g.int(0, i))),
    ours: ours(({ R, g }) => {
      const random = R.shuffle(upTo(n))
      return () => g.draw(random)[0]
    }),
    peers: {
      ...pureRand(({ rng, uniformInt }) => fisherYates(n, (i) => uniformInt(rng, 0, i)), ['xorshift128plus']),
      ...thing(({ rng }) => fisherYates(n, (i) => rng.minmaxInt(0, i + 1))),
    },
  },
  {
    name: `weighted choice of ${n.toLocaleString('en')}`,
    ours: draws((_, R) => R.weighted(upTo(n).map((i) => [i, weightOf(i)]))),
    peers: thing(({ rng, weightedRandom }) => weightedRandom(upTo(n), upTo(n).map(weightOf), rng)),
  },
])
