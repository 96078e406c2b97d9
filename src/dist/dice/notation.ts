import { rangeError, refuseType } from '../../check/errors.js'
import { endsOf, formatSum, keptOf, type Operation, operate, partsOf, type Sum, type Term } from './expression.js'
import { readGroup } from './modifiers.js'
import { Scanner } from './scanner.js'

const MAX_TEXT = 10_000
const MAX_PARTS = 100
/** `formatSum` puts at most two pairs of brackets around a part. */
const MAX_DEPTH = 2 * MAX_PARTS
const MAX_COUNT = 1000
const MAX_SIDES = 1_000_000
/** With the limit on parts, this keeps every plain sum a safe integer. */
const MAX_NUMBER = 1_000_000_000_000

const SIGN = /^[-+−]/

const number = (constant: number): Sum => ({ terms: [], constant })
const alone = (part: Term['part'], constant = 0): Sum => ({ terms: [{ factor: 1, part }], constant })

/** Dice that are multiplied by 0 are not rolled. */
const scale = ({ terms, constant }: Sum, by: number): Sum => ({
  terms: by === 0 ? [] : terms.map(({ factor, part }) => ({ factor: factor * by, part })),
  constant: operate('*', constant, by),
})

class Parser extends Scanner {
  depth = 0

  /** A number, some dice, or a sum in brackets. */
  operand(): Sum {
    if (this.take(/^\(/) !== undefined) {
      this.within('the depth of brackets', ++this.depth, 0, MAX_DEPTH, this.start)
      const sum = this.sum()
      this.depth--
      return this.take(/^\)/) === undefined ? this.expected('+, -, *, / or )') : sum
    }
    const digits = this.number('a number', 0, MAX_NUMBER)
    const at = this.start
    if (this.take(/^d/i) === undefined) return number(digits ?? this.expected('a number or dice like 2d6'))
    const count = this.within('the number of dice', digits ?? 1, 0, MAX_COUNT, at)
    const letter = this.take(/^[%f]/i)
    const sides =
      letter === undefined
        ? (this.number('the number of sides', 1, MAX_SIDES) ?? this.expected('the number of sides, % or F'))
        : letter === '%'
          ? 100
          : 3
    const group = readGroup(this, count, sides, letter === 'f')
    if (count === 0 || (group.rule[0] === 'k' && group.chosen === 0)) return number(0)
    // A Fudge die shows -1, 0 or 1.
    return alone(group, letter === 'f' ? -2 * keptOf(group, count) : 0)
  }

  /** An operand after any number of signs. */
  signed(): Sum {
    let factor = 1
    for (let sign = this.take(SIGN); sign !== undefined; sign = this.take(SIGN)) if (sign !== '+') factor = -factor
    return scale(this.operand(), factor)
  }

  checkSize(sum: Sum, at: number): Sum {
    this.within('the number of terms with dice', partsOf(sum).length, 0, MAX_PARTS, at)
    this.within('the sum of the numbers', sum.constant, -MAX_NUMBER, MAX_NUMBER, at)
    return sum
  }

  checkValues(sum: Sum, at: number): Sum {
    for (const { factor, part } of sum.terms) {
      if ('sides' in part)
        this.within('the greatest value', Math.abs(factor) * keptOf(part, part.count) * part.sides, 0, MAX_NUMBER, at)
    }
    return sum
  }

  combine(operator: Operation['operator'], left: Sum, right: Sum, at: number): Sum {
    if (operator === '/') {
      const [low, high] = endsOf(right)
      if (!(low > 0 || high < 0)) this.refuse('a divisor must be always above 0 or always below 0', at)
    }
    if (left.terms.length + right.terms.length === 0) {
      const value = operate(operator, left.constant, right.constant)
      this.within('a product', Math.abs(value), 0, MAX_NUMBER, at)
      return number(value)
    }
    if (operator === '*' && (left.terms.length === 0 || right.terms.length === 0)) {
      const product = left.terms.length === 0 ? scale(right, left.constant) : scale(left, right.constant)
      for (const { factor } of product.terms) this.within('a product', Math.abs(factor), 0, MAX_NUMBER, at)
      return product
    }
    return this.checkSize(alone({ operator, left: this.checkSize(this.checkValues(left, at), at), right }), at)
  }

  /** Operands that are multiplied and divided, from left to right. */
  product(): Sum {
    let at = this.next()
    let product = this.signed()
    for (;;) {
      const token = this.take(/^[*×x/÷]/i)
      if (token === undefined) return this.checkValues(product, at)
      at = this.next()
      product = this.combine('/÷'.includes(token) ? '/' : '*', product, this.signed(), at)
    }
  }

  sum(): Sum {
    let sum = number(0)
    for (let sign: string | undefined = '+'; sign !== undefined; sign = this.take(SIGN)) {
      const at = this.next()
      const { terms, constant } = scale(this.product(), sign === '+' ? 1 : -1)
      sum = { terms: [...sum.terms, ...terms], constant: sum.constant + constant }
      this.checkSize(sum, at)
    }
    return sum
  }
}

function checkLength(text: string, when = ''): void {
  if (text.length > MAX_TEXT)
    throw rangeError(`dice: notation must have at most ${MAX_TEXT} characters${when}, got ${text.length}`)
}

/** Reads dice notation. A mistake is a `RangeError` that gives its position, counted from 1. */
export function parseSum(text: string): Sum {
  if (typeof text !== 'string') refuseType('dice', 'notation', "text like '4d6kh3+2'", text)
  checkLength(text)
  const parser = new Parser(text)
  const sum = parser.sum()
  if (parser.position < text.length) parser.expected('+, -, *, / or the end')
  // No part grows by 100 characters when it is spelled out.
  if (text.length + 100 * partsOf(sum).length > MAX_TEXT) checkLength(formatSum(sum), ' as it is saved')
  return sum
}
