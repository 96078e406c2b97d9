import { ours } from '../contenders.js'

/** Builds a distribution for each value, with a parameter that changes, as a program inside flatMap does. */
function building(name, build, d3Name, stdlibName, toArguments) {
  const varying = (draw) => {
    let i = 0
    return () => {
      i = (i + 1) & 7
      return draw(2.5 + i)
    }
  }
  return {
    name: `build ${name} inside flatMap, and draw`,
    ours: ours(({ R, D, g }) => {
      const next = varying((x) => x)
      const program = R.of(0).flatMap(() => build(D, next()))
      return () => g.draw(program)
    }),
    peers: {
      'd3-random': async () => {
        const library = await import('d3-random')
        const make = library[d3Name].source(library.randomLcg(42))
        return varying((x) => make(...toArguments(x))())
      },
      [`stdlib ${stdlibName}`]: async () => {
        const { default: sampler } = await import(`@stdlib/random/base/${stdlibName}/lib/index.js`)
        const draw = sampler.factory({ seed: 42 })
        return varying((x) => draw(...toArguments(x)))
      },
    },
  }
}

export default [
  building(
    'normal',
    (D, mean) => D.normal({ mean, sd: 2 }),
    'randomNormal',
    'normal',
    (x) => [x, 2],
  ),
  building(
    'gamma',
    (D, shape) => D.gamma({ shape }),
    'randomGamma',
    'gamma',
    (x) => [x, 1],
  ),
  building(
    'poisson',
    (D, mean) => D.poisson({ mean }),
    'randomPoisson',
    'poisson',
    (x) => [x],
  ),
  building(
    'binomial',
    (D, x) => D.binomial({ n: 100, p: x / 20 }),
    'randomBinomial',
    'binomial',
    (x) => [100, x / 20],
  ),
]
