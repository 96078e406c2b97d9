import { expect, test } from 'vitest'
import { errorsOf } from './errors.js'
import { families } from './families.js'

test.each(families)('$name is within 1e-12 of mpmath', (family) => {
  const errors = errorsOf(family)
  expect(errors.length).toBeGreaterThan(10)
  expect(errors.filter(({ error }) => error > 1e-12).map(({ what, error }) => `${error}: ${what}`)).toEqual([])
})
