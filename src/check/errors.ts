/** The key is in the global registry, so that each loaded copy of the library knows the errors of the others. */
const REFUSAL = /* @__PURE__ */ Symbol.for('samedice.refusal')

const marked = <E extends Error>(error: E): E => Object.defineProperty(error, REFUSAL, { value: true })

/** A plain `TypeError` that `isRefusal` knows. */
export const typeError = (message: string): TypeError => marked(new TypeError(message))

/** A plain `RangeError` that `isRefusal` knows. */
export const rangeError = (message: string): RangeError => marked(new RangeError(message))

/** Whether this library threw `error` to refuse its input. */
export function isRefusal(error: unknown): error is RangeError | TypeError {
  return typeof error === 'object' && error !== null && REFUSAL in error
}

/** A short description of any value, for an error message. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 57)}...` : value)
  if (typeof value === 'bigint') {
    // The decimal digits of a huge one could take minutes to find.
    const hex = (value < 0n ? -value : value).toString(16)
    const bits = 4 * hex.length + 28 - Math.clz32(Number.parseInt(hex[0], 16))
    return bits > 256 ? `a bigint of ${bits} bits` : `${value}n`
  }
  if (typeof value === 'function') return 'a function'
  if (Array.isArray(value)) return `an array of length ${value.length}`
  return typeof value === 'object' && value !== null ? 'an object' : String(value)
}

/** Throws the `TypeError` for an argument of the wrong kind: `fn: name must be rule, got value; advice`. */
export function refuseType(fn: string, name: string, rule: string, value: unknown, advice?: string): never {
  throw typeError(`${fn}: ${name} must be ${rule}, got ${describe(value)}${advice ? `; ${advice}` : ''}`)
}

/** Throws the `RangeError` for an argument of the right kind that breaks a rule. */
export function refuseRange(fn: string, name: string, rule: string, value: unknown): never {
  throw rangeError(`${fn}: ${name} must be ${rule}, got ${describe(value)}`)
}

/** Refuses an argument that should be a number: a `RangeError` if it is one, else a `TypeError`. */
export function refuseNumber(fn: string, name: string, rule: string, value: unknown): never {
  return (typeof value === 'number' ? refuseRange : refuseType)(fn, name, rule, value)
}
