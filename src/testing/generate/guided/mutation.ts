import type { Source } from '../../../core/state/source.js'
import type { Chooser } from '../../case/chooser.js'
import { anyOf, type Hinted } from '../../choice/hint.js'
import { type Answer, sameRange } from '../../choice/range.js'
import type { Choice, Plan, Span } from '../../choice/trace.js'
import { anySize } from '../explorer/dice.js'
import { echoOf, nudged } from '../explorer/echoes.js'
import { edgeOf, moved } from '../explorer/edges.js'
import { isFew } from '../explorer/habits.js'
import { BLANK, type Edits, setting, withValue } from '../replay.js'
import { type Constants, Pool } from './constants.js'
import { planOf } from './mutant.js'
import { replacing } from './operands.js'
import type { Row, Specimen } from './specimen.js'

/** How often a mutation looks for a part that suits it. */
const TRIES = 8

/** What a mutation may draw on. */
export interface Supplies {
  readonly source: Source
  readonly constants: Constants
  /** Another kept case to take parts from. */
  donor(): Specimen | undefined
}

/** Gives nothing if the case has no part that suits it. In a mutant, a blank plan is drawn anew. */
type Mutation = (specimen: Specimen, supplies: Supplies) => Edits | undefined

const anyOrNone = <A>(source: Source, items: readonly A[]): A | undefined =>
  items.length === 0 ? undefined : anyOf(source, items)

/** The constants for a mutation: half the time, those of one condition that the case reached and that no case has met. */
function poolFor({ evidence }: Specimen, { source, constants }: Supplies): Pool {
  const unmet = source.next() < 0 ? evidence.sites.filter((site) => site.missing > 0) : []
  return unmet.length === 0 ? constants.any(source) : new Pool(anyOf(source, unmet).clues)
}

function otherValue(specimen: Specimen, { range, value }: Choice, supplies: Supplies): Answer | undefined {
  const { source } = supplies
  if (isFew(range)) {
    const other = Number(range.min) + source.below(Number(range.max) - Number(range.min))
    return other < value ? other : other + 1
  }
  const way = source.below(8)
  if (way < 2) return Number.isFinite(Number(value)) ? nudged(source, range, value) : undefined
  if (way < 3) return edgeOf(source, range)
  if (way < 4) return poolFor(specimen, supplies).valueFor(source, range)
  const others =
    way < 7 ? specimen.choices.filter((other) => sameRange(other.range, range) && other.value !== value) : []
  return others.length === 0
    ? undefined
    : echoOf(
        source,
        range,
        others.map((other) => other.value),
      )
}

const changeChoice: Mutation = (specimen, supplies) => {
  const choice = anyOrNone(supplies.source, specimen.choices)
  if (choice === undefined) return undefined
  const value = otherValue(specimen, choice, supplies)
  return new Map([[choice, value === undefined ? BLANK : withValue(value)]])
}

/** Equal values are often one key or one name, so they change together; or all the values of a range become one. */
const changeAlike: Mutation = (specimen, supplies) => {
  const { source } = supplies
  const choice = anyOrNone(source, specimen.choices)
  if (choice === undefined) return undefined
  const peers = specimen.choices.filter(({ range }) => sameRange(range, choice.range))
  const levels = source.below(3) === 0
  const value = levels && source.next() < 0 ? choice.value : otherValue(specimen, choice, supplies)
  const group = levels ? peers : peers.filter((peer) => peer.value === choice.value)
  return value === undefined || group.length < 2 ? undefined : new Map(group.map((peer) => [peer, withValue(value)]))
}

/** Puts the values of one range in order, and makes them differ. Much code assumes that, and chance rarely gives it. */
const sortAlike: Mutation = ({ numbers, spans }, { source }) => {
  const choice = anyOrNone(
    source,
    numbers.filter(({ range }) => !isFew(range) && range.kind !== 'index'),
  )
  if (choice === undefined) return undefined
  const { start, end } = anyOf(
    source,
    spans.filter((span) => span.start <= choice.start && span.end >= choice.end).slice(0, 2),
  )
  const peers = numbers.filter((peer) => peer.start >= start && peer.end <= end && sameRange(peer.range, choice.range))
  const values = peers.map(({ value }) => value).sort((a, b) => Number(a) - Number(b))
  for (let i = 1; i < values.length; i++) if (values[i] <= values[i - 1]) values[i] = moved(values[i - 1], 1)
  if (source.below(4) === 0) values.reverse()
  return peers.length < 2 ? undefined : new Map(peers.map((peer, i) => [peer, withValue(values[i])]))
}

