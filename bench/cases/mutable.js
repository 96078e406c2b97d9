import { bare } from '../bare.js'
import { d3, lite, ours, pureRand, stdlib, thing } from '../contenders.js'

export default [
  {
    name: 'mutable word',
    floors: bare((g) => () => g.next() >>> 0),
    lite: lite(
      ({ g, uint32 }) =>
        () =>
          uint32(g),
    ),
    target: 1.5,
    against: 'pure-rand',
    ours: ours(
      ({ g }) =>
        () =>
          g.uint32(),
    ),
    peers: {
      ...pureRand(
        ({ rng }) =>
          () =>
            rng.next(),
      ),
      ...thing(
        ({ rng }) =>
          () =>
            rng.int(),
      ),
      ...stdlib('mt19937'),
    },
  },
  {
    // d3-random and thi.ng skip the rejection step, so their dice are slightly biased.
    name: 'mutable int(1, 6)',
    floors: bare((g) => () => g.int(1, 6)),
    lite: lite(
      ({ g, int }) =>
        () =>
          int(g, 1, 6),
    ),
    target: 1.5,
    against: 'pure-rand',
    ours: ours(
      ({ g }) =>
        () =>
          g.int(1, 6),
    ),
    peers: {
      ...pureRand(
        ({ rng, uniformInt }) =>
          () =>
            uniformInt(rng, 1, 6),
      ),
      ...thing(
        ({ rng }) =>
          () =>
            rng.minmaxInt(1, 7),
      ),
      ...d3('randomInt', 1, 7),
      ...stdlib('discrete-uniform', 1, 6),
    },
  },
  {
    // The floats of d3-random and thi.ng hold 32 random bits; the others hold 53.
    name: 'mutable float',
    floors: bare((g) => () => g.float()),
    lite: lite(
      ({ g, float }) =>
        () =>
          float(g),
    ),
    target: 1.4,
    against: 'pure-rand',
    ours: ours(
      ({ g }) =>
        () =>
          g.float(),
    ),
    peers: {
      ...pureRand(
        ({ rng, uniformFloat64 }) =>
          () =>
            uniformFloat64(rng),
      ),
      ...thing(
        ({ rng }) =>
          () =>
            rng.float(),
      ),
      ...d3('randomUniform'),
      ...stdlib('randu'),
    },
  },
]
