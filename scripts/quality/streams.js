// The word streams that `npm run quality` tests. Each makes a function that fills an array with the next words.
import * as R from 'samedice'
import { algorithms } from 'samedice/algorithms'
import { whiteNoise } from 'samedice/space'

const root = () => R.seed('quality')

const wordByWord = (next) => (words) => {
  for (let i = 0; i < words.length; i++) words[i] = next()
}

function ownStream(algorithm) {
  const g = R.thaw(R.seed('quality', algorithm))
  return (words) => g.fill(words, R.uint32)
}

function splitChain(side) {
  let state = root()
  return wordByWord(() => {
    state = R.split(state)[side]
    return R.step(state)[0]
  })
}

/** 32 bits of white noise at each step of a walk: the highest, or with a `scale` of 2^53 the lowest. */
function whiteWalk(valueAt, scale = 2 ** 32) {
  const noise = R.evaluate(whiteNoise, root())
  let n = 0
  return wordByWord(() => valueAt(noise, n++) * scale)
}

export const streams = {
  ...Object.fromEntries(algorithms.map((algorithm) => [algorithm.name, () => ownStream(algorithm)])),
  'consecutive-seeds'() {
    let n = 0
    return wordByWord(() => R.step(R.seed(n++))[0])
  },
  'interleaved-derive'() {
    const children = Array.from({ length: 1024 }, (_, i) => R.thaw(R.derive(root(), i)))
    let turn = 0
    return wordByWord(() => children[turn++ & 1023].uint32())
  },
  'first-words-of-derive'() {
    const parent = root()
    let n = 0
    return wordByWord(() => R.step(R.derive(parent, n++))[0])
  },
  'split-left': () => splitChain(0),
  'split-right': () => splitChain(1),
  'white-row': () => whiteWalk((noise, n) => noise(n, 0)),
  'white-column': () => whiteWalk((noise, n) => noise(0, n)),
  'white-diagonal': () => whiteWalk((noise, n) => noise(n, n)),
  'white-antidiagonal': () => whiteWalk((noise, n) => noise(n, -n)),
  'white-diagonal-4d': () => whiteWalk((noise, n) => noise(n, n, n, n)),
  'white-map-low-bits': () => whiteWalk((noise, n) => noise(n & 255, n >>> 8), 2 ** 53),
}
