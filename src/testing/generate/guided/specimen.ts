import type { Random } from '../../../core/random/random.js'
import type { Source } from '../../../core/state/source.js'
import { Case } from '../../case/case.js'
import type { Chooser } from '../../case/chooser.js'
import type { Hinted } from '../../choice/hint.js'
import type { Log } from '../../choice/log.js'
import { type Choice, type Span, type Trace, traceOf } from '../../choice/trace.js'
import { type Edits, Follower, withoutRefusedTries } from '../replay.js'
import type { Pool } from './constants.js'
import { Mutant } from './mutant.js'
import type { Evidence } from './watcher.js'

/** Elements that may be added and taken away: the items of a list, or the steps of a series. */
export interface Row {
  /** The span whose first parts they are. */
  readonly span: Span
  readonly items: readonly Span[]
  /** The choice of their number. A series has none. */
  readonly length: Choice | undefined
}

function rowOf(span: Span): Row | undefined {
  const { node, parts } = span
  if (node?.tag === 'steps')
    return { span, items: parts.filter((part) => part.parts[0]?.value === 1), length: undefined }
  if (node?.tag !== 'flatMap' || parts.length !== 2) return undefined
  const [{ parts: head }, list] = parts
  const isList = list.node?.tag === 'array' || (list.node?.tag === undefined && 'part' in Object(list.node))
  const isLength = head.length === 1 && head[0].range?.kind === 'integer' && head[0].value === list.parts.length
  return isList && isLength ? { span: list, items: list.parts, length: head[0] as Choice } : undefined
}

/** A case that is kept for mutation. Tries that a filter refused are no part of it. */
export class Specimen {
  readonly trace: Trace
  readonly bare: Edits
  readonly spans: Span[] = []
  readonly choices: Choice[] = []
  /** The choices that are not within a text or a date. */
  readonly numbers: Choice[] = []
  readonly rows: Row[] = []
  /** The texts and dates. */
  readonly spelled: Span[] = []
  readonly values = new Map<Span, unknown>()
  /** The length of its log. */
  readonly size: number

  /** @param isValid Whether it passed, and was not discarded. */
  constructor(
    log: Log,
    readonly isValid: boolean,
    readonly evidence: Evidence,
  ) {
    this.size = log.length
    this.trace = traceOf(log)
    this.bare = withoutRefusedTries(this.trace)
    let spelledEnd = 0
    for (const pending = [...this.trace.spans[0].parts].reverse(); pending.length > 0; ) {
      const span = pending.pop() as Span
      const parts = (this.bare.get(span) ?? span).parts as readonly Span[]
      for (let i = parts.length - 1; i >= 0; i--) pending.push(parts[i])
      if (span.range === undefined) {
        if (span.end > span.start) this.spans.push(span)
        const row = rowOf(span)
        if (row !== undefined) this.rows.push(row)
        if (span.node?.tag !== 'hinted' || (span.node as Hinted<unknown>).spell === undefined) continue
        this.spelled.push(span)
        spelledEnd = Math.max(spelledEnd, span.end)
      } else if (span.range.min !== span.range.max && span.range.kind !== 'more') {
        this.choices.push(span as Choice)
        if (span.start >= spelledEnd) this.numbers.push(span as Choice)
      }
    }
  }

  /** The chooser for this case with `edits`. */
  mutant(edits: Edits, source: Source, pool?: Pool): Chooser {
    return new Mutant(this.trace.spans[0], new Map([...this.bare, ...edits]), source, pool)
  }

  /** The text or the date that one of `spelled` drew. */
  valueOf(span: Span): unknown {
    if (!this.values.has(span)) {
      this.values.set(span, new Case(new Follower({ parts: [span] }, new Map())).draw(span.node as Random<unknown>))
    }
    return this.values.get(span)
  }
}
