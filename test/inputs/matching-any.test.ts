import { describe, expect, it } from 'vitest'
import * as R from '../../src/index.js'
import { matching } from '../../src/inputs/index.js'
import { holds } from '../../src/inputs/ranges.js'
import { propertyOf } from '../../src/inputs/regex/unicode.js'
import { BINARY, CATEGORIES } from '../../src/inputs/regex/unicode-table.js'
import { quietForAll } from '../testing/support.js'
import { isWholeMatch } from './oracle.js'
import { realPatterns } from './real-patterns.js'

const draws = (regex, n, options?) => R.evaluate(R.array(matching(regex, options), n), R.seed(regex.source))

/** Ten texts, or nothing if `matching` finds none. */
function found(regex, options?) {
  try {
    return draws(regex, 10, options)
  } catch (error) {
    expect(error.message).toMatch(/^matching: found no string/)
  }
}

it.each(Object.entries(realPatterns))('takes every expression in %s', (_, patterns) => {
  expect(patterns.length).toBeGreaterThan(20)
  for (const regex of patterns) {
    const isMatch = (text) => isWholeMatch(regex, text)
    expect([regex, draws(regex, 20).filter((text) => !isMatch(text))]).toEqual([regex, []])
    quietForAll(matching(regex), isMatch, { runs: 20 })
  }
})

describe('generated expressions', () => {
  it('gives only matches, whatever the syntax', () => {
    const tokens = String.raw`a K s - ] } { , 2 . . ^ $ | ( ( ) ) (?: (?<n> [ [ [^ [^ ] ] ] * + ? {2} {0,2} {1,} a-z A-k
      \d \D \w \W \s \S \b \B \n \0 \cj \x4b \x \u \u017f \u212a \u{61} \ud83d \ude00 \- \\ \/ \e é ſ 😀 \0-\uffff \1 \12 \8
      \c \c1 \k<n> (?= (?! (?<! ) \p{Lu} \P{Ll}`.split(/\s+/)
    const g = R.thaw(R.seed('expressions'))
    const sources = R.list(R.pick(tokens), { min: 1, max: 7 }).map((parts) => parts.join(''))
    let accepted = 0
    for (let i = 0; i < 4000; i++) {
      let regex
      try {
        regex = new RegExp(g.draw(sources), g.draw(R.pick(['', 'i', 'u', 'iu', 's', 'm', 'isu'])))
      } catch {
        continue
      }
      const texts = found(regex) ?? []
      if (texts.length > 0) accepted++
      const isRight = (text) => isWholeMatch(regex, text) || (/\\b|\(\?<?[=!]/i.test(regex.source) && regex.test(text))
      expect([regex, texts.filter((text) => !isRight(text))]).toEqual([regex, []])
    }
    expect(accepted).toBeGreaterThan(1000)
  })

  it('gives the members of a class under the v flag, and no others', () => {
    const leaves = R.pick(String.raw`a b 1 \d \w \W [a-c] \p{Ll} \P{L} \q{ab|c} \q{ab|ba|}`.split(' '))
    const classes = R.recursive(leaves, (inner) =>
      R.tuple(R.pick(['[', '[', '[^']), inner, R.pick(['', '--', '&&']), inner).map((parts) => `${parts.join('')}]`),
    )
    const probes = ['', 'a', 'b', 'c', '1', '-', 'ab', 'ba']
    for (const source of R.evaluate(R.array(classes, 300), R.seed('classes'))) {
      if (/\^.*q/.test(source)) continue
      const regex = new RegExp(`[${source}]`, 'v')
      expect([regex, found(regex)?.filter((text) => !isWholeMatch(regex, text)) ?? []]).toEqual([regex, []])
      const probed = new RegExp(`[[${source}]&&[\\q{${probes.join('|').replace('-', '\\-')}}]]`, 'v')
      const members = probes.filter((text) => isWholeMatch(regex, text))
      expect([regex, new Set(found(probed) && draws(probed, 200))]).toEqual([regex, new Set(members)])
    }
  })

  it('finds a match of the right length wherever trying every short text does', () => {
    const leaves = R.pick(String.raw`a b - A [ab] [a-] [ab-] . \w \W \b \B ^ $ \1 \2`.split(' '))
    const forms =
      '% %% %% %% %%% (%) (%)% (?:%|%) (%|%) (?:%)* (%)+ (?:%)?? (?:%){2} (?=%)% (?!%)% %(?<=%) %(?<!%) (?=.*%)%'
    const sources = R.recursive(
      leaves,
      (inner) =>
        R.tuple(R.pick(forms.split(' ')), R.array(inner, 3)).map(([form, parts]) =>
          form.replace(/%/g, () => parts.pop()),
        ),
      { maxDepth: 4 },
    )
    const short = ['']
    for (const text of short) if (text.length < 4) short.push(...[...'abA-'].map((next) => text + next))
    const g = R.thaw(R.seed('assertions'))
    const missed = []
    let possible = 0
    for (let i = 0; i < 2500; i++) {
      const regex = new RegExp(g.draw(sources), g.draw(R.pick(['', '', 'i', 'm'])))
      const options = g.draw(R.pick([{}, { max: 4 }, { min: 2, max: 3 }]))
      const { min = 0, max = Infinity } = options
      const isRight = (text) => text.length >= min && text.length <= max && isWholeMatch(regex, text)
      if (!short.some(isRight)) continue
      possible++
      const texts = found(regex, options)
      if (texts === undefined) missed.push([regex, options])
      else expect([regex, options, texts.filter((text) => !isRight(text))]).toEqual([regex, options, []])
    }
    expect(possible).toBeGreaterThan(1000)
    expect(missed).toEqual([])
  })
})

it("bounds this engine's Unicode properties from both sides", () => {
  const names = [...CATEGORIES, ...BINARY].map(([names]) => names.split(' ').pop())
  // Planes 4 to 13 are unassigned.
  const points = Array.from({ length: 0x110000 }, (_, i) => i).filter(
    (i) => i < 0x33500 || i % 0x10000 < 512 || i % 97 === 0,
  )
  const characters = points.map((point) => String.fromCodePoint(point))
  for (const name of [...names, ...'L LC M N P S Z C Any ASCII Assigned'.split(' ')]) {
    const { sure, possible } = propertyOf(name)
    const regex = new RegExp(`\\p{${name}}`, 'u')
    const wrong = points.filter((point, i) =>
      regex.test(characters[i]) ? !holds(possible, point) : holds(sure, point),
    )
    expect([name, wrong, sure.length > 0]).toEqual([name, [], true])
  }
})
