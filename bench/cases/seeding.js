import { ours } from '../contenders.js'

// pure-rand copies its seed into the state without hashing it, and its only way to a second stream is a jump.
const pureRand = (make) => ({
  'pure-rand xoroshiro128plus': async () => {
    const { xoroshiro128plus } = await import('pure-rand/generator/xoroshiro128plus')
    return make(xoroshiro128plus)
  },
})

/** Keeps each result, so that no engine can leave it unbuilt. */
function keeping(build) {
  const kept = [null]
  let n = 0
  return () => {
    n = (n + 1) & 0xfffff
    kept[0] = build(n)
    return n
  }
}

const jumped = pureRand((create) => {
  const rng = create(42)
  return keeping(() => {
    rng.jump()
    return rng.clone()
  })
})

export default [
  {
    name: 'seed',
    target: null,
    ours: ours(({ R }) => keeping((n) => R.seed(n))),
    peers: pureRand((create) => keeping((n) => create(n))),
  },
  { name: 'split', ours: ours(({ R, state }) => keeping(() => R.split(state))), peers: jumped },
  { name: 'derive(s, i)', ours: ours(({ R, state }) => keeping((n) => R.derive(state, n))), peers: jumped },
  {
    name: "derive(s, 'chunk', x, y)",
    ours: ours(({ R, state }) => keeping((n) => R.derive(state, 'chunk', n >> 10, n & 1023))),
    peers: jumped,
  },
]
