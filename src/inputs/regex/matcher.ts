import { holds } from '../ranges.js'
import { type Cell, outside, within } from './cell.js'
import {
  type Captures,
  type Look,
  type Pattern,
  type Reference,
  type Repeat,
  spanOf,
  withoutGroups,
} from './pattern.js'
import type { Bounds } from './unicode.js'

/** That an assertion is true, or false, at a place in the text. */
export interface Claim {
  readonly look: Look
  readonly at: number
  readonly captures: Captures
  readonly isTrue: boolean
}

/** What a match rests on: a cell that is in a set, or an inner assertion. */
export type Reason = Claim | { readonly cell: Cell; readonly set: Bounds }

/** A list that threads share, with the latest item first. */
export type Chain<A> = { readonly head: A; readonly tail: Chain<A> } | undefined

/** Whether to match what every engine does, what any engine may, or what the cells could be changed into. */
export type Mode = 'sure' | 'possible' | 'changed'

type Task =
  | Pattern
  | { readonly kind: 'turned'; readonly repeat: Repeat; readonly turns: number; readonly from: number }
  | { readonly kind: 'captured'; readonly index: number; readonly from: number }

/** One way through a pattern. It is a match once no task is left. */
export interface Thread {
  tasks: Chain<Task>
  at: number
  captures: Captures
  reasons: Chain<Reason>
}

const lower = (point: number): number => (point > 64 && point < 91 ? point + 32 : point)
/** Whether a character may have another case past ASCII, as k and s do. */
const mayFold = (point: number): boolean => point > 127 || lower(point) === 107 || lower(point) === 115

/**
 * A backtracking matcher with ECMAScript's semantics, over the cells of a draft. It stands in for the engine's, whose
 * Unicode tables vary. Its stack is on the heap and its work is counted, so it gives up at the same step everywhere.
 */
export class Matcher {
  /** @param fuel The steps that it may take. Once that is below 0, its answers mean nothing. */
  constructor(
    readonly cells: readonly Cell[],
    public fuel: number,
  ) {}

  /** The matches of the inside of an assertion, in the order in which an engine finds them. */
  *matches({ look, at, captures }: Omit<Claim, 'isTrue'>, mode: Mode): Generator<Thread, undefined> {
    const waiting: Thread[] = [{ tasks: { head: look.part, tail: undefined }, at, captures, reasons: undefined }]
    for (let thread = waiting.pop(); thread !== undefined; thread = waiting.pop()) {
      let isAlive = true
      while (isAlive && thread.tasks !== undefined) {
        if (--this.fuel < 0) return
        const task: Task = thread.tasks.head
        thread.tasks = thread.tasks.tail
        isAlive = this.step(task, thread, waiting, look.isBehind, mode)
      }
      if (isAlive) yield thread
    }
  }

  /** Whether `claim` is right on every engine. */
  confirms(claim: Claim): boolean {
    const wantsMatch = claim.isTrue !== claim.look.isNegative
    return this.matches(claim, wantsMatch ? 'sure' : 'possible').next().done !== wantsMatch
  }

  /** Does one task, and tells whether the thread lives. Other ways to do it go to `waiting`. */
  step(task: Task, thread: Thread, waiting: Thread[], isBehind: boolean, mode: Mode): boolean {
    const push = (head: Task, onto = thread): Thread => {
      onto.tasks = { head, tail: onto.tasks }
      return onto
    }
    switch (task.kind) {
      case 'set':
        return this.consume(task, thread, isBehind, mode)
      case 'look':
        return this.look(task, thread, mode)
      case 'reference':
        return this.reference(task, thread, isBehind, mode)
      case 'sequence':
        for (let i = 0; i < task.parts.length; i++) push(task.parts[isBehind ? i : task.parts.length - 1 - i])
        return true
      case 'either':
        for (let i = task.parts.length - 1; i >= 0; i--) waiting.push(push(task.parts[i], { ...thread }))
        return false
      case 'group':
        push({ kind: 'captured', index: task.index, from: thread.at })
        push(task.part)
        return true
      case 'captured': {
        const span: [number, number] = isBehind ? [thread.at, task.from] : [task.from, thread.at]
        thread.captures = { ...thread.captures, [task.index]: span }
        return true
      }
      case 'repeat':
        push({ kind: 'turned', repeat: task, turns: 0, from: -1 })
        return true
      case 'turned': {
        const { repeat, turns, from } = task
        if (turns > repeat.min && from === thread.at) return false
        if (turns === repeat.max) return true
        const again = { ...thread, captures: withoutGroups(thread.captures, repeat.part) }
        push(repeat.part, push({ kind: 'turned', repeat, turns: turns + 1, from: thread.at }, again))
        if (turns < repeat.min) waiting.push(again)
        else if (repeat.isLazy) waiting.push(again, thread)
        else waiting.push(thread, again)
        return false
      }
    }
  }

  consume(set: Bounds, thread: Thread, isBehind: boolean, mode: Mode): boolean {
    const cell = this.cells[isBehind ? --thread.at : thread.at++]
    if (cell === undefined) return false
    thread.reasons = { head: { cell, set }, tail: thread.reasons }
    return mode === 'changed' ? within(cell.ranges)(set.sure).length > 0 : holds(set[mode], cell.point)
  }

  look(look: Look, thread: Thread, mode: Mode): boolean {
    const claim = { look, at: thread.at, captures: thread.captures, isTrue: true }
    thread.reasons = { head: claim, tail: thread.reasons }
    if (mode === 'changed') {
      // The claim is left to a later repair, unless it is an anchor that no change can make true.
      const cell = this.cells[look.isBehind ? thread.at - 1 : thread.at]
      return !(look.anchor && cell && outside(cell.ranges)((look.part as Bounds).possible).length === 0)
    }
    const opposite = mode === 'sure' ? 'possible' : 'sure'
    const match = this.matches(claim, look.isNegative ? opposite : mode).next().value
    if (match !== undefined) thread.captures = match.captures
    return (match === undefined) === look.isNegative
  }

  reference(reference: Reference, thread: Thread, isBehind: boolean, mode: Mode): boolean {
    const [from, to] = spanOf(reference, thread.captures)
    for (let i = 0; i < to - from; i++) {
      const original = this.cells[isBehind ? to - 1 - i : from + i]
      const { point } = original
      const other = this.cells[isBehind ? thread.at - 1 : thread.at]?.point
      const isUnsure = mode === 'possible' && Math.max(point, other) > 127 && mayFold(point) && mayFold(other)
      const wanted = reference.ignoresCase && (isUnsure || lower(point) === lower(other)) ? other : point
      const only = [[wanted, wanted]] as const
      this.fuel--
      if (!this.consume({ sure: only, possible: only }, thread, isBehind, mode)) return false
    }
    return true
  }
}
