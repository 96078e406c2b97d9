import { load, ours } from '../contenders.js'

const WORDS = 65_536

function filling(R, g) {
  const target = new Uint32Array(WORDS)
  return () => g.fill(target, R.uint32)[WORDS - 1]
}

// A kernel that is under 1.5 times as fast as our JavaScript would not be worth keeping.
const row = ([name, target]) => ({
  name: `${name} word in fill, WebAssembly`,
  ours: ours(async ({ R, state }) => {
    const algorithm = (await load('samedice/wasm'))[name]
    if (!algorithm.accelerated) throw new Error(`${name} does not run in WebAssembly here`)
    return filling(R, R.thaw(R.decode(R.encode(state), [algorithm])))
  }, name),
  peers: { 'our JavaScript': ours(({ R, g }) => filling(R, g), name) },
  target,
  per: WORDS,
})

export default Object.entries({ chacha20: 2, philox4x32: 3, mt19937: 2, pcg32: 2, pcg64: 3 }).map(row)
