import { readFileSync } from 'node:fs'
import { describe, expect, it, vi } from 'vitest'
import { targets } from '../../bench/bugs/targets.js'
import * as R from '../../src/index.js'
import * as I from '../../src/inputs/index.js'
import { Corpus } from '../../src/testing/generate/guided/corpus.js'
import { useGuide } from './guide-support.js'
import { codeOf, failing, quietCheck, seeds, valuesOf } from './support.js'

const ASCII = String.fromCharCode(...seeds(128))
const ascii = (max = 10) => I.text({ max, alphabet: ASCII })
const kit = {
  ...R,
  ascii,
  list: (item, max) => R.list(item, { max }),
  bytes: (max) => R.int(0, max).flatMap(R.bytes),
  double: (min, max) => I.double({ min, max }),
  letters: (alphabet, max) => I.text({ max, alphabet }),
  date: (from, to) => I.date({ min: Date.UTC(from, 0), max: Date.UTC(to, 0) }),
  tree: (leaf, extend, maxDepth) => R.recursive(leaf, extend, { maxDepth }),
  json: I.json,
}

/** Whether a check meets the bug of a row of the benchmark. */
function finds([, , inputsOf, shows, { keeps, score } = {}], options) {
  const inputs = inputsOf(kit)
  let found = false
  quietCheck((t) => {
    if (found) return
    const values = inputs.map((input) => t.draw(input))
    t.assume(keeps?.(...values) ?? true)
    if (score) t.target(score(...values))
    found = shows(...values)
  }, options)
  return found
}

const ignore = () => {}

function casesOf(random, code, options) {
  const cases = []
  quietCheck((t) => void code(cases[cases.push(t.draw(random)) - 1]), { runs: 300, ...options })
  return cases
}

describe('guide', () => {
  it('finds nine in ten of the guarded bugs, of which few show without it', () => {
    const source = readFileSync(new URL('../../bench/bugs/guarded.js', import.meta.url), 'utf8')
    const rows = useGuide().load(source.replace('export const guarded =', 'return'))
    const share = (guide) =>
      rows.flatMap((row) => seeds(4).filter((seed) => finds(row, { seed, guide, runs: 3000 }))).length / rows.length / 4
    expect(share(true)).toBeGreaterThanOrEqual(0.9)
    expect(share(false)).toBeLessThan(0.3)
  })

  it('gets through generated nests of conditions, and shrinks to what they ask for', () => {
    const { load } = useGuide()
    for (const seed of seeds(30)) {
      const g = R.thaw(R.seed(seed))
      const [word, number, factor] = [
        g.draw(I.text({ min: 3, max: 6, alphabet: 'qwxyz<>#' })),
        g.int(1e3, 1e6),
        g.int(2, 9),
      ]
      const guards = g.draw(
        R.shuffle([
          g.draw(
            R.pick([
              `s === '${word}'`,
              `s.startsWith('${word}')`,
              [...word].map((c, i) => `s[${i}] === '${c}'`).join(' && '),
            ]),
          ),
          g.draw(
            R.pick([
              `n === ${number}`,
              `${factor} * n - 5 === ${factor * number - 5}`,
              `n >= ${number} && n < ${number + 3}`,
            ]),
          ),
        ]),
      )
      const holds = load(`return (s, n) => { if (${guards[0]}) if (${guards[1]}) return false }`, `/app/${seed}.js`)
      const error = failing((t) => holds(t.draw(ascii()), t.draw(R.int32)), { seed, runs: 3000, guide: true })
      expect(valuesOf(error), guards.join()).toEqual([[word, number]])
    }
  })

  it('finds six steps in order, and reports just those', () => {
    const machine = useGuide().load(`return () => {
      let state = 0
      return (event) => (state = event === 'cabbed'[state] ? state + 1 : 0) !== 6
    }`)
    const body = (t) => {
      const send = machine()
      t.steps(Object.fromEntries([...'abcde'].map((event) => [event, () => send(event)])), { max: 30 })
    }
    expect(
      codeOf(failing(body, { runs: 3000, guide: true }))
        .match(/\b[a-e]\b/g)
        .join(''),
    ).toBe('cabbed')
  })

  const CODE =
    'return (v) => JSON.stringify(v).includes("admin") ? 1 : v.n > 70000 && v.s === "root" ? 2 : v.xs.length === 3'
  const record = R.struct({
    n: R.int(5, 99_999).filter((n) => n % 2 === 1),
    s: I.text({ min: 2, max: 5, alphabet: 'adminrot' }),
    xs: R.list(R.int(0, 50), { min: 1, max: 6, unique: true }),
    tree: R.recursive(R.of(0), (tree) => R.tuple(tree, tree), { maxDepth: 3 }),
    day: I.date({ min: 0, max: 1e12 }),
  })

  it('tries only values that the generators can give', () => {
    const depthOf = (tree) => (tree === 0 ? 0 : 1 + Math.max(...tree.map(depthOf)))
    const cases = casesOf(record, useGuide().load(CODE), {
      guide: true,
      runs: 3000,
      constants: [-3, 1e300, Number.NaN, 7n, 'é', ''],
    })
    const isValid = ({ n, s, xs, tree, day }) =>
      n >= 5 &&
      n <= 99_999 &&
      n % 2 === 1 &&
      /^[adminrot]{2,5}$/.test(s) &&
      new Set(xs).size === xs.length &&
      xs.length >= 1 &&
      xs.length <= 6 &&
      xs.every((x) => Number.isInteger(x) && x >= 0 && x <= 50) &&
      depthOf(tree) <= 3 &&
      day >= 0 &&
      day <= 1e12
    expect(cases.filter((value) => !isValid(value))).toEqual([])
    expect(cases.some(({ n, s }) => n > 70_000 && s === 'root')).toBe(true)
  })

  it('gives the same cases for a seed, whatever else is loaded or runs beside it', async () => {
    const { load } = useGuide()
    const alone = casesOf(record, load(CODE), { guide: true })
    const other = load('return (x) => x === "other" || x === 77', '/app/other.js')
    expect(casesOf(record, load(CODE), { guide: true })).toEqual(alone)
    expect(casesOf(record, load(CODE), { guide: true, seed: 2 })).not.toEqual(alone)
    const later = async (random, code) => {
      const cases = []
      await quietCheck(
        async (t) => {
          cases.push(t.draw(random))
          await 0
          code(cases.at(-1))
        },
        { runs: 300, guide: true },
      )
      return cases
    }
    expect((await Promise.all([later(record, load(CODE)), later(ascii(), other)]))[0]).toEqual(alone)
  })

  it('looks only at the code that is included', () => {
    const { load } = useGuide()
    const [a, b] = ['alpha', 'bravo'].map((word) => load(`return (s) => s === '${word}'`, `/app/${word}/index.js`))
    const cases = casesOf(ascii(), (s) => a(s) + b(s), { guide: { include: 'bravo' } })
    expect(['alpha', 'bravo'].map((word) => cases.includes(word))).toEqual([false, true])
  })

  it('says once that it cannot see the code, and goes on as an unguided check does', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    for (const seed of [1, 2])
      expect(casesOf(record, ignore, { seed, guide: true })).toEqual(casesOf(record, ignore, { seed }))
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/cannot see the code.*--import samedice\/test\/guide/)]])
    useGuide().rewrite('let a: number', '/app/typed.ts')
    casesOf(record, ignore, { guide: { include: ['typed.ts', 'qs'] } })
    expect(warn.mock.calls.slice(1)).toEqual([
      [expect.stringContaining('/app/typed.ts')],
      [expect.stringContaining("no file of 'qs'")],
    ])
    warn.mockRestore()
  })

  it('keeps cases of a bounded size in all', () => {
    const corpus = new Corpus(R.seed(1).toSource())
    for (const key of seeds(1000)) {
      corpus.hear([key], 40_000, true, () => ({ size: 40_000, isValid: true }))
      corpus.pick()
    }
    expect(corpus.features.filter(({ specimen }) => specimen !== null)).toHaveLength(12)
  })
})

