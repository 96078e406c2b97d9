import { bare } from '../bare.js'
import { d3, draws, stdlib, thing } from '../contenders.js'

export default [
  {
    name: 'normal',
    target: 2.5,
    ours: draws((D) => D.normal()),
    peers: { ...d3('randomNormal'), ...stdlib('improved-ziggurat'), ...thing(({ rng, normal }) => normal(rng)) },
  },
  {
    name: 'exponential',
    floors: bare((g) => {
      const [limits, widths] = [new Int32Array(1024).fill(2 ** 31 - 1), new Float64Array(1024).fill(2 ** -53)]
      return () => g.layer(limits, widths)
    }),
    target: 3,
    ours: draws((D) => D.exponential({ rate: 1 })),
    peers: {
      ...d3('randomExponential', 1),
      ...stdlib('exponential', 1),
      ...thing(({ rng, exponential }) => exponential(rng, 1)),
    },
  },
]
