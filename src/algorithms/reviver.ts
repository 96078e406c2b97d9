import { decode } from './decode.js'

/**
 * For `JSON.parse`: turns the text of each state back into the state, and leaves all else alone. Text that has the form
 * of a state but cannot be opened throws, as in `decode`.
 * @example
 * const game = JSON.parse(JSON.stringify({ score: 3, dice: seed(42) }), reviver)
 */
export function reviver(_key: string, value: unknown): unknown {
  return typeof value === 'string' && /^sd\d+\.[\w-]+\.[\w-]+\.[\da-f]{8}$/.test(value) ? decode(value) : value
}
