import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { arbitraryPins } from '../support/arbitrary-pins.js'

// These pins also rest on fast-check's own generator, in the version that package-lock.json names.
const pins = JSON.parse(readFileSync(new URL('arbitrary.json', import.meta.url), 'utf8'))

test('every pin has its case', () => expect(Object.keys(pins).sort()).toEqual(Object.keys(arbitraryPins).sort()))
test.each(Object.entries(arbitraryPins))('arbitrary of %s', (name, compute) => expect(compute()).toBe(pins[name]))
