import { refuseLine } from './errors.js'
import { isLabel, isRemark, standsOut } from './labels.js'
import type { Layout } from './layout.js'
import type { NumberReader } from './numbers.js'
import type { Settings } from './options.js'
import { filledWidth, type Row } from './rows.js'

/** Labels that mark a summary, whatever its value. */
const SUMMARY =
  /^(?:(?:grand |sub-?)?totals?|totale|summe?|somme|suma|gesamt|average|avg|mean|median|合計|合计|итого):?$/iu
/** Words that data may hold too, so they mark a summary only if its value is near the sum or the mean. */
const HINT =
  /(?<!\p{L})(?:(?:sub)?tota+l[es]?|totalt|sum|summ[ae]|soma|all|overall|aggregated?|combined|(?:ins)?gesamt\p{L}*|average|mean|mittelwert|moyenne|всего|итого|总计|總計|합계|[Σ∑])(?!\p{L})/iu
/** What else stands in a block of summaries. */
const STATISTIC = /^(?:n|count|min(?:imum)?|max(?:imum)?|range|mode|sd|std\.? ?(?:dev)?|variance):?$/i
const CREDIT = /^(?:©|copyright\s|(?:sources?|notes?|quelle|fuente)\s?:\s)/i

const labelOf = ({ cells }: Row): string => cells.find((cell) => cell !== '') ?? ''
const digitsOf = (value: number): number => Math.abs(value).toExponential().split('e')[0].replace('.', '').length
const follows = (row: Row, above: Row): boolean => row.line === above.line + above.text.split('\n').length

/** The number of rows that the `footer` option leaves out. */
export const footerRows = ({ footer }: Settings): number => Number(footer ?? 0)

/** Keeps the totals of a column, and refuses summaries and notes that would pass for its values. */
export class FooterGuard {
  private count = 0
  private nonzero = 0
  private sum = 0
  private largest = 0

  constructor(
    private readonly layout: Layout,
    private readonly numbers: NumberReader,
    private readonly settings: Settings,
  ) {}

  /** Takes a value that has data below it, and refuses it if it is a subtotal. */
  add(value: number, row: Row): void {
    if (this.nonzero > 1 && Math.abs(value - this.sum) < 1e-9 * Math.abs(value) && !this.isOff()) {
      const label = labelOf(row)
      if (SUMMARY.test(label)) {
        const canSkip = this.settings.comment === undefined && row.text.startsWith(label)
        const remedy = canSkip ? `set comment: '${label}' to leave out such rows` : 'remove such rows'
        refuseLine(row, `it looks like a subtotal; ${remedy}, or set footer: false to read them`)
      }
    }
    this.count++
    if (value !== 0) this.nonzero++
    this.sum += value
    this.largest = Math.max(this.largest, Math.abs(value))
  }

  /** Refuses `rows[at]` if a footer starts there. `rows` end the file, and those before `at` have been added. */
  check(rows: readonly Row[], at: number): void {
    const row = rows[at]
    const below = rows.slice(at + 1)
    if (!below.every((other) => this.mayFollow(other))) return
    const isNote = this.isNote(row)
    if (!isNote && !this.isSummary(row, rows.slice(0, at), below)) return
    if (this.isOff() && !isNote && !below.some((other) => this.isNote(other))) return
    const count = footerRows(this.settings) + rows.length - at
    const leave = count === 1 ? 'footer: true to leave it out' : `footer: ${count} to leave out the last ${count} rows`
    if (isNote) refuseLine(row, `it looks like a note below the data; set ${leave}, or correct it`)
    const keep = count === 1 ? 'footer: false' : 'remove the rows below it and set footer: false'
    refuseLine(row, `it looks like a summary or a note; set ${leave}, or ${keep} to read it`)
  }

  private isOff(): boolean {
    return this.settings.footer === false || this.settings.footer === 0
  }

  private cellOf(row: Row): string {
    return row.cells[this.layout.index] ?? ''
  }

  private isMissing(row: Row): boolean {
    return row.cells.length >= this.layout.width && this.settings.missing.includes(this.cellOf(row))
  }

  /** Whether a row is text that could not be read as a value. */
  private isNote(row: Row): boolean {
    const { width } = this.layout
    const label = labelOf(row)
    if (this.count === 0 || this.isMissing(row)) return false
    const misfits = row.cells.length < width || filledWidth(row) > width
    if (!Number.isNaN(this.numbers.peek(this.cellOf(row)))) return misfits && CREDIT.test(label)
    const isProse = /\p{L}/u.test(label) && /\s/.test(label) && (width > 1 || isLabel(label))
    return isRemark(row) || CREDIT.test(label) || (filledWidth(row) === 1 && isProse) || (misfits && !/\d/.test(label))
  }

  private mayFollow(row: Row): boolean {
    const label = labelOf(row)
    const value = this.numbers.peek(this.cellOf(row))
    if (Number.isNaN(value) || [SUMMARY, STATISTIC, CREDIT].some((words) => words.test(label))) return true
    return isLabel(label) && (this.rounds(this.sum, row) || this.rounds(this.sum / this.count, row))
  }

  /** Whether the value of a row is `exact`, as far as its decimals go. */
  private rounds(exact: number, row: Row): boolean {
    const value = this.numbers.peek(this.cellOf(row))
    const decimals = String(value).split('.')[1]?.length ?? 0
    const slack = decimals > 0 || Math.abs(value) >= 100 ? Number(`5e-${decimals + 1}`) : 0
    return Math.abs(value - exact) <= slack + 1e-9 * Math.abs(exact)
  }

  private isSummary(row: Row, above: readonly Row[], below: readonly Row[]): boolean {
    const { sum, count } = this
    const label = labelOf(row)
    const value = this.numbers.peek(this.cellOf(row))
    const isNear = [sum, sum / count].some((exact) => Math.abs(value - exact) <= 0.01 * Math.abs(exact))
    if (SUMMARY.test(label)) return isNear || !below.some((other) => this.isMissing(other))
    if (Number.isNaN(value) || above.length === 0 || this.isMissing(row)) return false
    const isFirstWith = (words: RegExp): boolean => words.test(label) && !above.some((one) => words.test(labelOf(one)))
    if (isFirstWith(CREDIT)) return true
    if (this.nonzero < 2 || value === 0) return false
    if (isNear && isFirstWith(HINT)) return true

    // The less likely the arithmetic is by chance, the less the row has to stand out.
    const keyOf = ({ cells }: Row): string => cells[this.layout.index === 0 ? 1 : 0] ?? ''
    const [key, keys] = [keyOf(row), above.map(keyOf)]
    const breaksKeys = key === '' ? !keys.includes('') : isLabel(key) && !keys.some(isLabel)
    if (!this.rounds(sum, row)) return breaksKeys && digitsOf(value) > 2 && this.rounds(sum / count, row)
    if (breaksKeys) return true
    if (key !== '' && !isLabel(key)) return false
    if (this.nonzero > 3 && digitsOf(value) > 2 && Math.abs(value) > 2 * this.largest) return true
    if (Number.isInteger(value) && Math.abs(value) < 20) return false
    const isApart = !follows(row, above[above.length - 1]) && above.slice(1).every((one, i) => follows(one, above[i]))
    return isApart || standsOut(key, keys)
  }
}
