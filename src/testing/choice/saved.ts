import type { Mapped, Random } from '../../core/random/random.js'
import type { Struct } from '../../core/random/sequence.js'
import type { Int } from '../../core/values/int.js'
import { type Log, type LogReader, readLog } from './log.js'
import type { DrawNode, Node, StepNode } from './node.js'
import type { Answer, Range } from './range.js'

// The choices of a case as JSON, version 1, which docs/format.md specifies. It keeps only the structure that a test's
// author sees, so that it outlasts both an edit of the test and a change within the library.

/** A key, and then what lies under it. */
export type Group = [key: string, ...items: Item[]]

/** A group, or a choice. A choice that JSON has no number for is text: `NaN`, `Infinity`, `-Infinity`, `-0` or `12n`. */
export type Item = Group | number | string

const STRUCT_KEY = '~struct'
const STEPS_KEY = '~steps'

const SPECIALS = ['NaN', 'Infinity', '-Infinity', '-0']
/** A deeper group would not survive `JSON.stringify`. Its choices join the group around it. */
export const MAX_NESTING = 200

function itemOf(value: Answer): Item {
  if (typeof value === 'bigint') return `${value}n`
  return Object.is(value, -0) ? '-0' : Number.isFinite(value) ? value : `${value}`
}

/** The value of a saved choice. */
export const answerOf = (item: number | string): Answer =>
  typeof item === 'string' && !SPECIALS.includes(item) ? BigInt(item.slice(0, -1)) : Number(item)

/** Whether `items` is an array of items. */
export function areItems(items: unknown, depth = 0): items is Item[] {
  const isItem = (item: unknown): boolean => {
    if (Array.isArray(item)) return typeof item[0] === 'string' && areItems(item.slice(1), depth + 1)
    return typeof item === 'string' ? SPECIALS.includes(item) || /^-?\d+n$/.test(item) : typeof item === 'number'
  }
  return Array.isArray(items) && depth <= 2 * MAX_NESTING && items.every(isItem)
}

/** The key of a draw: its name, or else what sort of `Random` it begins with. */
function keyOf({ name, random }: DrawNode): string {
  if (name !== undefined) return name
  let first = random
  while (first.tag === 'map' || first.tag === 'flatMap' || first.tag === 'filter' || first.tag === 'hinted') {
    first = (first as Random<unknown> & { inner: Random<unknown> }).inner
  }
  return first.tag === 'int' ? `~${(first as Int).min}..${(first as Int).max}` : '~'
}

function isConstant(random: Random<unknown>): boolean {
  let inner = random
  while (inner.tag === 'map') inner = (inner as Mapped<unknown, unknown>).inner
  return inner.tag === 'constant'
}

/** The keys of the fields that draw anything. */
export const fieldsOf = ({ keys, parts }: Struct): string[] => keys.filter((_, i) => !isConstant(parts[i])).map(String)

/** An open node, with the items that its choices go to. */
interface Scope {
  readonly node: Node | undefined
  readonly items: Item[]
  readonly nesting: number
  /** For a struct, the keys of the fields that are still to come. */
  readonly fields: string[] | undefined
}

class Saver implements LogReader {
  readonly scopes: Scope[] = [{ node: undefined, items: [], nesting: 0, fields: undefined }]

  /** Where the next part of the open node goes. */
  place(): Item[] {
    const { items, fields } = this.scopes[this.scopes.length - 1]
    return fields === undefined ? items : addGroup(items, fields.shift() ?? '')
  }

  open(node: Node): void {
    const { nesting } = this.scopes[this.scopes.length - 1]
    const key = nesting < MAX_NESTING ? groupKey(node) : undefined
    const items = key === undefined ? this.place() : addGroup(this.place(), key)
    const fields = key !== undefined && node.tag === 'struct' ? fieldsOf(node as Struct) : undefined
    this.scopes.push({ node, items, nesting: key === undefined ? nesting : nesting + 1, fields })
  }

  close(): void {
    const { node, items } = this.scopes.pop() as Scope
    if (node?.tag !== 'step' || items[0] !== '') return
    // The key of a step is its rule, in place of its first two choices. The last turn of a series is no step.
    const [, more, rule] = items.splice(0, 3)
    const series = this.scopes[this.scopes.length - 1].items
    if (more === 1) items.unshift((node as StepNode).rules[rule as number])
    else series.splice(series.lastIndexOf(items as Group), 1)
  }

  choice(_range: Range, value: Answer): void {
    this.place().push(itemOf(value))
  }
}

function addGroup(items: Item[], key: string): Group {
  const group: Group = [key]
  items.push(group)
  return group
}

/** The key of the group that `node` makes, if it makes one. That of a step is not yet known. */
export function groupKey(node: Node): string | undefined {
  if (node.tag === 'draw') return keyOf(node)
  return node.tag === 'struct' ? STRUCT_KEY : node.tag === 'steps' ? STEPS_KEY : node.tag === 'step' ? '' : undefined
}

/** The choices of a whole case, in their saved form. */
export function savedOf(log: Log): Item[] {
  const saver = new Saver()
  readLog(log, saver)
  return saver.scopes[0].items
}
