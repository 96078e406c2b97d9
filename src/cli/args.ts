import { describe } from '../check/errors.js'
import { mistake, unknown } from './mistake.js'

/** A flag as typed, such as `--mean`, and its value if it has one. */
export type Flag = readonly [name: string, value: string | undefined]

/** The flags that take no value. */
const SWITCHES = ['--plot', '--header', '--no-header', '--footer', '--no-footer', '--help', '-h', '--version', '-v']

/** Dice notation that starts with a minus, such as `-d4+10`. */
const NEGATED_ROLL = /^-([\s(]|d[\d%f])/i

/**
 * Parts the arguments into words and flags. The valid flags depend on the words, so names are checked later.
 * A value may start with one dash, as in `--mean -3`, which node:util's `parseArgs` refuses.
 */
export function splitArguments(args: readonly string[]): { words: string[]; flags: Flag[] } {
  const words: string[] = []
  const flags: Flag[] = []
  for (let i = 0; i < args.length; i++) {
    const arg = args[i]
    const equals = arg.indexOf('=')
    if (!/^-[^\d.]/.test(arg) || NEGATED_ROLL.test(arg)) words.push(arg)
    else if (equals > 0) flags.push([arg.slice(0, equals), arg.slice(equals + 1)])
    else if (SWITCHES.includes(arg) || args[i + 1]?.startsWith('--')) flags.push([arg, undefined])
    else flags.push([arg, args[++i]])
  }
  return { words, flags }
}

/** Whether `text` is a decimal number. `Number` alone would also take blanks and hexadecimal. */
export function isDecimal(text: string): boolean {
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text)
}

/** Refuses the words after the first `count`. */
export function refuseExtra(words: readonly string[], count: number): void {
  if (words.length > count) mistake(`unexpected argument ${describe(words[count])}; see samedice --help`)
}

/** The flags of one command, checked against the names that it knows. */
export class Flags {
  readonly #values = new Map<string, string[]>()

  /** `more` follows the message for an unknown flag. */
  constructor(flags: readonly Flag[], known: readonly string[], more = '') {
    for (const [name, value] of flags) {
      if (!known.includes(name)) unknown('flag', name, [...known, '--help', '--version'], more)
      const isSwitch = SWITCHES.includes(name)
      if (isSwitch && value !== undefined) mistake(`${name} takes no value, got ${describe(value)}`)
      if (!isSwitch && value === undefined) mistake(`${name} needs a value`)
      this.#values.set(name, [...this.all(name), value ?? ''])
    }
  }

  /** Every value of a flag that may be repeated. */
  all(name: string): string[] {
    return this.#values.get(name) ?? []
  }

  /** The value of a flag that may be given once. */
  text(name: string): string | undefined {
    const values = this.all(name)
    return values.length > 1 ? mistake(`${name} is given ${values.length} times; give it once`) : values[0]
  }

  has(name: string): boolean {
    return this.text(name) !== undefined
  }

  /** A decimal number or an infinity. */
  number(name: string): number | undefined {
    const text = this.text(name)
    if (text === undefined) return undefined
    if (/^[+-]?inf(inity)?$/i.test(text)) return text[0] === '-' ? -Infinity : Infinity
    return isDecimal(text) ? Number(text) : mistake(`${name} must be a number, got ${describe(text)}`)
  }

  /** A whole number from `min` to `max`. */
  whole(name: string, min = 0, max = Number.MAX_SAFE_INTEGER): number | undefined {
    const value = this.number(name)
    if (value === undefined || (Number.isInteger(value) && value >= min && value <= max)) return value
    return mistake(`${name} must be a whole number from ${min} to ${max}, got ${this.text(name)}`)
  }

  /** Refuses two flags that contradict each other. */
  exclude(a: string, b: string): void {
    if (this.has(a) && this.has(b)) mistake(`give ${a} or ${b}, not both`)
  }
}
