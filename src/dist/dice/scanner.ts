import { describe, rangeError } from '../../check/errors.js'

/** `describe` cuts a longer text short. */
const SHOWN = 57

/** Reads the tokens of dice notation, and refuses a mistake with its position. */
export class Scanner {
  position = 0
  /** Where the token that was last looked for starts. */
  start = 0

  constructor(readonly text: string) {}

  /** Passes over spaces, and returns where the next token starts. */
  next(): number {
    while (/\s/.test(this.text.charAt(this.position))) this.position++
    return this.position
  }

  /** Reads the next token if it matches `pattern`, which is anchored at the start. */
  take(pattern: RegExp): string | undefined {
    this.start = this.next()
    const token = pattern.exec(this.text.slice(this.position))?.[0].toLowerCase()
    this.position += token?.length ?? 0
    return token
  }

  refuse(problem: string, at = this.start): never {
    const near = at < SHOWN ? '' : `, near ${describe(this.text.slice(at - 10, at + 10))}`
    throw rangeError(`dice: ${problem} at position ${at + 1} of ${describe(this.text)}${near}`)
  }

  expected(what: string): never {
    const [found] = this.text.slice(this.start)
    return this.refuse(`expected ${what}, but found ${found === undefined ? 'the end' : describe(found)}`)
  }

  number(name: string, min: number, max: number): number | undefined {
    const digits = this.take(/^\d+/)
    return digits === undefined ? undefined : this.within(name, Number(digits), min, max, this.start)
  }

  within(name: string, value: number, min: number, max: number, at: number): number {
    return value >= min && value <= max ? value : this.refuse(`${name} must be from ${min} to ${max}, got ${value}`, at)
  }
}
