import { typeError } from '../check/errors.js'

/**
 * Throws the error for a method that was called without its distribution, as by `points.map(d.cdf)`. Binding the methods
 * would put functions among the fields of a plain value, and slow its construction.
 */
export function refuseUnbound(method: string): never {
  throw typeError(`${method}: called without its distribution; pass (x) => d.${method}(x), not d.${method}`)
}
