import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, it } from 'vitest'
import { testAt } from '../../src/testing/run/test-title.js'

const folder = fs.mkdtempSync(join(tmpdir(), 'samedice title (1) '))
afterAll(() => fs.rmSync(folder, { recursive: true, force: true }))

/** The test around the word HERE in `source`. */
function placeIn(source: string) {
  const file = join(folder, 'a.test.ts')
  fs.writeFileSync(file, source)
  const line = source.split('\n').findIndex((text) => text.includes('HERE')) + 1
  const own = ['start', 'checkWith', 'check'].map((name) => `    at ${name} (/node_modules/samedice/check.js:1:1)`)
  return testAt(Object.assign(new Error(), { stack: ['Error', ...own, `    at ${file}:${line}:1`].join('\n') }))
}

it.each([
  ['modifiers', "it.concurrent.only('own', () => HERE)"],
  ['a title on a line of its own', 'test(\n  "own",\n  () => HERE)'],
  ['a subtest', "await t.test('own', () => HERE)"],
  ['a title that is a name', 'test(own, () => HERE)'],
  ['a table with calls and arrows', "test.each([\n  [f(g(1)), () => 2],\n])('own', () => HERE)"],
  ['a table with parentheses in text', "test.each([':)', \"((\", /\\(/, 1 // a)\n])('own', () => HERE)"],
  ['a table of names', "test.each(a, b)('own', () => HERE)"],
  ['a table that is a template', "test.each`\n  a | b\n`('own', () => HERE)"],
  ['a table with a type', "test.each<Array<number>>(rows)('own', () => HERE)"],
  ['a condition and a table', "it.runIf(has(x)).each([1])('own', () => HERE)"],
  ['a call of RegExp.test in the body', "test('own', () => {\n  digits.test('12')\n  HERE })"],
  ['a test in a line comment', "test('own', () => {\n  // test('old', () => {\n  HERE })"],
  ['a test in a block comment', "test('own', () => {\n  /*\n  test('old', () => {\n  */\n  HERE })"],
  ['Windows line ends', "// a\r\n// b\r\ntest('own', () => HERE)\r"],
])('finds the title of a test with %s', (_name, source) => {
  const { title, titles } = placeIn(`test('above', () => {})\n${source}\ntest('below', () => {})`)
  expect([title, titles]).toEqual(['own', ['above', 'own', 'below']])
})

it('tells apart tests of one title in different suites', () => {
  const { title, titles } = placeIn(`
describe('parse', () => {
  describe.each([1, 2])('in base %d', () => {
    it('works', () => {})
  })
  it('works', () => {})
})
describe('print', () => {
  it('works', () => HERE)
})
it('works', () => {})`)
  expect(title).toBe('print > works')
  expect(titles).toEqual(['parse > in base %d > works', 'parse > works', 'print > works', 'works'])
})
