import type { Row } from './rows.js'

/** What programs and people write in place of a value. */
const NO_VALUE =
  /^(?:[+-]?(?:nan|inf|infinity)|n[./]?[ad]\.?|<na>|\\n|null|nil|none|undefined|missing|unknown|true|false|err(?:or)?|fail(?:ed)?|timed? ?out|#[a-z/\d]+[!?]|#n\/?[av]|err:\d+)$/i
/** A number behind a word, a stray letter or a currency code, like `about 1.5`, `O5` or `USD 12`. Names like `p95` pass. */
const DAMAGED = /^(?:\p{L}+[\s$=:;]*-?\d*[.,]\d[\d.,]*\s?\p{L}{0,3}|[OolI]\d+|(?:[A-Z]{3}\s|\p{L}{1,2}\$\s?)-?\d+)$/u

/** Whether a cell reads as a title or a column's name, and not as a value that is damaged or missing. */
export function isLabel(cell: string): boolean {
  return /^[^\p{L}\p{N}]*\p{L}/u.test(cell) && !NO_VALUE.test(cell) && !DAMAGED.test(cell)
}

/** Whether a label is one word, perhaps with a unit as in `time (ms)`, and so more like a column's name than a title. */
export function isShortName(label: string): boolean {
  return /^[\p{L}\p{M}\p{N}_.-]+(?: ?[([]\S+[)\]])?$/u.test(label)
}

/** Whether a line above the data is a comment or a rule. `#N/A` and `#17` are neither. */
export function isRemark({ text }: Row): boolean {
  return /^\s*(?:#+(?:\s|$)|\/\/|%\s|[-=*_]{4,}\s*$)/.test(text)
}

/** Whether a label is written unlike all the others: in another case or script, with other marks, or twice as long. */
export function standsOut(label: string, others: readonly string[]): boolean {
  const traits = [/^\p{Lu}/u, /^\p{Lu}{2,}$/u, /^\p{Lo}/u, /\d/, /:$/, /^[^\p{L}\p{N}]/u]
  const isOdd = (trait: RegExp): boolean => others.every((other) => trait.test(other) !== trait.test(label))
  return traits.some(isOdd) || others.every((other) => label.length >= 2 * other.length + 2)
}

/** The indices of the cells that hold `name`. Case, inner spaces and a leading `#` count only if that finds some. */
export function findName({ cells }: Row, name: string): number[] {
  const fold = (text: string): string =>
    text.normalize('NFKC').replace(/^#/, '').replace(/\s+/g, ' ').trim().toLowerCase()
  const exact = cells.flatMap((cell, i) => (cell === name ? [i] : []))
  return exact.length > 0 ? exact : cells.flatMap((cell, i) => (fold(cell) === fold(name) ? [i] : []))
}
