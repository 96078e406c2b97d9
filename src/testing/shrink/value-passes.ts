import { type Answer, sameRange } from '../choice/range.js'
import type { Choice, Span } from '../choice/trace.js'
import { BLANK, type Edits, edited, setting, withValue } from '../generate/replay.js'
import { type Attempt, bisect, lowerNumber, scanNumber } from './numbers.js'
import { abs, isAmount, isAtOrigin, lowered, numberKey, offsetOf, rangeKey, toWhole } from './order.js'
import type { Search, Task } from './search.js'

/** How many later choices one is paired with, and how far they are looked for. */
const MAX_PARTNERS = 4
const MAX_REACH = 64
/** How many of the simplest values are tried in order: of seeds, of a narrow range or of items, and of any other. */
const SEEDS_SCANNED = 1024
const NARROW = 128
const FEW = 8

/** Each choice of the best draw that could be simpler, by its place, which outlasts a change to it. */
export function* openChoices(search: Search): Generator<Choice> {
  for (let i = 0; i < search.best.choices.length; i++) {
    if (!isAtOrigin(search.best.choices[i])) yield search.best.choices[i]
  }
}

/** Attempts that each start from the draw that is best now. */
function attemptOf<N>(search: Search, editsAt: (value: N) => Edits): Attempt<N> {
  const base = search.best
  return (value) => search.offer(edited(base, editsAt(value)))
}

/** Attempts that give one value to all of `choices`. */
export const attemptAll = (search: Search, choices: readonly Choice[]): Attempt =>
  attemptOf(search, (value: Answer) => new Map(choices.map((choice) => [choice, withValue(value)])))

/**
 * Simplifies choices that are equal, and notes how long a run of failures lies above the number that they end at.
 * Bisection alone cannot tell such a run from a lucky hit far below, so two numbers just below the first go before it.
 */
function* lowerAll(search: Search, choices: readonly Choice[]): Task {
  const [first] = choices
  const attempt = attemptAll(search, choices)
  if (!isAmount(first)) return yield* lowerNumber(first, attempt)
  const now = (): Choice => search.best.choices[first.start]
  const distance = (): bigint => (isAmount(now()) ? abs(offsetOf(now())) : 0n)
  const start = distance()
  let passed = -1n
  const { runs } = search.effort
  if (start > NARROW && !runs.has(numberKey(first)) && (yield* attempt(lowered(first, start))) !== 'kept') {
    for (let i = 0; i < 2 && passed < 0n; i++) {
      const steps = distance() / 7n + 1n
      if ((yield* attempt(lowered(now(), steps))) === 'passed') passed = distance() - steps
    }
  }
  yield* lowerNumber(now(), attempt)
  if (now().value === first.value || !isAmount(now())) return
  runs.set(numberKey(now()), distance() < passed ? 0n : start - distance() + 1n)
}

/** Simplifies each choice on its own. */
export function* lowerEach(search: Search): Task {
  for (const choice of openChoices(search)) yield* lowerAll(search, [choice])
}

/** Tries the simplest values of each choice in order. */
export function* scanEach(search: Search): Task {
  for (const choice of openChoices(search)) {
    const { kind, min, max } = choice.range
    const isNarrow = kind === 'index' || Number(max) - Number(min) < NARROW
    yield* scanNumber(choice, kind === 'seed' ? SEEDS_SCANNED : isNarrow ? NARROW : FEW, attemptAll(search, [choice]))
  }
}

/** The groups of two or more open choices that share a key. */
function groupsOf(search: Search, keyOf: (choice: Choice) => unknown): Choice[][] {
  const groups = new Map<unknown, Choice[]>()
  for (const choice of openChoices(search)) {
    const key = keyOf(choice)
    if (key !== undefined) groups.get(key)?.push(choice) ?? groups.set(key, [choice])
  }
  search.spend(search.best.choices.length)
  return [...groups.values()].filter((group) => group.length > 1)
}

/** Runs `work` on each group. A change makes the groups anew. */
function* eachGroup(search: Search, keyOf: (choice: Choice) => unknown, work: (group: Choice[]) => Task): Task {
  for (let i = 0, groups = groupsOf(search, keyOf); i < groups.length; i++) {
    const before = search.best
    yield* work(groups[i])
    if (search.best !== before) groups = groupsOf(search, keyOf)
  }
}

/** Lowers equal choices together, for a failure that needs them equal: those of one range, then those of any. */
export function* lowerEqual(search: Search): Task {
  const lower = (group: Choice[]): Task => lowerAll(search, group)
  yield* eachGroup(search, numberKey, lower)
  yield* eachGroup(search, (choice) => choice.value, lower)
}

