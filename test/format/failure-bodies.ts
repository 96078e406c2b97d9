// The tests that the samples in failures-v1.json are failures of. Bodies may be added, and none may change.
import * as D from '../../src/dist/index.js'
import * as R from '../../src/index.js'
import { date, double, json, matching, text } from '../../src/inputs/index.js'
import type { TestCase } from '../../src/testing/index.js'

const amounts = R.int(0, 1e9)
const each =
  (...randoms: R.Random<unknown>[]) =>
  (t: TestCase) =>
    randoms.map((random) => t.draw(random))

/** Each body gives all that it drew. */
export const bodies: Record<string, (t: TestCase) => unknown> = {
  nothing: () => [],
  ints: each(R.int(-5, 5), amounts, amounts, R.int(-(2 ** 52), 2 ** 52 - 1), R.int32, R.uint32, R.boolean),
  floats: each(R.float, R.float32, R.openFloat, R.signedFloat, R.floatBetween(-1e3, 1e3), double()),
  specials: (t) => ['a', 'b', 'c', 'd', 'e', 'f'].map((name) => t.draw(double(), name)),
  bigints: each(R.bigInt(-(10n ** 30n), 10n ** 30n), R.bigInt(-9n, -1n), R.int64, R.uint64),
  text: each(text({ min: 4, max: 12 }), text({ min: 3, alphabet: 'ab_' }), R.hex(6), R.uuid),
  inputs: each(date(), matching(/^[a-f]{2,4}-(?:\d+|x)$/), json()),
  names: (t) => ['größe', '🎲', 'a "b"\n', 'twice', 'twice'].map((name) => t.draw(amounts, name)),
  struct: each(R.struct({ id: amounts, kind: R.of('k'), at: R.struct({ x: R.float, tags: R.array(R.boolean, 3) }) })),
  list: each(
    R.list(R.list(R.int(0, 99), { max: 4 }), { min: 2, max: 5 }),
    R.list(R.int(0, 5), { min: 4, unique: true }),
  ),
  oneOf: each(R.array(R.oneOf(R.of(null), amounts, R.tuple(R.boolean, R.float)), 6), R.optional(amounts)),
  collections: each(
    R.pick(['a', 'b', 'c']),
    R.weighted([
      ['x', 1],
      ['y', 3],
    ]),
    R.shuffle([1, 2, 3, 4, 5]),
    R.sample([1, 2, 3, 4, 5], 2),
  ),
  combinators: each(
    R.int(2, 5).flatMap((count) => R.array(amounts, count)),
    amounts.filter((amount) => amount % 3 === 0).map(String),
  ),
  distributions: each(
    D.normal({ mean: 170, sd: 10 }),
    D.gamma({ shape: 2 }),
    D.poisson({ mean: 30 }),
    D.binomial({ n: 20, p: 0.3 }),
  ),
  generator: ({ generator }) => [
    generator.int(1, 6),
    generator.float(),
    generator.draw(R.list(R.boolean, { min: 2, max: 4 })),
    generator.fill([0, 0, 0], amounts),
    R.encode(generator.freeze()),
    generator.float(),
  ],
  steps(t) {
    const log: unknown[] = [t.draw(amounts, 'before')]
    const rules = {
      put: (t: TestCase) => log.push(['put', t.draw(R.int(0, 9), 'key'), t.draw(amounts)]),
      clear: () => log.push(['clear']),
      skip(t: TestCase) {
        log.push(['skip'])
        t.assume(false)
      },
    }
    t.steps(rules, { max: 8 })
    return [...log, t.draw(amounts, 'after')]
  },
}

/** `value` as JSON would hold it, with a tag on each thing that JSON would lose. */
export function tagged(value: unknown): unknown {
  const replace = (_key: string, item: unknown) => {
    if (typeof item === 'bigint') return { bigint: `${item}` }
    if (Object.is(item, -0)) return { number: '-0' }
    if (item === undefined) return { undefined: true }
    return typeof item === 'number' && !Number.isFinite(item) ? { number: `${item}` } : item
  }
  return JSON.parse(JSON.stringify(value, replace))
}