describe('constants', () => {
  it.each([
    ['a number', R.int32, 86_400, (n) => n === 86_400],
    ['the number after', R.int32, 86_400, (n) => n === 86_401],
    ['a double', I.double(), 9.80665, (x) => x === 9.80665],
    ['a bigint', R.bigInt(0n, 2n ** 80n), 2n ** 70n + 12345n, (n) => n === 2n ** 70n + 12345n],
    ['a text', I.text(), 'admin', (s) => s === 'admin'],
    ['a part of a text', I.text({ min: 8, max: 20 }), '-->', (s) => s.indexOf('-->') > 0],
    ['a key', I.json(), 'toJSON', (value) => Object.hasOwn(Object(value), 'toJSON')],
    ['a part of a match', I.matching(/^[a-z]{1,8}@[a-z]{2,8}$/), 'root', (s) => s.startsWith('root@')],
    ['a date', I.date(), '2031-07-14T09:30:00Z', (date) => date.toISOString() === '2031-07-14T09:30:00.000Z'],
    ['an item', R.pick(seeds(4000).map((i) => `#${i}`)), '#1234', (item) => item === '#1234'],
  ])('give %s', (_, random, constant, isIt) => {
    const hits = (constants) =>
      seeds(10).filter((seed) => casesOf(random, ignore, { seed, constants }).some(isIt)).length
    expect(hits([constant])).toBe(10)
    expect(hits([])).toBeLessThan(3)
  })
})

describe('target', () => {
  it.each(targets.map((row) => [row[0], row]))('climbs until %s', (_, row) => {
    expect(seeds(10).filter((seed) => finds(row, { seed, runs: 300 })).length).toBeGreaterThanOrEqual(8)
  })

  it('reaches a generated peak exactly', () => {
    for (const seed of seeds(40)) {
      const g = R.thaw(R.seed(seed))
      const [max, power] = [10 ** g.int(3, 9), g.draw(R.pick([1, 2]))]
      const peak = g.draw(R.array(R.int(0, max), g.int(1, 3)))
      const score = (...xs) => -xs.reduce((sum, x, i) => sum + Math.abs(x - peak[i]) ** power, 0)
      const row = ['', '', () => peak.map(() => R.int(0, max)), (...xs) => score(...xs) === 0, { score }]
      expect(finds(row, { seed, runs: 500 }), `${peak} of ${max}`).toBe(true)
    }
  })
})

it.each([
  [{ constants: 'admin' }, 'check: constants must be an array of numbers and strings'],
  [{ constants: [null] }, 'check: each constant must be a number, a bigint or a string'],
  [{ guide: 'src' }, 'check: guide must be true, false or an object'],
  [{ guide: { exclude: ['a'] } }, 'exclude'],
  [{ guide: { include: [] } }, 'check: guide.include must be one or more names'],
  [{ seconds: 0 }, 'check: seconds must be'],
  [{ seconds: '5' }, 'check: seconds must be'],
])('refuses %j', (options, message) => {
  expect(() => quietCheck(() => {}, options)).toThrow(message)
})
