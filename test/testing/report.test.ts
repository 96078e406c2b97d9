import assert from 'node:assert'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import * as R from '../../src/index.js'
import { codeOf, failing } from './support.js'

const shown = (value) =>
  codeOf(
    failing((t) => {
      t.draw(R.of(value), 'x')
      return false
    }),
  )
const pasted = (code) => new Function('decode', `${code}\nreturn x`)(R.decode)

it('prints any value as JavaScript that gives it back', () => {
  const text = fc.string({ unit: fc.nat(0xffff).map((unit) => String.fromCharCode(unit)) })
  const values = fc.anything({
    key: fc.oneof(fc.string(), text, fc.constant('__proto__')),
    values: [text, fc.string(), fc.double(), fc.boolean(), fc.constantFrom(null, undefined)],
    maxDepth: 3,
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withTypedArray: true,
    withNullPrototype: true,
  })
  fc.assert(
    fc.property(values, (value) => {
      expect(pasted(shown(value))).toEqual(value)
    }),
    { numRuns: 300 },
  )
})

it.each([
  ['a\u200bb\u00a0\u0000\u202e', "'a\\u200bb\\u00a0\\u0000\\u202e'"],
  ['e\u0301 é 😀\ufe0f\ud800\u{e0001}', "'e\\u0301 é 😀\\ufe0f\\ud800\\u{e0001}'"],
  ["it's\r\n\\", "'it\\'s\\r\\n\\\\'"],
  [[-0, Number.NaN, 1n], '[-0, NaN, 1n]'],
  [
    new (class Point {
      x = 1
    })(),
    '/* Point */ { x: 1 }',
  ],
  [R.seed(1), `decode('${R.encode(R.seed(1))}')`],
])('prints the value of row %#', (value, code) => {
  expect(shown(value)).toBe(`const x = ${code}`)
})

it('survives a cycle, a getter that throws and a value of any depth', () => {
  const ring = { next: null }
  ring.next = ring
  expect(shown(ring)).toBe('const x = { next: undefined /* a cycle */ }')
  expect(
    shown({
      get a() {
        throw new Error()
      },
    }),
  ).toContain('it cannot be read')
  const deep = Array.from({ length: 100_000 }).reduce((inner) => [inner], [])
  expect(failing((t) => t.draw(R.of(deep)) === 0).report.failures[0].values[0]).toBe(deep)
})

it('spreads a long value over lines', () => {
  const lines = shown(Array.from({ length: 3 }, () => ({ name: 'x'.repeat(40), scores: Array(60).fill(100) }))).split(
    '\n',
  )
  expect(lines.slice(0, 4)).toEqual(['const x = [', '  {', `    name: '${'x'.repeat(40)}',`, '    scores: ['])
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(100)
})

it('declares each draw once, whatever its name', () => {
  const error = failing((t) => {
    for (const name of ['x', 'x', 'x2', 'the end', 'new', '1st', undefined]) t.draw(R.boolean, name)
    t.note('two\nlines')
    return false
  })
  expect(codeOf(error).replaceAll(' = false', '').split('\n')).toEqual([
    'const x',
    'const x2',
    'const x2_2',
    'const the_end // the end',
    'const new2',
    'const _1st // 1st',
    'const value',
    '// two',
    '// lines',
  ])
})

it('tells the name, the run, the seed, the error and the replay line, and points to the call', () => {
  const error = failing((t) => assert.strictEqual(t.draw(R.int(3, 3), 'n'), 4), { name: 'sum', seed: 'z' })
  const parts = [
    "check 'sum': failed on run 1 (seed 'z')",
    '  const n = 3',
    `AssertionError: ${error.cause.message.trimEnd()}`,
    `Replay it with { replay: '${error.report.failures[0].replay}' }\n`,
  ]
  expect(error.message).toBe(parts.join('\n\n'))
  expect(error.stack.slice(error.message.length)).toMatch(/^.*\n+ +at .*support\.ts/)
})

it('shows what a later error expected, since the framework prints only the first', () => {
  const { message } = failing((t) => {
    const x = t.draw(R.int(0, 1))
    expect(x).toBe(1)
    expect({ x }).toEqual({ x: 2 })
  })
  expect(message).toMatch(
    /Failure 2 of 2:.*expected: { x: 2 }\n {2}actual: {3}{ x: 1 }\n.*thrown from .*report\.test\.ts/s,
  )
})
