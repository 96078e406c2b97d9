// `npm run test:release` runs this file on every release, so it may use only what the first one exports. Other cases go
// in arbitrary-randoms.ts.
import * as R from '../../src/index.js'

const wide = R.int(0, 1e9)
export const word = R.fromStep(R.step)
const lent = R.fromGenerator
export const letters = [...'abcdefghijklmnop']

/** Draws before and after `random`, which show where it found the stream and where it left it. */
export const between = (random) => R.tuple(wide, random, wide, R.float)

/** The same, on a lent generator that `act` uses. */
export const around = (act) => between(lent((g) => [g.uint32(), act(g), g.uint32(), g.draw(wide), g.float()]))

const nest = (depth, leaf) => (depth === 0 ? leaf : R.lazy(() => R.tuple(wide, nest(depth - 1, leaf), R.boolean)))

const orCaught = (random) =>
  lent((g) => {
    try {
      return g.draw(random)
    } catch {
      return g.uint32()
    }
  })

/** The paths on which `arbitrary` works differently from `run`, or on which it might come to. */
export const arbitraryPaths = {
  'fromStep in a tuple': between(word),
  'fromStep twice in a tuple': between(R.tuple(word, word)),
  'fromStep that reads no word': between(R.fromStep((state) => [R.encode(state), state])),
  'fromStep that runs a Random': between(R.fromStep((state) => R.run(R.array(wide, 3), state))),
  'fromStep before a flatMap': between(word.flatMap((n) => R.tuple(R.of(n), wide))),
  'fromStep in gen': between(
    R.gen(function* () {
      return [yield* wide, yield* word, yield* R.float, yield* word]
    }),
  ),
  'fromStep in draw': around((g) => g.draw(word)),
  'fromStep in a tuple in draw': around((g) => g.draw(between(word))),
  'fromStep in fill': around((g) => g.fill([0, 0, 0], word)),

  'lent: numbers': around((g) => [g.int(-5, 5), g.int(0, 2 ** 53 - 1), g.float()]),
  'lent: fill with words': around((g) => g.fill(new Uint32Array(5), R.uint32)),
  'lent: fill with floats': around((g) => g.fill(new Float64Array(5), R.float)),
  'lent: fill with whole numbers': around((g) => g.fill(new Int32Array(5), R.int(1, 6))),
  'lent: long fill with words': around((g) => g.fill(new Uint32Array(600), R.uint32)),
  'lent: long fill with floats': around((g) => g.fill(new Float64Array(600), R.float)),
  'lent: long fill with whole numbers': around((g) => g.fill(new Int32Array(600), R.int(1, 6))),
  'lent: freeze': around((g) => R.encode(g.freeze())),
  'lent: freeze first': between(lent((g) => [R.encode(g.freeze()), g.uint32()])),
  'lent: freeze twice': around((g) => [R.encode(g.freeze()), g.float(), R.encode(g.freeze())]),
  'lent: freeze, then fill': around((g) => [R.encode(g.freeze()), g.fill(new Float64Array(600), R.float)]),
  'lent: clone': around((g) => g.clone().draw(between(word))),
  'lent: discard': around((g) => g.discard(1000)),
  'lent: reseed': around((g) => g.reseed('more')),
  'lent: an error that is caught': between(orCaught(wide.filter((n) => n % 4 === 0, 2))),

  'nested fromGenerator': around((g) => g.draw(around((inner) => inner.draw(wide)))),
  'nested fromGenerator, inner freeze': around((g) => g.draw(around((inner) => R.encode(inner.freeze())))),
  'nested fromGenerator, outer freeze': around((g) => [R.encode(g.freeze()), g.draw(around((inner) => inner.float()))]),
  'nested fromGenerator, outer one used inside': around((g) => g.draw(around(() => g.draw(wide)))),

  filter: between(wide.filter((n) => n % 10 === 0)),
  'filter of fromStep': between(word.filter((n) => n % 5 === 0)),
  'filter of filter': between(
    R.array(
      R.float.filter((x) => x < 0.5),
      2,
    ).filter(([a, b]) => a < b),
  ),

  shuffle: between(R.shuffle(letters)),
  'shuffle, long': between(R.shuffle(Array.from({ length: 600 }, (_, i) => i))),
  sample: between(R.sample(letters, 5)),

  'recursion 400 deep': nest(400, wide),
  'recursion 400 deep, to fromStep': nest(400, between(word)),
  'recursion 400 deep, to a lent generator': nest(
    400,
    around((g) => g.draw(between(word))),
  ),
  'recursion 400 deep, in draw': around((g) => g.draw(nest(400, between(word)))),
}

/** Draws so long that one value must do. */
export const longArbitraryPaths = {
  'array of 150,000': between(R.array(wide, 150_000)),
  'array of 150,000 floats, then fromStep': between(R.tuple(R.array(R.float, 150_000), word)),
  'array of 500,000': between(R.tuple(word, R.array(wide, 500_000), word)),
  'array of 500,000 in draw, under a catch': between(orCaught(R.array(R.boolean, 500_000))),
}
