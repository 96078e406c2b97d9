import { transformSync } from 'esbuild'
import { describe, expect, it } from 'vitest'
import { SUSPECT } from '../../src/plugin/rewrite.js'
import { actual, expected, parsers, powersIn, rewritten } from './support.js'

const PROGRAMS = [
  // Ways to a function.
  "log(Math.sin(1)); log(Math['cos'](1)); log(Math?.tan?.(1)); log((Math).exp(1))",
  'const f = Math.log; log(f(3)); log([2].map(Math.cbrt)[0]); log(Math.hypot.apply(null, [3, 4]))',
  'const { sin, cos: c = 0, PI, absent = 7 } = Math; log(sin(PI) + c(1) + absent)',
  'let sin, rest; ({ sin, ...rest } = Math); log(sin(1))',
  'const M = Math; log(M.sin(M.PI)); log((({ exp } = Math) => exp(1))())',
  "for (const name of ['sin', 'abs']) log(Math[name](-1))",
  "log(globalThis.Math.sin(1)); log(globalThis['Math'].cos(1)); const root = globalThis, M = root.Math; log(M.exp(1))",
  'const { Math } = globalThis; log(Math.sin(1))',
  'log({ Math }.Math.sin(1)); log(Object.create(Math).cos(1)); log((globalThis?.Math).tan(1))',
  "log(Object.getOwnPropertyDescriptor(Math, 'sin').value(1))",
  '(function (Math) { log(Math.sin(1)) })(Math)',
  // Other things named Math.
  'const Math = { k: 3, sin() { return this.k } }; log(Math.sin(1))',
  '{ let Math = { sin: () => 1 }; log(Math.sin(2)) } log(Math.sin(2))',
  'function f() { log(typeof Math); { var Math = { sin: () => 1 } } return Math.sin(2) } log(f())',
  'try { throw { sin: () => 1 } } catch (Math) { log(Math.sin(2)) }',
  'log((class Math { static sin() { return 1 } static f() { return Math.sin(2) } }).f())',
  'switch (1) { case 1: const Math = { sin: () => 1 }; log(Math.sin(2)) }',
  'const ns = { k: 1, Math() { return this.k } }; log(ns.Math()); Math: for (;;) break Math',
  'const ns = { Math: { sin: class { k = 1 } } }; log(new ns.Math.sin().k); log(ns.none?.Math.sin(1))',
  // Math itself.
  'const M = Math; log(M === Math); log(globalThis.Math === Math); log(Math !== (0, M)); log(typeof Math)',
  '(function (math) { math.random = () => 4 })(Math); log(Math.random())',
  // Powers.
  'const [a, b] = [3n, 40n]; log(a ** b); log(2n ** b); log(Object(a) ** Object(b)); log(a ** Number(b))',
  "log('3' ** true); log(null ** 0); log((-0) ** 3); log(2 ** -2); log(2 ** 2000); log(Symbol() ** log(1))",
  'const v = (n) => ({ valueOf: () => log(n) }); log((log(0), v(2)) ** (log(1), v(3)))',
  'const f = (a) => { return(a)**2 }; log(f(3)); log(typeof(2**3)); log((2 ** 3).toFixed(1))',
  'let a = 2, b = 2; log(a /* ** ) */ ** // (\n b ** a)',
  'let a = 2, b = 2\na **= b++\n;[a].map(log)\na = a ** b--\n[a].map(log)',
  'let x = 2; x **= x = 3; log(x); (x) **= 2; log(x)',
  'const o = { get p() { return log(2) }, set p(v) { log(v) } }; (log(0), o)[log(1), "p"] **= log(3); (o.p) **= 2',
  'class A { #p = 2; f() { this.#p **= 3; return this.#p } } log(new A().f())',
  'const o = { __proto__: { p: 2 }, f() { super.p **= 3; log(this.p); super[log("p")] **= 4; log(this.p) } }; o.f()',
  'const [a, b] = [[2], [3]]; const f = async (o) => { o[await 0] **= await 2 }; await Promise.all([f(a), f(b)]); log(a[0]); log(b[0])',
  'const o = Object.freeze({ p: 2 }); log(o.p **= 2); log(o.p)',
  '"use strict"\nconst o = Object.freeze({ p: 2 }); log(1); o.p **= 2',
  'const __exact_sin = "é😀"; log(__exact_sin); log(Math.sin(2) ** 2)',
]

