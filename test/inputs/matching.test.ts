import { expect, it } from 'vitest'
import * as R from '../../src/index.js'
import { matching } from '../../src/inputs/index.js'
import { errorOf, quietForAll, seeds, valuesOf } from '../testing/support.js'
import { isWholeMatch } from './oracle.js'

const draws = (regex, n, options?) => R.evaluate(R.array(matching(regex, options), n), R.seed(regex.source))

it.each([
  [/^(a|bc)?d{1,2}$/, 'd dd ad add bcd bcdd'],
  [/^a$|^(?<name>[\d-f])$/, 'a 0 1 2 3 4 5 6 7 8 9 - f'],
  [/k\x41/i, 'ka kA Ka KA'],
  [/[\u{1f600}-\u{1f601}]\ud83d\ude00/u, '\u{1f600}\u{1f600} \u{1f601}\u{1f600}'],
  [/a{,2}\/[\b]\cJ/, 'a{,2}/\b\n'],
  [/^(?!0)[0-2](?<!2)[01]$/, '10 11'],
  [/^(?=.*a)(?=.*1)[a1_]{2}$/, 'a1 1a'],
  [/^(?:([abc])(?!.*\1)){3}$/, 'abc acb bac bca cab cba'],
  [/^(?<q>['"])a\k<q>$/, `'a' "a"`],
  [/^(?:(a)|b){2}\1$/, 'aaa ab baa bb'],
  [/(?=(a{1,2}))\1b/, 'ab aab'],
  [/[a-]\b[b+]/, 'a+ -b'],
  [/[a-]\B[b+]/, 'ab -+'],
  [/(a$|b)c?/, 'a b bc'],
  [/a$[\nx]^b/m, 'a\nb'],
  [/^(?!k)[jk]$/i, 'j J'],
  [/[\p{Zl}\p{gc=Paragraph_Separator}]/u, '\u2028 \u2029'],
  [/[[a-f]--[b-e]][\w&&[!-1]]/v, 'a0 a1 f0 f1'],
  [/[[\q{ab|cd|e}f]--\q{cd}]/v, 'ab e f'],
  [{ source: String.raw`\101\8\k\p\c|[]`, flags: '' }, 'A8kp\\c'],
  // Node 20 has no modifiers.
  [{ source: '(?i:a(?-i:b))c', flags: '' }, 'abc Abc'],
])('%s gives just its language', (regex, language) => {
  expect(new Set(draws(regex, 500))).toEqual(new Set(language.split(' ')))
})

it.each([
  /^(?=.*[a-z])(?=.*\d)[a-z\d]{8,12}$/,
  /^(?!0)\d{3}$/,
  /\b\d{5}\b/,
  /^(['"])[a-z]+\1$/,
  /^\p{L}{2,8}$/u,
  /^[^\p{L}\p{N}]\P{Lu}\p{C}$/u,
  /^[\p{L}--\p{Ll}]+$/v,
  /^(?=.*foo)(?=.*bar)(?=.*[A-Z])(?=.*[!@]).{8,}$/,
  /^(?=(?:.*\d){4})(?=(?:.*[A-Z]){4})\S{8}$/,
  /^(?!.*[a-w])[a-z]{30}$/,
  /^(?:(?![a-w])[a-z]){30}$/,
  /^(?=.{140,150}$)[a-z]+(-[a-z]+)*$/,
  /^\w+(?<=_test)$/,
])('%s gives varied matches', (regex) => {
  const texts = draws(regex, 200)
  expect(texts.filter((text) => !isWholeMatch(regex, text))).toEqual([])
  expect(new Set(texts).size).toBeGreaterThan(150)
})

it.each([/^(?=.*[A-Z])(?=.*\d)/, /(?<=\$)\d+/, /(?<=\$)\d+(?=px)/, /\Bx/])(
  '%s gets the text that it looks at',
  (regex) => {
    expect(draws(regex, 100).filter((text) => !regex.test(text))).toEqual([])
  },
)

it('puts what a lookahead asks for in any place', () => {
  expect(new Set(draws(/^(?=.*foo)[a-z]{8}$/, 200).map((text) => text.indexOf('foo'))).size).toBe(6)
})

const span = (min, max) => Array.from({ length: max - min + 1 }, (_, i) => min + i)

it.each([
  [/^[a-z]+$/, { min: 20, max: 30 }, span(20, 30)],
  [/^[a-z]+$/, { min: 20 }, span(20, 30)],
  [/^[a-z]*$/, { max: 40 }, span(0, 40)],
  [/^[a-z]+@[a-z]+\.(com|io)$/, { max: 30 }, span(6, 30)],
  [/^(ab)+$/, { min: 5, max: 9 }, [6, 8]],
  [/^(\w+)-\1$/, { min: 20, max: 23 }, [21, 23]],
  [/^(a|b{50})$/, { min: 5 }, [50]],
  [/^(?=.*\d)\p{So}*\d$/u, { min: 4, max: 4 }, [4]],
  [/^((a*b*)*c?)*$/, { min: 300, max: 300 }, [300]],
])('%s with %j has just the lengths that fit', (regex, options, lengths) => {
  const texts = draws(regex, 600, options)
  expect(texts.filter((text) => !regex.test(text))).toEqual([])
  expect(new Set(texts.map((text) => [...text].length))).toEqual(new Set(lengths))
})

it('draws a long text without using the call stack', () => {
  const regex = /^(?=.*c)(?:a[bc])+$/
  expect(draws(regex, 1, { min: 40_000 })[0]).toMatch(regex)
})

it.each([
  [/^(?=.*[A-Z])(?=.*\d)\w{8,12}$/, () => false, /^(?=.*A)(?=.*0)(?=(.*a){6}).{8}$/],
  [/^(?!0)\d{3}$/, (text) => text < '500', /^500$/],
  [/^(['"])[a-z]+\1$/, (text) => !text.includes('q'), /^"q"$/],
  [/^(?!.*--)[a-z]+(-[a-z]+)*$/, (text) => text.split('-').length < 3, /^a-a-a$/],
  [/^\p{Lu}\p{Ll}+\b/u, (text) => text.length < 4 || /\W/.test(text), /^Aaaa$/],
  [/^[a-z]+@[a-z]+$/, (text) => !/@.*z/.test(text), /^(?=[a@]*z[a@]*$).{20}$/, { min: 20, max: 30 }],
])('a failure of %s shrinks to the least', (regex, property, least, options?) => {
  for (const seed of seeds(10)) {
    const error = errorOf(() => quietForAll(matching(regex, options), property, { seed, runs: 1000 }))
    expect(valuesOf(error)[0][0]).toMatch(least)
  }
})

it.each([/^(?=a)b/, /^(?=.*a)(?!.*a).*$/, /a^b/, /[^\s\S]/, /a\bb/, /^(a)(?!\1)a/, /^(?!(a+)+$)(a+)+$/])(
  'finds nothing for %s, and says so before any draw',
  (regex) => {
    expect(() => matching(regex)).toThrow(`matching: found no string that matches ${regex}; there is none`)
  },
)

it.each([
  [/(ab)+/, { min: 7, max: 7 }, 'found no string of 7 to 7 characters that matches /(ab)+/'],
  [/\bfoo\b/, { min: 4 }, 'found no string of 4 or more characters'],
  [/a+/, { min: 3, max: 2 }, 'max must be at least min (3), got 2'],
  [/a+/, { maxLength: 2 }, 'a parameter name must be one of min, max, got "maxLength"'],
  [/\p{Script=Greek}/u, {}, 'regex must be free of Unicode properties that its table lacks (\\p{Script=Greek})'],
  [/(a{9999}){9999}/, {}, 'regex must be free of repeats of over'],
  [/\b(a{9999}){9999}/, {}, 'regex must be free of repeats of over'],
  ['a+', {}, 'regex must be a RegExp, got "a+"'],
])('refuses %s with %j', (regex, options, message) => {
  expect(() => matching(regex, options)).toThrow(`matching: ${message}`)
})

it('gives the same values as a callback', () => {
  const patterns = [/a+/, /\d{1,3}/, /[xy]*/]
  const valuesFrom = (randoms) => R.evaluate(R.tuple(...randoms), R.seed(1))
  const direct = valuesFrom(patterns.map((regex) => matching(regex)))
  expect(valuesFrom(patterns.map(matching))).toEqual(direct)
  expect(R.evaluate(R.traverse(patterns, matching), R.seed(1))).toEqual(direct)
})
