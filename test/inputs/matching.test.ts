import { expect, it } from 'vitest'
import * as R from '../../src/index.js'
import { matching } from '../../src/inputs/index.js'

const draws = (regex, n) => R.evaluate(R.array(matching(regex), n), R.seed(regex.source))

it.each([
  [/^(a|bc)?d{1,2}$/, 'd dd ad add bcd bcdd'],
  [/^a$|^(?<name>[\d-f])$/, 'a 0 1 2 3 4 5 6 7 8 9 - f'],
  [/k\x41/i, 'ka kA Ka KA'],
  [/[\u{1f600}-\u{1f601}]\ud83d\ude00/u, '\u{1f600}\u{1f600} \u{1f601}\u{1f600}'],
  [/a{,2}\/[\b]\cJ/, 'a{,2}/\b\n'],
])('%s gives just its language', (regex, language) => {
  expect(new Set(draws(regex, 500))).toEqual(new Set(language.split(' ')))
})

it('gives only matches of any expression that it accepts', () => {
  const tokens =
    String.raw`a K s - ] } { , 2 . . ^ $ | ( ( ) ) (?: (?<n> [ [ [^ [^ ] ] ] * + ? {2} {0,2} {1,} a-z A-k \d \D
    \w \W \s \S \b \n \0 \cj \x4b \x \u \u017f \u212a \u{61} \ud83d \ude00 \- \\ \/ \e é ſ 😀 \0-\uffff`.split(/\s+/)
  const g = R.thaw(R.seed('expressions'))
  const sources = R.list(R.pick(tokens), { min: 1, max: 7 }).map((parts) => parts.join(''))
  const flagSets = R.pick(['', 'i', 'u', 'iu', 's', 'm', 'isu'])
  let accepted = 0
  for (let i = 0; i < 20_000; i++) {
    const [source, flags] = [g.draw(sources), g.draw(flagSets)]
    let texts: string[]
    try {
      texts = draws(new RegExp(source, flags), 10)
    } catch (error) {
      if (error.name !== 'SyntaxError') expect(error.message).toMatch(/^matching: regex must be free of/)
      continue
    }
    accepted++
    const whole = new RegExp(`(?:${source})(?![^])`, `${flags}y`)
    for (const text of texts) {
      whole.lastIndex = 0
      if (!whole.test(text)) expect.fail(`/${source}/${flags} gave ${JSON.stringify(text)}`)
    }
  }
  expect(accepted).toBeGreaterThan(4000)
})

it.each([
  ['a(?=b)', '', 'lookahead'],
  ['(?<!a)b', '', 'lookbehind'],
  ['(a)\\1', '', 'backreferences'],
  ['(?<a>.)\\k<a>', '', 'backreferences'],
  ['\\bx', '', 'word boundaries'],
  ['[\\p{L}]', 'u', 'Unicode property escapes (\\p{L})'],
  ['\\01', '', 'octal escapes'],
  ['a^b', '', 'anchors'],
  ['(a$)+', '', 'anchors'],
  ['[^\\s\\S]', '', 'classes with no character'],
  ['(a{9999}){9999}', '', 'repeats of over'],
  ['a', 'v', 'the v flag'],
])('refuses /%s/%s by name', (source, flags, name) => {
  expect(() => matching(new RegExp(source, flags))).toThrow(`matching: regex must be free of ${name}`)
})

it('refuses a string', () => {
  expect(() => matching('a+')).toThrow('matching: regex must be a RegExp, got "a+"')
})
