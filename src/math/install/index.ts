/**
 * Importing this puts the correctly rounded functions of `samedice/math` into the global `Math`. Import it before
 * anything else: a module that was loaded earlier may have kept the engine's functions. It cannot reach `**`.
 *
 * @module
 */
import { typeError } from '../../check/errors.js'
import { f16round, sumPrecise } from '../rounded/exact.js'
import * as inexact from '../rounded/inexact.js'

// Older engines lack these two. An engine's own are exact, and stay.
const missing = Object.entries({ f16round, sumPrecise }).filter(([name]) => !(name in Math))

for (const [name, value] of [...Object.entries(inexact), ...missing]) {
  if (!Reflect.defineProperty(Math, name, { value, writable: true, configurable: true })) {
    throw typeError(`samedice/math/install: Math.${name} must be writable, but Math is frozen; import this first`)
  }
}
