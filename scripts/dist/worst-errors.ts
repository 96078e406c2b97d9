// Prints each family's worst relative error against its mpmath table, for docs/distributions.md.
import { errorsOf } from '../../test/dist/errors.js'
import { families } from '../../test/dist/families.js'

for (const family of families) {
  const errors = errorsOf(family).sort((a, b) => b.error - a.error)
  console.log(`${family.name}: ${errors[0].error.toExponential(1)} in ${errors.length} checks, at ${errors[0].what}`)
}
