import type { Source } from '../../../core/state/source.js'
import { anyOf, type Hinted } from '../../choice/hint.js'
import type { Answer } from '../../choice/range.js'
import type { Choice, Span } from '../../choice/trace.js'
import { nudged } from '../explorer/echoes.js'
import { holds } from '../explorer/edges.js'
import { type Edits, setting } from '../replay.js'
import { placeOf } from './constants.js'
import type { Literal } from './guide.js'
import { planOf } from './mutant.js'
import type { Specimen } from './specimen.js'
import type { Operands } from './watcher.js'

// An input often reaches a comparison unchanged. So where one operand shows in the case, the other is put in its place
// (Aschermann et al., "REDQUEEN: Fuzzing with Input-to-State Correspondence", 2019).

/** The most choices, and the most texts, that are searched for an operand. */
const MAX_SEARCHED = 512

const BYTE_ORDERS = [
  [0, 8],
  [8, 0],
  [0, 8, 16, 24],
  [24, 16, 8, 0],
]

type Change = () => Edits | undefined

const isCodeUnit = (x: Literal | undefined): x is number => typeof x === 'number' && x === (x & 0xffff)
const lowered = (text: string): string => text.replace(/[A-Z]/g, (c) => String.fromCharCode(c.charCodeAt(0) + 32))

/** The values that put `to` in the place of `from` in a choice. */
function* valuesFor({ range, value }: Choice, from: Literal, to: Literal): Generator<Answer | undefined> {
  if ('itemAt' in range) {
    if ((range.itemAt as (place: Answer) => unknown)(value) === from) yield placeOf(range, to)
  } else if (typeof from === 'string' || typeof to === 'string') {
    if (`${value}` === from && /^-?\d+$/.test(`${to}`)) yield Number(to)
  } else if (Number(value) === Number(from)) yield to
}

/** The edits that put `to` where two or four bytes in a row spell `from`, in either order. */
function* byteEdits(choices: readonly Choice[], from: number, to: number): Generator<Edits> {
  for (const shifts of BYTE_ORDERS) {
    for (let i = 0; i + shifts.length <= choices.length && from !== (from & 0xff); i++) {
      if (
        !shifts.every(
          (shift, j) => choices[i + j].range.max === 255 && choices[i + j].value === ((from >>> shift) & 0xff),
        )
      )
        continue
      yield setting(...shifts.map((shift, j) => [choices[i + j], (to >>> shift) & 0xff] as const))
    }
  }
}

/** The values that put `to` in the place of `from` in a text or a date. */
function* spellingsFor(current: unknown, from: Literal | undefined, to: Literal): Generator<Literal> {
  if (typeof current !== 'string') {
    if (Number(current) === from) yield to
    return
  }
  if (from === undefined || from === '' || Number.isNaN(from)) {
    yield current + (isCodeUnit(to) ? String.fromCharCode(to) : to)
    return
  }
  const ways = [[`${from}`, `${to}`]]
  if (isCodeUnit(from) && isCodeUnit(to)) ways.push([String.fromCharCode(from), String.fromCharCode(to)])
  for (const [old, word] of ways) {
    const [text, part] = current.includes(old) ? [current, old] : [lowered(current), lowered(old)]
    for (let at = text.indexOf(part), left = 8; at >= 0 && left > 0; at = text.indexOf(part, at + 1), left--) {
      yield current.slice(0, at) + word + current.slice(at + part.length)
    }
  }
  if (from === current.length && typeof to === 'number' && to >= 0 && to <= 0xffff)
    yield current.padEnd(to, current || 'a').slice(0, to)
}

function* changes(specimen: Specimen, from: Literal | undefined, to: Literal, source: Source): Generator<Change> {
  const isExact = source.below(3) > 0
  const numbers = from === undefined ? [] : specimen.numbers.slice(0, MAX_SEARCHED)
  if (Number.isInteger(from) && typeof to === 'number')
    for (const edits of byteEdits(numbers, from as number, to)) yield () => edits
  for (const choice of numbers) {
    for (const value of valuesFor(choice, from as Literal, to)) {
      if (value === undefined || !holds(choice.range, value)) continue
      yield () => setting([choice, isExact || 'itemAt' in choice.range ? value : nudged(source, choice.range, value)])
    }
  }
  const spelling = (span: Span, value: Literal): Change => {
    return () => {
      const node = span.node as Hinted<unknown>
      const choices = node.spell?.(value)
      return choices && new Map([[span, planOf(node, choices, source)]])
    }
  }
  for (const span of specimen.spelled.slice(0, MAX_SEARCHED)) {
    for (const value of spellingsFor(specimen.valueOf(span), from, to)) yield spelling(span, value)
  }
}

/** Edits that put one of `operands` where the other shows in the case, if it does. */
export function replacing(specimen: Specimen, [a, b]: Operands, source: Source): Edits | undefined {
  const all = [
    ...(b === undefined ? [] : changes(specimen, a, b, source)),
    ...(a === undefined ? [] : changes(specimen, b, a, source)),
  ]
  return all.length === 0 ? undefined : anyOf(source, all)()
}