/** Finds the most steps, up to `reach`, that still fail. Most moves are of no use, and two calls show that. */
function* stride(search: Search, reach: bigint, editsAt: (steps: bigint) => Edits): Task {
  if (reach <= 0n) return
  const attempt = attemptOf(search, (left: bigint) => editsAt(reach - left))
  if ((yield* attempt(0n)) === 'kept' || reach === 1n) return
  if ((yield* attempt(reach - 1n)) !== 'passed') yield* bisect(reach - 1n, attempt)
}

const least = (a: bigint, b: bigint): bigint => (a < b ? a : b)

/** Lowers all the numbers of one range by as much, which keeps their differences. */
export function shiftAll(search: Search): Task {
  return eachGroup(
    search,
    (choice) => (isAmount(choice) ? rangeKey(choice) : undefined),
    (group) => {
      const nearest = group.map(offsetOf).reduce((a, b) => (abs(b) < abs(a) ? b : a))
      const moved = (choice: Choice, steps: bigint): bigint => toWhole(choice.value) + (nearest < 0n ? steps : -steps)
      return stride(search, abs(nearest), (steps) => new Map(group.map((c) => [c, withValue(moved(c, steps))])))
    },
  )
}

/**
 * Moves one of the first numbers to its origin, and by as much all those that share a bound with it. A number that is
 * the other bound of later ones, as a key in an ordered tree is, cannot move without them.
 */
export function* shiftBounded(search: Search): Task {
  const amounts = search.best.choices.filter(isAmount)
  for (const first of amounts.filter((choice) => !isAtOrigin(choice)).slice(0, FEW)) {
    const group = amounts.filter(({ range }) => range.min === first.range.min || range.max === first.range.max)
    if (!group.some(({ range }) => range.min === first.value || range.max === first.value)) continue
    const edits = new Map(group.map((choice) => [choice, withValue(toWhole(choice.value) - offsetOf(first))]))
    if (yield* search.keeps(edits)) return
  }
}

/** The places of the next numbers of the same range, and of the very next number. */
function partnersOf({ best }: Search, choice: Choice): number[] {
  const later = best.choices.slice(choice.end, choice.end + MAX_REACH).filter(isAmount)
  const alike = later.filter((other) => sameRange(other.range, choice.range)).slice(0, MAX_PARTNERS)
  return [...new Set([...alike, ...later.slice(0, 1)])].map((other) => other.start)
}

/** Lowers the choice at `place`, and moves that at `otherPlace` by as much, the same way or the opposite way. */
function* movePair(search: Search, place: number, otherPlace: number, keepsSum: boolean): Task {
  const { [place]: choice, [otherPlace]: other } = search.best.choices
  if (other === undefined || !isAmount(choice) || !isAmount(other)) return
  const distance = abs(offsetOf(choice))
  const sign = offsetOf(choice) > 0n === keepsSum ? 1n : -1n
  const moved = (steps: bigint): bigint => toWhole(other.value) + sign * steps
  const end = sign > 0n ? other.range.max : other.range.min
  const room = end === Infinity || end === -Infinity ? distance : abs(toWhole(end) - toWhole(other.value))
  if (keepsSum && room < distance && other.range.kind !== 'real') {
    // Arithmetic of a fixed width wraps round.
    const wrapped = moved(distance) - sign * (toWhole(other.range.max) - toWhole(other.range.min) + 1n)
    if (yield* search.keeps(setting([choice, lowered(choice, distance)], [other, wrapped]))) return
  }
  yield* stride(search, least(room, distance), (steps) =>
    setting([choice, lowered(choice, steps)], [other, moved(steps)]),
  )
}

/** Lowers a number and moves a later one, keeping first their difference and then their sum. */
export function* lowerPairs(search: Search): Task {
  for (const choice of openChoices(search)) {
    if (!isAmount(choice)) continue
    for (const partner of partnersOf(search, choice)) {
      yield* movePair(search, choice.start, partner, false)
      yield* movePair(search, choice.start, partner, true)
    }
  }
}

/** Takes an earlier branch with its simplest contents. */
export function* switchBranches(search: Search): Task {
  for (const choice of openChoices(search)) {
    if (choice.range.kind === 'real' || abs(offsetOf(choice)) > FEW) continue
    let head: Span = choice
    while (head.parent !== undefined && head.parent.end === choice.end) head = head.parent
    const rest = head.parent?.parts.filter((part) => part.start >= choice.end) ?? []
    if (rest.length === 0 || rest.length > FEW) continue
    const cleared = (value: Answer): Edits =>
      new Map([[choice, withValue(value)], ...rest.map((part) => [part, BLANK] as const)])
    yield* scanNumber(choice, FEW, attemptOf(search, cleared))
  }
}
