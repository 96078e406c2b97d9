import * as R from '../../src/index.js'

const die = R.int(1, 6)
const tree = R.oneOf(
  R.of(0),
  die,
  R.lazy(() => R.tuple(tree, tree)),
)

/** One `Random` for each combinator. */
export const combinatorCases = {
  map: die.map((n) => n * 10),
  flatMap: die.flatMap((n) => R.array(R.int(1, 20), n)),
  filter: die.filter((n) => n % 2 === 0),
  tuple: R.tuple(die, R.boolean, R.float),
  struct: R.struct({ b: die, a: R.uint16 }),
  array: R.array(die, 3),
  traverse: R.traverse([4, 6, 20], (sides) => R.int(1, sides)),
  oneOf: R.oneOf(die, R.float, R.of('none')),
  lazy: tree,
  gen: R.gen(function* () {
    return (yield* die) > 3 ? yield* R.float : yield* die
  }),
  iterate: R.iterate(0, (x) => die.map((n) => x + n), 4),
  unfold: R.unfold(20, (left) => (left === 0 ? R.of(undefined) : R.int(1, left).map((n) => [n, left - n]))),
  fork: R.fork.map((state) => R.evaluate(R.uint32, state)),
  reservoir: R.reservoir('abcdefghijklmnopqrstuvwxyz', 3),
  fromStep: R.fromStep(R.step),
  'fromStep, split': R.fromStep((state) => {
    const [left, right] = R.split(state)
    return [R.step(left)[0], right]
  }),
  fromGenerator: R.fromGenerator((g) => g.int(1, 6) + g.float() + g.draw(die)),
}
