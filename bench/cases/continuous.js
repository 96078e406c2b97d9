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
    target: 3,
    ours: draws((D) => D.exponential({ rate: 1 })),
    peers: {
      ...d3('randomExponential', 1),
      ...stdlib('exponential', 1),
      ...thing(({ rng, exponential }) => exponential(rng, 1)),
    },
  },
]
