import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { caseGroups } from '../support/cases.js'
import { pinOf } from '../support/pins.js'

describe.each(Object.entries(caseGroups))('pinned %s', (group, cases) => {
  const pins = JSON.parse(readFileSync(new URL(`${group}.json`, import.meta.url), 'utf8'))

  test('every pin has its case', () => expect(Object.keys(pins).sort()).toEqual(Object.keys(cases).sort()))
  test.each(Object.entries(cases))('%s', (name, random) => expect(pinOf(random)).toBe(pins[name]))
})