const redraw: Mutation = ({ spans }, { source }) => {
  const span = anyOrNone(source, spans)
  return span && new Map([[span, BLANK]])
}

function firstChoice(span: Span): Span {
  let inner = span
  while (inner.parts.length > 0) inner = inner.parts[0]
  return inner
}

/** Whether two spans, of any cases, seem to be of one `Random`. A `flatMap` may have built it twice. */
function areKin(a: Span, b: Span): boolean {
  if (a.node?.tag !== b.node?.tag) return false
  const [first, second] = [firstChoice(a).range, firstChoice(b).range]
  if (first === undefined || second === undefined) return a.node === b.node
  // The choice between a leaf and a branch has a range for each depth.
  return (
    first.kind === second.kind &&
    first.min === second.min &&
    (first.max === second.max || (isFew(first) && isFew(second) && a.node?.tag === 'flatMap'))
  )
}

/** Puts a part of this case or of another in the place of one of its kind. */
const splice: Mutation = (specimen, { source, donor }) => {
  const span = anyOrNone(source, specimen.spans)
  const other = (source.next() < 0 ? donor() : undefined) ?? specimen
  const part =
    span &&
    anyOrNone(
      source,
      other.spans.filter((part) => part !== span && areKin(part, span)),
    )
  return span && part && new Map([[span, part]])
}

/** Edits that give `row` these items, as far as its length may go. */
function withItems({ span, items, length }: Row, parts: readonly Plan[]): Edits {
  if (length === undefined) return new Map([[span, { parts: [...parts, ...span.parts.slice(items.length)] }]])
  return setting([length, parts.length]).set(span, { parts })
}

const changeRow: Mutation = (specimen, { source, donor }) => {
  const row = anyOrNone(source, specimen.rows)
  if (row === undefined) return undefined
  const items: Plan[] = [...row.items]
  const count = items.length
  const from = source.below(Math.max(count, 1))
  const run = items.slice(from, from + anySize(source, count - from))
  const place = source.below(3) === 0 ? count : source.int(0, count)
  const inserting = (added: readonly Plan[]): Edits =>
    withItems(row, items.slice(0, place).concat(added, items.slice(place)))
  const way = count === 0 ? 0 : source.below(10)
  if (way < 3)
    return inserting(Array.from({ length: source.below(3) > 0 ? 1 : anySize(source, count + 4) }, () => BLANK))
  if (way < 5) return inserting(run)
  if (way < 9) {
    items.splice(from, run.length)
    return way < 8 ? withItems(row, items) : inserting(run)
  }
  const other = anyOrNone(
    source,
    donor()?.rows.filter(({ items }) => items.length > 0 && areKin(items[0], row.items[0])) ?? [],
  )
  return other && withItems(row, items.slice(0, place).concat(other.items.slice(source.below(other.items.length))))
}

const writeConstant: Mutation = (specimen, supplies) => {
  const { source } = supplies
  const span = anyOrNone(source, specimen.spelled)
  const spelling =
    span && poolFor(specimen, supplies).spellingFor(source, span.node as Hinted<unknown>, specimen.valueOf(span))
  return span && spelling && new Map([[span, planOf(span.node as Hinted<unknown>, spelling, source)]])
}

const replaceOperand: Mutation = (specimen, { source }) => {
  const { operands } = specimen.evidence
  for (let tries = 0; tries < TRIES && tries < 2 * operands.length; tries++) {
    // The last comparisons are the likeliest to have turned the case away.
    const back = source.next() < 0 ? anySize(source, operands.length) : source.int(1, operands.length)
    const edits = replacing(specimen, operands[operands.length - back], source)
    if (edits !== undefined) return edits
  }
  return undefined
}

const MUTATIONS: readonly Mutation[] = [
  changeChoice,
  changeChoice,
  changeChoice,
  changeAlike,
  sortAlike,
  redraw,
  redraw,
  splice,
  splice,
  changeRow,
  changeRow,
  changeRow,
  writeConstant,
  writeConstant,
  writeConstant,
  replaceOperand,
  replaceOperand,
]

/** The chooser for a case that differs from `specimen` in one way, or now and then in several. */
export function mutated(specimen: Specimen, supplies: Supplies): Chooser {
  const { source } = supplies
  const edits: Edits = new Map()
  for (let left = source.below(3) > 0 ? 1 : source.int(2, 4), tries = 4 * TRIES; left > 0 && tries > 0; tries--) {
    const more = anyOf(source, MUTATIONS)(specimen, supplies)
    if (more === undefined) continue
    for (const [span, plan] of more) edits.set(span, plan)
    left--
  }
  return specimen.mutant(edits, source, poolFor(specimen, supplies))
}
