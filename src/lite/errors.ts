// The checks of src/check would take a third of a die's bundle, so these say less.

/** Throws `rule, got values`: a `RangeError` if all the values are numbers, else a `TypeError`. */
export const refuse = (rule: string, ...values: unknown[]): never => {
  throw (values.every((value) => typeof value === 'number') ? RangeError : TypeError)(`${rule}, got ${values}`)
}

function refuseOutside(name: string, value: unknown, min: number, max: number): never {
  return refuse(`${name} must be a number from ${min} to ${max}`, value)
}

/** Returns `value` if it is a number from `min` to `max`. `name` holds the function's too, as in `normal: sd`. */
export const within = (name: string, value: unknown, min: number, max: number): number =>
  typeof value === 'number' && value >= min && value <= max ? value : refuseOutside(name, value, min, max)
