import { draws, ours } from '../contenders.js'

const SIZE = 65536

/** numpy-ts has the sampler only on its global generator. It is Best and Fisher's method, in WebAssembly. */
const numpyTs = (make) => ({
  'numpy-ts': async () => {
    const { random } = await import('numpy-ts')
    random.seed(42)
    return make(random)
  },
})

/** Calls `f` with the concentrations 0.5 to 7.5 in turn. */
function varying(f) {
  let i = 0
  return () => {
    i = (i + 1) & 7
    return f(0.5 + i)
  }
}

export default [
  ...[0.5, 1, 4, 100].map((concentration) => ({
    name: `vonMises(${concentration})`,
    ours: draws((D) => D.vonMises({ concentration })),
    peers: numpyTs((random) => () => random.vonmises(0, concentration)),
  })),
  {
    name: 'fill with vonMises(1)',
    per: SIZE,
    ours: ours(({ D, g }) => {
      const [out, random] = [new Float64Array(SIZE), D.vonMises({ concentration: 1 })]
      return () => g.fill(out, random)[0]
    }),
    peers: numpyTs((random) => () => {
      const array = random.vonmises(0, 1, SIZE)
      const first = array.data[0]
      array.dispose()
      return first
    }),
  },
  {
    name: 'build vonMises inside flatMap, and draw',
    ours: ours(({ R, D, g }) => {
      const program = R.of(0).flatMap(varying((concentration) => D.vonMises({ concentration })))
      return () => g.draw(program)
    }),
    peers: numpyTs((random) => varying((concentration) => random.vonmises(0, concentration))),
  },
]
