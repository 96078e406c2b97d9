import type { BigRange, NumberRange } from '../../core/random/choices.js'
import type { Source } from '../../core/state/source.js'

/** What one choice can be. */
export type Range = NumberRange | BigRange

/** The value of a choice: a bigint for a `BigRange`, and otherwise a number. */
export type Answer = number | bigint

/** Makes a choice with the probabilities of the sampler that asks for it. */
export type PlainDraw<N extends Answer = Answer> = (source: Source, range: Range) => N

/** The plain draw of a range of equally likely whole numbers. */
export const drawWhole: PlainDraw<number> = (source, range) => source.int(range.min as number, range.max as number)

/** The seeds of `seed`. */
export const SEED: NumberRange = { kind: 'seed', min: 0, max: 9007199254740991 }

function clamp<N extends Answer>(x: N, min: N, max: N): N {
  return x < min ? min : x > max ? max : x
}

/** The value of `range` that stands for `answer`, if there is one near it. */
export function fitted(range: Range, answer: Answer): Answer | undefined {
  if (range.kind === 'bigint') {
    if (typeof answer === 'bigint') return clamp(answer, range.min, range.max)
    return Number.isFinite(answer) ? clamp(BigInt(Math.round(answer)), range.min, range.max) : undefined
  }
  let x = Number(answer)
  if (range.specials?.some((special) => Object.is(special, x))) return x
  if (Number.isNaN(x)) return undefined
  x = clamp(x, Math.max(range.min, -Number.MAX_VALUE), Math.min(range.max, Number.MAX_VALUE))
  if (range.kind !== 'real') x = Math.round(x)
  else if (range.step !== undefined) x = Math.round(x / range.step) * range.step
  // A range of one infinity has no finite value. Adding 0 turns -0 into 0.
  if (x < range.min || x > range.max) return undefined
  return range.fit === undefined ? x + 0 : range.fit(x + 0)
}

/** The value that shrinking heads for. It may lie in a gap of the range. */
export function originOf(range: Range): Answer {
  return range.kind === 'bigint' ? clamp(0n, range.min, range.max) : clamp(range.origin ?? 0, range.min, range.max)
}

/** Whether two choices seem to be of one sampler. */
export const sameRange = (a: Range, b: Range): boolean => a.kind === b.kind && a.min === b.min && a.max === b.max

/** The most places after the point that a double has: 1,074 binary ones, or about 340 in its shortest decimal form. */
export const maxPlaces = (range: NumberRange): number => (range.step === undefined ? 340 : 53)

/** The numbers with at most `places` places after the point, as whole numbers of units. A grid has binary places. */
export function scaleOf(
  range: NumberRange,
  places: number,
): { toUnits(x: number): number; fromUnits(n: number): number } {
  if (range.step !== undefined) {
    const scale = Number(1n << BigInt(places))
    return { toUnits: (x) => x * scale, fromUnits: (n) => n / scale }
  }
  // Through text, since a product would round, and 10^places can overflow.
  const shift = (x: number, by: number): number => {
    const [digits, exponent] = x.toExponential().split('e')
    return Number.isFinite(x) ? Number(`${digits}e${Number(exponent) + by}`) : x
  }
  return { toUnits: (x) => shift(x, places), fromUnits: (n) => shift(n, -places) }
}

/** The roundest value next to the origin that a real can take. */
function roundest(range: NumberRange): number | undefined {
  const origin = originOf(range) as number
  if (Number.isInteger(origin) && fitted(range, origin) === origin) return origin + 0
  for (let places = 0; places <= maxPlaces(range); places++) {
    const { toUnits, fromUnits } = scaleOf(range, places)
    const units = toUnits(origin)
    const nearest = Math.round(units)
    for (const n of nearest > units ? [nearest, nearest - 1] : [nearest, nearest + 1, nearest - 1]) {
      const x = fromUnits(n) + 0
      if (x >= range.min && x <= range.max && fitted(range, x) === x) return x
    }
  }
  return undefined
}

/** The simplest value that `range` can take. */
export function simplest(range: Range): Answer {
  const origin = originOf(range)
  if (range.kind === 'bigint') return origin
  return (
    (range.kind === 'real' ? roundest(range) : undefined) ?? fitted(range, origin) ?? range.tail?.(0.5, false) ?? origin
  )
}

/** Every value of `range`, if it is of whole numbers and spans no more than `limit`. */
export function valuesOf(range: Range, limit: number): Answer[] | undefined {
  const count = Number(range.max) - Number(range.min) + 1
  if (range.kind === 'real' || !(count <= limit)) return undefined
  const values: Answer[] = []
  for (let value = range.min; value <= range.max; value++) {
    if (range.kind === 'bigint' || range.fit === undefined || range.fit(value as number) === value) values.push(value)
  }
  return values
}
