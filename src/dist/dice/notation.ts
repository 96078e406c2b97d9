import { describe, rangeError, refuseType } from '../../check/errors.js'

/** `factor` times the sum of the `kept` highest or lowest of `count` dice, each numbered from 1 to `sides`. */
export interface Pool {
  readonly count: number
  readonly sides: number
  readonly kept: number
  readonly keepsLowest: boolean
  readonly factor: number
}

/** The sum of some pools and a constant. */
export interface Roll {
  readonly pools: readonly Pool[]
  readonly constant: number
}

const MAX_TEXT = 10_000
/** So few that the text of `formatRoll` is within its limit too. */
const MAX_POOLS = 100
const MAX_COUNT = 1000
const MAX_SIDES = 1_000_000
/** With the limit on pools, this keeps every sum a safe integer. */
const MAX_NUMBER = 1_000_000_000_000

/** A term as it is read: a pool or none, and what it adds to the constant. */
type Term = readonly [pool: Pool | null, constant: number]

class Parser {
  position = 0
  /** Where the token that was last looked for starts. */
  start = 0

  constructor(readonly text: string) {}

  /** Reads the next token if it matches `pattern`, which is anchored at the start. */
  take(pattern: RegExp): string | undefined {
    while (/\s/.test(this.text.charAt(this.position))) this.position++
    this.start = this.position
    const token = pattern.exec(this.text.slice(this.position))?.[0].toLowerCase()
    this.position += token?.length ?? 0
    return token
  }

  refuse(problem: string, at = this.start): never {
    throw rangeError(`dice: ${problem} at position ${at + 1} of ${describe(this.text)}`)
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

  /** A number or some dice. */
  operand(): Term {
    const number = this.number('a number', 0, MAX_NUMBER)
    const at = this.start
    if (this.take(/^d/i) === undefined) return [null, number ?? this.expected('a number or dice like 2d6')]
    const count = this.within('the number of dice', number ?? 1, 0, MAX_COUNT, at)
    const letter = this.take(/^[%f]/i)
    const sides =
      letter === undefined
        ? (this.number('the number of sides', 1, MAX_SIDES) ?? this.expected('the number of sides, % or F'))
        : letter === '%'
          ? 100
          : 3
    const rule = this.take(/^(k[hl]?|d[hl])/i)
    const drops = rule?.[0] === 'd'
    const name = `the number of dice to ${drops ? 'drop' : 'keep'}`
    const chosen = rule === undefined ? count : (this.number(name, 0, count) ?? this.within(name, 1, 0, count, at))
    const kept = drops ? count - chosen : chosen
    if (this.take(/^[!r]/i) !== undefined) this.refuse('exploding and rerolled dice are not supported')
    const keepsLowest = kept < count && (rule === 'kl' || rule === 'dh')
    // A Fudge die shows -1, 0 or 1.
    return [{ count, sides, kept, keepsLowest, factor: 1 }, letter === 'f' ? -2 * kept : 0]
  }

  /** Operands multiplied together, of which one at most is dice. */
  term(sign: number): Term {
    let factor = sign
    let dice: Term = [null, 1]
    do {
      const at = this.position
      const operand = this.operand()
      if (operand[0] === null) factor *= operand[1]
      else dice = dice[0] === null ? operand : this.refuse('dice can be multiplied only by a number', at)
      this.within('a product', Math.abs(factor), 0, MAX_NUMBER, at)
    } while (this.take(/^[*×]/) !== undefined)
    const [pool, constant] = dice
    if (pool !== null)
      this.within('the greatest value', Math.abs(factor) * pool.kept * pool.sides, 0, MAX_NUMBER, this.start)
    return [pool && { ...pool, factor }, constant * factor]
  }

  roll(): Roll {
    const pools: Pool[] = []
    let constant = 0
    let sign: string | undefined = this.take(/^[-+−]/) ?? '+'
    while (sign !== undefined) {
      const at = this.position
      const [pool, added] = this.term(sign === '+' ? 1 : -1)
      if (pool !== null && pool.kept > 0 && pool.factor !== 0) pools.push(pool)
      this.within('the number of terms with dice', pools.length, 0, MAX_POOLS, at)
      constant += added
      this.within('the sum of the numbers', constant, -MAX_NUMBER, MAX_NUMBER, at)
      sign = this.take(/^[-+−]/)
    }
    return this.position === this.text.length ? { pools, constant } : this.expected('+, -, * or the end')
  }
}

/** Reads dice notation. A mistake is a `RangeError` that gives its position, counted from 1. */
export function parseRoll(text: string): Roll {
  if (typeof text !== 'string') refuseType('dice', 'notation', "text like '4d6kh3+2'", text)
  if (text.length > MAX_TEXT)
    throw rangeError(`dice: notation must have at most ${MAX_TEXT} characters, got ${text.length}`)
  return new Parser(text).roll()
}

/** The one spelling of a roll, which `parseRoll` reads back. */
export function formatRoll({ pools, constant }: Roll): string {
  const terms = pools.map(({ count, sides, kept, keepsLowest, factor }) => {
    const rule = kept === count ? '' : `k${keepsLowest ? 'l' : 'h'}${kept}`
    return `${factor < 0 ? '-' : '+'}${count}d${sides}${rule}${Math.abs(factor) === 1 ? '' : `*${Math.abs(factor)}`}`
  })
  if (constant !== 0 || pools.length === 0) terms.push(`${constant < 0 ? '-' : '+'}${Math.abs(constant)}`)
  return terms.join('').replace(/^\+/, '')
}
