import { abs, bitLength, type Choice, least, lowered, offsetOf, sameRange, simplest } from './choice.js'
import type { Progress, Proposals, Subject } from './pass.js'
import { type Edits, type Plan, type Span, type Trace, withValue } from './trace.js'

/** How many neighbours of a value are tried when a filter refuses it. */
const MAX_REFUSED = 128n
/** How many later choices one is paired with. */
const MAX_PARTNERS = 3
const SEEDS_TRIED = 16n

/** Edits that give each choice a value. */
function setting(...changes: (readonly [Span, bigint])[]): Edits {
  return new Map<Plan, Plan>(changes.map(([span, value]) => [span, withValue(span.choice as Choice, value)]))
}

/**
 * A number strictly between two that are at least 2 apart. It halves the gap in their lengths, and then is the
 * roundest one, which keeps the low bits of a word, where a ziggurat reads its layer, at zero for as long as possible.
 */
function between(low: bigint, high: bigint): bigint {
  if (low < 2n) return low + 1n
  const [short, long] = [bitLength(low), bitLength(high - 1n)]
  if (long > short) return 1n << BigInt((short + long - 1) >> 1)
  const shift = BigInt(bitLength(low ^ (high - 1n)) - 1)
  return ((high - 1n) >> shift) << shift
}

/** Searches below `distance` for the least one that fails. The progress is the greatest one known to pass. */
function* bisect(distance: bigint, editsAt: (distance: bigint) => Edits, progress?: Progress): Proposals {
  for (let low = progress?.[0] ?? -1n, high = distance; low + 1n < high; ) {
    const middle = between(low, high)
    let tried = middle
    while (tried < high && !(yield { edits: editsAt(tried), progress: [low] }) && tried - middle < MAX_REFUSED) tried++
    if (tried === high) high = middle
    else low = tried
  }
}

/** Tries the plainest fractions, and then the value rounded both ways to more and more digits. */
function* roundFraction(span: Span, { value, max }: Choice): Proposals {
  const quarter = (max + 1n) / 4n
  for (const quarters of [0n, 2n, 1n, 3n]) yield { edits: setting([span, quarters * quarter]) }
  for (let unit = quarter / 2n; value % unit !== 0n; unit /= 2n) {
    const down = value - (value % unit)
    yield { edits: setting([span, down]) }
    if (down + unit <= max) yield { edits: setting([span, down + unit]) }
  }
}

/** Simplifies one choice. */
export function* lowerChoice({ trace }: Subject, index: number, progress?: Progress): Proposals {
  const span = trace.spans[index]
  const choice = span.choice
  if (choice === undefined || offsetOf(choice) === 0n) return
  if (choice.kind === 'float' || choice.kind === 'openFloat') return yield* roundFraction(span, choice)
  if (choice.kind === 'seed') {
    for (let value = 0n; value < SEEDS_TRIED; value++) yield { edits: setting([span, value]) }
    return
  }
  const offset = offsetOf(choice)
  const distance = abs(offset)
  yield* bisect(distance, (d) => setting([span, lowered(choice, distance - d)]), progress)
  // The nearest simpler value on the other side of zero, and a step that keeps the parity.
  const mirrored = simplest(choice) + (offset < 0n ? distance : 1n - distance)
  if (mirrored >= choice.min && mirrored <= choice.max) yield { edits: setting([span, mirrored]) }
  if (distance > 2n) yield { edits: setting([span, lowered(choice, 2n)]) }
}

/** The later choices from the same range as that of `span`, if it is an integer that could be simpler. */
function partnersOf({ leaves }: Trace, { choice, end }: Span): Span[] {
  if (choice?.kind !== 'integer' || offsetOf(choice) === 0n) return []
  return leaves.slice(end).filter((leaf) => sameRange(leaf.choice as Choice, choice))
}

const valueAt = (span: Span): bigint => (span.choice as Choice).value

/** Lowers equal choices together, for a failure that needs them equal. */
export function* lowerEqual({ trace }: Subject, index: number, progress?: Progress): Proposals {
  const span = trace.spans[index]
  const choice = span.choice as Choice
  const group = [span, ...partnersOf(trace, span).filter((other) => valueAt(other) === choice.value)]
  if (group.length === 1) return
  const distance = abs(offsetOf(choice))
  const editsAt = (d: bigint): Edits => {
    const plan = withValue(choice, lowered(choice, distance - d))
    return new Map(group.map((member) => [member, plan]))
  }
  yield* bisect(distance, editsAt, progress)
}

/** Lowers a choice and moves a later one by as much, keeping first their difference and then their sum. */
export function* lowerPair({ trace }: Subject, index: number, progress?: Progress): Proposals {
  const span = trace.spans[index]
  const choice = span.choice as Choice
  const partners = partnersOf(trace, span).slice(0, MAX_PARTNERS)
  let resumed = progress?.slice(1)
  for (let turn = Number(progress?.[0] ?? 0); turn < 2 * partners.length; turn++, resumed = undefined) {
    const other = partners[turn >> 1]
    const isRising = offsetOf(choice) > 0n === (turn % 2 === 1)
    const room = isRising ? choice.max - valueAt(other) : valueAt(other) - choice.min
    const reach = least(room, abs(offsetOf(choice)))
    if (reach === 0n) continue
    const editsAt = (left: bigint): Edits => {
      const steps = reach - left
      return setting([span, lowered(choice, steps)], [other, valueAt(other) + (isRising ? steps : -steps)])
    }
    // Most pairs are unrelated, and the smallest step shows that at the cost of one call.
    if (resumed === undefined) {
      yield { edits: editsAt(reach - 1n), progress: [BigInt(turn), -1n] }
      continue
    }
    const search = bisect(reach, editsAt, resumed)
    for (let step = search.next(); !step.done; ) {
      step = search.next(yield { ...step.value, progress: [BigInt(turn), ...(step.value.progress ?? [])] })
    }
  }
}
