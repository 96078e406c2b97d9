import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import * as D from '../../../src/dist/index.js'
import * as R from '../../../src/index.js'

const sample = JSON.parse(readFileSync(new URL('version-1.json', import.meta.url), 'utf8'))
const { saved } = sample
const draws = (d) => R.evaluate(R.array(d, sample.draws.length), R.seed(sample.seed))
const withCell = (row, column, value) => {
  const filled = structuredClone(saved.filled)
  filled[row][column] = value
  return { filled }
}

test('a version 1 file gives its pinned draws, however it is restored', () => {
  const text = JSON.stringify(saved)
  const first = D.empiricalFromJSON(text)
  const copies = [D.empiricalFromJSON(saved), D.empiricalFromJSON(`\ufeff${text}\n`), D.empirical(first.params)]
  for (const d of [first, ...copies]) {
    expect(draws(d)).toEqual(sample.draws)
    expect(JSON.stringify(d)).toBe(text)
  }
})

test('the object that was restored is neither kept nor frozen', () => {
  const mine = structuredClone(saved)
  const d = D.empirical(mine)
  mine.filled[0][1] = 99
  expect(d.toJSON()).toEqual(saved)
})

test('a deep-frozen distribution still works', () => {
  const freeze = (value) => {
    if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(freeze)
  }
  const [d, twin] = [D.empirical(saved), D.empirical(saved)]
  freeze(d)
  expect([draws(d), d.bins, d.variance]).toEqual([sample.draws, twin.bins, twin.variance])
})

test('a custom kernel must be passed again', () => {
  const kernel = ({ mean }) => D.laplace({ location: mean })
  const d = D.empirical([1, 2, 4, 8, 9], { bins: 2, kernel })
  const text = JSON.stringify(d)
  expect(() => D.empiricalFromJSON(text)).toThrow('empiricalFromJSON: kernel must be passed again')
  expect(() => D.empirical(JSON.parse(text))).toThrow('empirical: kernel must be passed again')
  expect(draws(D.empiricalFromJSON(text, { kernel }))).toEqual(draws(d))
  expect(D.empirical(saved, { kernel }).toJSON().kernel).toBe('custom')
})

test('refuses text that is cut short, other JSON, and another number of bins', () => {
  expect(() => D.empiricalFromJSON(JSON.stringify(saved).slice(0, -3))).toThrow('the text must be complete, valid JSON')
  expect(() => D.empiricalFromJSON('[1, 2]')).toThrow('the saved distribution must be an object')
  expect(() => D.empirical(saved, { bins: 6 })).toThrow('bins must be left out or as saved (5), got 6')
})

test.each(Object.keys(saved))('refuses a digest without %s', (key) => {
  expect(() => D.empiricalFromJSON({ ...saved, [key]: undefined })).toThrow(`empiricalFromJSON: saved.${key} must be`)
})

test.each([
  ['saved.version', { version: 2 }],
  ['saved.variance', { variance: null }],
  ['saved.count', { filled: saved.filled.slice(1) }],
  ['saved.count', { filled: [] }],
  ['saved.filled[0]', { filled: [[0, 1]] }],
  ['the index in saved.filled[1]', withCell(1, 0, 0)],
  ['the count in saved.filled[1]', withCell(1, 1, -2)],
  ['the min in saved.filled[1]', withCell(1, 2, 2)],
  ['the max in saved.filled[1]', withCell(1, 3, 20)],
  ['the mean in saved.filled[1]', withCell(1, 4, null)],
  ['the sd in saved.filled[1]', withCell(1, 5, 0)],
])('names the damage in %s', (name, change) => {
  expect(() => D.empiricalFromJSON({ ...saved, ...change })).toThrow(`empiricalFromJSON: ${name} must be`)
})
