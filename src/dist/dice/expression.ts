// What dice notation means, as plain data. Products with a number are multiplied out, so most rolls are one flat sum.

/** The faces from `from` to `to`. */
export type Faces = readonly [from: number, to: number]

/** The sum of `count` dice, each numbered from 1 to `sides`, or of those that `rule` leaves. */
export interface Group {
  readonly count: number
  readonly sides: number
  /** Rising, with a gap between any two. */
  readonly rerolled: readonly Faces[]
  readonly rerollsOnce: boolean
  /** The least face that explodes, or 0 if none does. */
  readonly explodesFrom: number
  /** Whether an explosion adds to its die. Otherwise it adds a die to the group, which `rule` may keep or drop. */
  readonly compounds: boolean
  /** Keep or drop the `chosen` highest or lowest dice. */
  readonly rule: '' | 'kh' | 'kl' | 'dh' | 'dl'
  readonly chosen: number
}

/** A product of two rolls, or a quotient that is rounded down. */
export interface Operation {
  readonly operator: '*' | '/'
  readonly left: Sum
  readonly right: Sum
}

/** A part of a sum, times `factor`. */
export interface Term {
  readonly factor: number
  readonly part: Group | Operation
}

/** The sum of some terms and a constant. */
export interface Sum {
  readonly terms: readonly Term[]
  readonly constant: number
}

/** The least and the greatest value, which may be infinite. */
export type Ends = readonly [low: number, high: number]

/** How many dice count when `rolled` lie on the table. */
export const keptOf = ({ rule, chosen }: Group, rolled: number): number => (rule[0] === 'k' ? chosen : rolled - chosen)

/** Whether the dice that count are the lowest. */
export const keepsLowest = ({ rule }: Group): boolean => rule === 'kl' || rule === 'dh'

/** The faces that are not rerolled. */
export function passingFaces({ sides, rerolled }: Pick<Group, 'sides' | 'rerolled'>): Faces[] {
  const gaps = [...rerolled, [sides + 1]].map(([next], i): Faces => [i === 0 ? 1 : rerolled[i - 1][1] + 1, next - 1])
  return gaps.filter(([from, to]) => from <= to)
}

/** The faces that a die can show after its rerolls. */
export const finalFaces = (die: Pick<Group, 'sides' | 'rerolled' | 'rerollsOnce'>): Faces[] =>
  die.rerollsOnce ? [[1, die.sides]] : passingFaces(die)

/** `a * b`, or `a / b` rounded down. For an infinite operand it is the limit, and `NaN` if there is none. */
export function operate(operator: Operation['operator'], a: number, b: number): number {
  if (a === 0 || b === 0) return 0
  if (operator === '*') return a * b
  const quotient = a / b
  return quotient === 0 && a < 0 !== b < 0 ? -1 : Math.floor(quotient)
}

/** The ends of a product or a quotient of independent values. */
export function operateOnEnds(operator: Operation['operator'], left: Ends, right: Ends): Ends {
  const corners = left.flatMap((a) => right.map((b) => operate(operator, a, b))).filter((x) => !Number.isNaN(x))
  return [Math.min(...corners), Math.max(...corners)]
}

function endsOfGroup(group: Group): Ends {
  const { explodesFrom, rule } = group
  const faces = finalFaces(group)
  const kept = keptOf(group, group.count)
  const low = kept * faces[0][0]
  if (explodesFrom === 0 || (rule === 'kh' && !group.compounds)) return [low, kept * faces[faces.length - 1][1]]
  if (rule !== 'kl' || group.compounds) return [low, Infinity]
  // Each run of explosions ends on a die that does not explode, so the lowest dice are all of that kind.
  const quiet = faces.filter(([from]) => from < explodesFrom)
  return [low, kept * Math.min(quiet[quiet.length - 1][1], explodesFrom - 1)]
}

/** The least and the greatest value of a roll. */
export function endsOf({ terms, constant }: Sum): Ends {
  let [low, high] = [constant, constant]
  for (const { factor, part } of terms) {
    const own =
      'operator' in part ? operateOnEnds(part.operator, endsOf(part.left), endsOf(part.right)) : endsOfGroup(part)
    const scaled = operateOnEnds('*', own, [factor, factor])
    low += scaled[0]
    high += scaled[1]
  }
  return [low, high]
}

/** Every group and operation in a roll, at any depth. */
export const partsOf = ({ terms }: Sum): Term['part'][] =>
  terms.flatMap(({ part }) => ('operator' in part ? [part, ...partsOf(part.left), ...partsOf(part.right)] : [part]))

function formatGroup({ count, sides, rerolled, rerollsOnce, explodesFrom, compounds, rule, chosen }: Group): string {
  const reroll = rerollsOnce ? 'ro' : 'r'
  const rerolls = rerolled.map(([from, to]) => {
    if (from < to && from === 1) return `${reroll}<${to + 1}`
    if (from < to && to === sides) return `${reroll}>${from - 1}`
    return Array.from({ length: to - from + 1 }, (_, i) => `${reroll}${from + i}`).join('')
  })
  const explosion = `${compounds ? '!!' : '!'}${explodesFrom < sides ? `>${explodesFrom - 1}` : ''}`
  return `${count}d${sides}${rerolls.join('')}${explodesFrom > 0 ? explosion : ''}${rule && rule + chosen}`
}

function formatOperand(sum: Sum, isLeft: boolean): string {
  const [first, second] = sum.terms
  const isBare =
    first === undefined || (!second && sum.constant === 0 && first.factor === 1 && (isLeft || 'sides' in first.part))
  return isBare ? formatSum(sum) : `(${formatSum(sum)})`
}

function formatTerm({ factor, part }: Term): string {
  const times = Math.abs(factor) === 1 ? '' : `*${Math.abs(factor)}`
  if ('sides' in part) return `${factor < 0 ? '-' : '+'}${formatGroup(part)}${times}`
  const text = `${formatOperand(part.left, true)}${part.operator}${formatOperand(part.right, false)}`
  return factor < 0 ? `-(${text})${times}` : `+${text}${times}`
}

/** The one spelling of a roll, which `parseSum` reads back. */
export function formatSum({ terms, constant }: Sum): string {
  const texts = terms.map(formatTerm)
  if (constant !== 0 || terms.length === 0) texts.push(`${constant < 0 ? '-' : '+'}${Math.abs(constant)}`)
  return texts.join('').replace(/^\+/, '')
}
