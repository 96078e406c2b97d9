// A fill on another algorithm should cost no more than its words and then the same fill on the default algorithm.
import { ours } from '../contenders.js'

const SIZE = 16_384

/** `words` is how many of them a value takes, but for rare cases. */
const row = (algorithm, name, words, build) => ({
  name: `fill with ${name} from ${algorithm}`,
  per: SIZE,
  ours: ours(({ R, D, g }) => {
    const [out, random] = [new Float64Array(SIZE), build(D, R)]
    return () => g.fill(out, random)[0]
  }, algorithm),
  peers: {
    'words + default': ours(({ R, D, g }) => {
      const [out, random] = [new Float64Array(SIZE), build(D, R)]
      const [buffer, onDefault] = [new Uint32Array(words * SIZE), R.thaw(R.seed(42))]
      return () => g.fill(buffer, R.uint32)[0] + onDefault.fill(out, random)[0]
    }, algorithm),
  },
})

const arrayRow = (name, build) => ({
  name: `array of 1,000 ${name}`,
  per: 1000,
  ours: ours(({ R, D, g }) => {
    const random = R.array(build(D, R), 1000)
    return () => g.draw(random)[0]
  }),
  peers: {
    'a loop of draws': ours(({ R, D, g }) => {
      const random = build(D, R)
      return () => {
        const values = new Array(1000)
        for (let i = 0; i < 1000; i++) values[i] = g.draw(random)
        return values[0]
      }
    }),
  },
})

export default [
  row('mt19937', 'floats', 2, (_, R) => R.float),
  row('xoroshiro128plus', 'dice', 1, (_, R) => R.int(1, 6)),
  row('pcg64', 'normal', 2, (D) => D.normal()),
  row('numpy-pcg64', 'floats', 2, (_, R) => R.float),
  row('lcg48', 'exponential', 2, (D) => D.exponential()),
  row('pcg32', 'gamma(2.5)', 2, (D) => D.gamma({ shape: 2.5 })),
  row('philox4x32', 'Poisson(4)', 1, (D) => D.poisson({ mean: 4 })),
  arrayRow('dice', (_, R) => R.int(1, 6)),
  arrayRow('normals', (D) => D.normal()),
]
