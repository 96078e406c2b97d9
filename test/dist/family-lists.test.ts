import { readdirSync, readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { described } from '../../scripts/dist/described.js'
import { familiesModule, withFamiliesTable } from '../../scripts/dist/family-lists.js'
import * as D from '../../src/dist/index.js'

const at = (path) => new URL(`../../${path}`, import.meta.url)
const read = (path) => readFileSync(at(path), 'utf8')

describe.skipIf(process.env.DIST)('`npm run families` has written', () => {
  test('the list behind fromJSON and the command', () => {
    expect(read('src/dist/families.ts')).toBe(familiesModule())
  })

  test('the table in the manual', () => {
    const page = read('docs/distributions.md')
    // The formatter aligns the columns.
    const unpadded = (text) => text.replace(/([ -])\1+/g, '$1')
    expect(unpadded(page)).toBe(unpadded(withFamiliesTable(page)))
  })

  test('every family that is exported from the folders of families', () => {
    const files = ['continuous', 'discrete'].flatMap((kind) => readdirSync(at(`src/dist/${kind}`)))
    const names = files.map((file) => file.replace(/-(.)|\.ts$/g, (_, letter = '') => letter.toUpperCase()))
    expect(described.map(({ name }) => name).sort()).toEqual(names.filter((name) => name in D).sort())
  })
})

test.each(described)('the description of $name has its parameters and their defaults', ({ name, params, plot }) => {
  const entries = params.split(' ').map((param) => param.split('='))
  const expected = entries
    .filter(([, fallback]) => fallback !== '')
    .map(([key, fallback]) => [key, fallback === undefined ? plot.params[key] : Number(fallback)])
  const required = entries.filter((entry) => entry.length === 1).map(([key]) => [key, plot.params[key]])
  const d = D[name](Object.fromEntries(required))
  expect([d.name, d.params]).toEqual([name, Object.fromEntries(expected)])
})
