// Seeded set-ups for each library. `make` runs once, outside the timing, and returns the function to time.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'

const SEED = 42

/** Imports an entry point of this build, or of the package whose folder race.js has put in `BENCH_BUILD`. */
export function load(name) {
  const folder = process.env.BENCH_BUILD
  if (!folder) return import(name)
  const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  return import(pathToFileURL(join(folder, exports[name.replace('samedice', '.')].import)).href)
}

const algorithmOf = async (name) =>
  name === 'numpy-pcg64'
    ? (await load('samedice/compat')).numpy.seed(0).algorithm
    : (await load('samedice/algorithms')).algorithmByName(name)

/** `make` gets `R`, `D`, a `state` of the named algorithm, and `g`, a generator thawed from it. */
export const ours =
  (make, algorithm = 'xoshiro128plusplus') =>
  async () => {
    const R = await load('samedice')
    const D = await load('samedice/dist')
    const state = R.seed(SEED, await algorithmOf(algorithm))
    return make({ R, D, state, g: R.thaw(state) })
  }

/** A row's `lite`: `make` gets the exports of `samedice/lite` and `g`, a generator of it. */
export const lite = (make) => async () => {
  const L = await load('samedice/lite')
  return make({ ...L, g: L.seed(SEED) })
}

/** Single draws, on the mutable path, of the `Random` that `build(D, R)` returns. */
export const draws = (build) =>
  ours(({ R, D, g }) => {
    const random = build(D, R)
    return () => g.draw(random)
  })

const variants = (names, label, setUp) => Object.fromEntries(names.map((name) => [label(name), () => setUp(name)]))

/** `make` gets `rng` and pure-rand's functions. By default it runs on both of pure-rand's 128-bit generators. */
export const pureRand = (make, generators = ['xoroshiro128plus', 'xorshift128plus'], label = 'pure-rand') =>
  variants(
    generators,
    (name) => `${label} ${name}`,
    async (name) =>
      make({
        rng: (await import(`pure-rand/generator/${name}`))[name](SEED),
        ...(await import('pure-rand/distribution/uniformInt')),
        ...(await import('pure-rand/distribution/uniformFloat64')),
        ...(await import('pure-rand/utils/purify')),
      }),
  )

/** d3-random's `name`, with these parameters, on its own seeded source. */
export const d3 = (name, ...parameters) => ({
  'd3-random': async () => {
    const library = await import('d3-random')
    return library[name].source(library.randomLcg(SEED))(...parameters)
  },
})

/** `@stdlib/random/base/<name>`, with these parameters bound by its factory. */
export const stdlib = (name, ...parameters) => ({
  [`stdlib ${name}`]: async () => {
    const { default: sampler } = await import(`@stdlib/random/base/${name}/lib/index.js`)
    return sampler.factory(...parameters, { seed: SEED })
  },
})

/** `make` gets `rng` and the exports of @thi.ng/random. */
export const thing = (make) =>
  variants(
    ['Xoshiro128', 'SFC32'],
    (name) => `thi.ng ${name}`,
    async (name) => {
      const library = await import('@thi.ng/random')
      return make({ ...library, rng: new library[name]([0x9e3779b9, 0x243f6a88, 0xb7e15162, SEED]) })
    },
  )