describe.each(Object.entries(parsers))('with the parser of %s', (_, parse) => {
  it.each(PROGRAMS)('%s', async (source) => {
    const { code } = rewritten(source, parse)
    const events = await expected(source)
    expect(events).not.toEqual([])
    expect(await actual(code)).toEqual(events)
    expect(powersIn(code)).toBe(0)
    expect(source).toMatch(SUSPECT)
  })
})

it('the comparison notices code that was not rewritten', async () => {
  expect(await actual('log(Math.sin(1))')).not.toEqual(await expected('log(Math.sin(1))'))
  expect(powersIn('a ** b; a **= b; a ** 2n')).toBe(2)
})

it('rounds a power correctly, where it is folded and where it is not', async () => {
  // The parser rounds the literal correctly. The `**` of Node 20 is one bit off here.
  const { code } = rewritten(
    'let ten = 10; log(10 ** 308 === 1e308); log(ten ** 308 === 1e308); log((ten **= 308) === 1e308)',
  )
  expect(await actual(code)).toEqual([true, true, true])
})

it('rewrites TypeScript, and leaves its types alone', async () => {
  const source = `
    interface Math { sin: typeof Math.sin }
    enum E { A = 2 ** 3 }
    const m: Math = Math as Math, o: { p?: number } = { p: 2 }
    o.p! **= 2; (o.p as number) **= 2
    class A { constructor(public Math: { sin(x: number): number }) { log(Math.sin(1)) } }
    new A({ sin: () => 5 })
    log((Math as any).sin(1) + Math!.cos(1) + m.tan(1) + E.A + o.p!)`
  const strip = (code) =>
    transformSync(code, { loader: 'ts' }).code.replace(/import \{[^}]*\}/, (s) => s.replace(/\s+/g, ' '))
  const { code } = rewritten(source, (text) => parsers.Rolldown(text, 'ts'))
  expect(await actual(strip(code))).toEqual(await expected(strip(source)))
})

it.each([
  'Math.floor(Math.PI); const { abs, max } = Math',
  "import * as Math from 'samedice/math'; Math.sin(1); f(Math)",
  '2n ** a; a **= -2n',
  "typeof Math; 'sin' in Math; a.Math.Vector2; 'Math.sin(a ** b)'",
])('leaves alone %s', (source) => {
  expect(rewritten(source)).toEqual({ code: source, doubts: [] })
})

it('keeps a hashbang and a JSX pragma first', () => {
  expect(rewritten('#!/bin/node\nMath.sin(1)').code).toMatch(/^#!\/bin\/node\nimport /)
  expect(rewritten('/** @jsx h */\nMath.sin(1)').code).toMatch(/^\/\*\* @jsx h \*\/\nimport /)
})

it.each([
  ['Math.random() + Math.random()', 'Math.random is not seeded (2 times)'],
  ['window.Math.random()', 'window.Math.random is not seeded'],
  ['const { random } = Math', '{ random } takes Math.random, which is not seeded'],
  ['Math[name](1)', 'Math[name] may be Math.random'],
  ['f(Math)', 'Math is passed on, so a use of its random cannot be seen'],
  ['Math.sin = fast', 'Math.sin is changed, which rewritten code will not see'],
  ['Math = other', 'Math is replaced, which rewritten code will not see'],
  ['root?.Math.sin(1)', "root?.Math.sin may be the engine's"],
  ['const { Math: M } = window', "Math: M may take the engine's Math under another name"],
  ["eval('a ** b'); Function('return this')", "eval('a ** b') runs text, which is not rewritten"],
])('lists what stays in doubt in %s', (source, doubt) => {
  expect(rewritten(source).doubts).toEqual([doubt])
})
