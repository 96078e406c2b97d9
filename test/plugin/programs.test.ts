// Generated programs must do the same things in the same order after the rewrite, and never reach the engine's functions.
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { actual, expected, parsers, powersIn, rewritten } from './support.js'

const PRELUDE = `
  let x = 2, y = 3
  const small = (v) => (typeof log(v) === 'bigint' ? v % 3n : (Math.round(v * 7) % 4 || 0))
  const watched = (name) => new Proxy({ p: 2, 0: 3, 1: 2 }, {
    get: (o, k) => (k === 'then' ? undefined : (log(name + ' get ' + k), o[k] ?? 1)),
    set: (o, k, v) => (log(name + ' set ' + k), (o[k] = small(v)), true),
  })
  const a = watched('a'), b = watched('b')
  const boxed = (v) => ({ valueOf: () => log(v) })
  const fake = { k: 2, sin(v) { return this?.k ?? v }, pow: (v) => v, exp: () => 1 };
`

const gap = fc.constantFrom('', ' ', '\n', ' /* é😀 ** ) ] */ ', ' // ** (\n')
const name = fc.constantFrom('sin', 'exp', 'pow')

/** A template of arbitraries. */
const text = (strings, ...parts) => fc.tuple(...parts).map((values) => String.raw({ raw: strings }, ...values))

const { statement } = fc.letrec((tie) => {
  const [value, operand, body] = [tie('value'), tie('operand'), tie('statement')]
  const object = fc.oneof(
    fc.constantFrom('a', 'b', '(a)'),
    text`(${value}, a)`,
    text`[b, ${value}][0]`,
    text`(await b)`,
  )
  const target = fc.oneof(
    fc.constantFrom('x', 'y', '(x)'),
    text`${object}${gap}.${gap}p`,
    text`${object}${gap}[${gap}small(${value})${gap}]`,
    text`(${object}[${value}, 'p'])`,
  )
  const math = fc.constantFrom(
    'Math',
    '(Math)',
    'globalThis.Math',
    '(0, Math)',
    '({ Math }).Math',
    '(x, globalThis)["Math"]',
  )
  const member = fc.oneof(
    text`${math}${gap}.${name}`,
    text`${math}?.${name}`,
    text`${math}['${name}']`,
    text`${math}[log('${name}')]`,
  )
  const local = fc.constantFrom('fake', 'globalThis.Math')
  return {
    operand: fc.oneof(
      { maxDepth: 4, depthIdentifier: 'value' },
      fc.constantFrom('0', '1', '2', '3', '(-2)', '"2"', 'small(x)', 'small(y)', 'a.p', 'boxed(2)', 'log(3)'),
      text`small(${value})`,
      text`(${gap}small(${value})${gap})`,
      text`(await small(${value}))`,
    ),
    value: fc.oneof(
      { maxDepth: 4, depthIdentifier: 'value' },
      fc.constantFrom('1', '2', 'log(3)'),
      text`${operand}${gap}**${gap}${operand}`,
      text`${operand}**${operand}**1`,
      text`${target}${gap}**=${gap}${operand}`,
      text`${target}**=${target}**=1`,
      text`${member}(${operand}, ${operand})`,
      text`Number(BigInt(small(${value})) ** BigInt(2))`,
      text`(Math === ${math} ? 1 : 2)`,
    ),
    statement: fc.oneof(
      { maxDepth: 3 },
      text`log(${value});`,
      text`${value};`,
      text`${body}\n${body}`,
      text`{ const { sin, exp: e, PI } = ${math}; log(e(PI)); log(sin(1)); ${body} }`,
      text`{ const Math = ${local}; ${body} }`,
      text`{ let [{ m: Math = fake }] = [{}]; ${body} }`,
      text`for (const Math of [${local}]) { ${body} }`,
      text`try { throw ${local} } catch (Math) { ${body} }`,
      text`await (async (Math) => { ${body} })(${math});`,
      text`await (async function () { { var Math = ${local} } ${body} })();`,
      text`await Promise.all([(async () => { ${body} })(), (async () => { ${body} })()]);`,
    ),
  }
})

it.each(Object.entries(parsers))('generated programs keep their meaning, with the parser of %s', async (_, parse) => {
  let [runs, finished] = [0, 0]
  await fc.assert(
    fc.asyncProperty(statement, async (program) => {
      const source = `${PRELUDE}${program}\nlog(x); log(y); log('end')`
      const { code } = rewritten(source, parse)
      const events = await expected(source)
      runs++
      if (events.at(-1) === 'end') finished++
      expect(await actual(code)).toEqual(events)
      expect(powersIn(code)).toBe(0)
    }),
    { seed: 1, numRuns: 1000 },
  )
  // A program that throws early would test little.
  expect(finished / runs).toBeGreaterThan(0.95)
})
