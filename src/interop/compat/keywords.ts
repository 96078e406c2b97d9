import { checkNames } from '../../check/arguments.js'
import { rangeError } from '../../check/errors.js'
import { callbackAdvice, checkOneArgument } from './arguments.js'

/**
 * The keyword arguments of a call that takes `value` and then one object of them, and got `rest` after `value`. A name
 * that is not among `names` is refused, and so is a keyword's value given by position.
 */
export function keywordsOf<K>(
  fn: string,
  value: unknown,
  rest: readonly unknown[],
  names: readonly string[],
): Partial<K> {
  const [keywords = {}] = rest
  if (typeof keywords === 'number' && rest.length === 2) {
    checkOneArgument(fn, value, rest)
    return {}
  }
  if (typeof keywords === 'number' || rest.length > 1) {
    const rule = `1, or 2 with an object like { ${names.join(', ')} }`
    throw rangeError(
      `${fn}: the number of arguments must be ${rule}, got ${1 + rest.length}${callbackAdvice(fn, rest)}`,
    )
  }
  checkNames(fn, keywords, names)
  return keywords as Partial<K>
}
