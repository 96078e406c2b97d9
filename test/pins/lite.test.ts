import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { liteDistributions, liteValues, thawLite } from '../support/lite-streams.js'
import { pinOf } from '../support/pins.js'

// Every pin here was made by the full library.
describe.each(Object.entries({ lite: liteValues, distributions: liteDistributions }))('%s.json', (group, cases) => {
  const pins = JSON.parse(readFileSync(new URL(`${group}.json`, import.meta.url), 'utf8'))

  test.each(Object.entries(cases))('samedice/lite gives the pin of %s', (name, { draw }) => {
    expect(pinOf(draw, thawLite('pin'))).toBe(pins[name])
  })
})
