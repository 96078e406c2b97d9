import { describe } from '../../check/errors.js'
import { refuseLine } from './errors.js'
import type { Line } from './options.js'
import type { Row } from './rows.js'

type Mark = '.' | ','

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i
/** Groups of three digits, or India's groups of two before the last, then an optional fraction. */
const GROUPED = /^([+-]?[1-9](?:\d{0,2}([.,'’\s])(?:\d{3}\2)*|\d?,(?:\d\d,)+)\d{3})([.,]\d*)?$/
/** One mark, which could be a decimal mark or a thousands separator. */
const TWO_WAYS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/

/** Drops invisible marks, and turns typographic minus signs and full-width digits into ASCII. */
function tidy(cell: string): string {
  return cell
    .replace(/[\u200b\u200e\u200f\u202a-\u202e\u2060]/g, '')
    .replace(/[\u2212\u2010-\u2013\ufe63\uff0d]/g, '-')
    .replace(/[\uff0b-\uff19]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .trim()
}

/** The value of a tidy cell under a decimal mark, or NaN. */
function parse(text: string, mark: Mark): number {
  const plain = mark === '.' ? text : text.includes('.') ? '' : text.replace(',', '.')
  if (PLAIN.test(plain)) return Number(plain)
  const [, whole, , fraction = mark] = GROUPED.exec(text) ?? []
  if (whole === undefined || whole.includes(mark) || whole.includes('\t') || fraction[0] !== mark) return Number.NaN
  return Number(`${whole.replace(/[^\d-]/g, '')}.${fraction.slice(1)}`)
}

/** Whether a cell is a number under `mark`, or under either mark if there is none. */
export function isNumber(cell: string, mark?: Mark): boolean {
  const text = tidy(cell)
  return mark ? !Number.isNaN(parse(text, mark)) : isNumber(text, '.') || isNumber(text, ',')
}

/** Reads the cells of one column, and holds them all to one decimal mark. */
export class NumberReader {
  /** The decimal mark, once it is given or seen. */
  mark: Mark | undefined
  private firstMarked: Line | undefined
  /** The first cell like `1,234`, as long as no other has shown what its mark means. */
  private doubt: { readonly row: Row; readonly cell: string } | undefined

  constructor(
    private readonly declared: Mark | undefined,
    private readonly delimiter: string | undefined,
  ) {
    this.mark = declared
  }

  /** The finite value of a cell. `advice` ends the message if it is no number. */
  read(cell: string, row: Row, advice: string): number {
    const isSettled = this.mark === '.' && this.doubt === undefined
    const value = isSettled && PLAIN.test(cell) ? Number(cell) : this.readInFull(cell, row, advice)
    if (!Number.isFinite(value) || (value === 0 && /^[^e]*[1-9]/i.test(cell))) {
      refuseLine(row, `${describe(cell)} is beyond the range of a double`)
    }
    return value
  }

  /** Refuses a column whose marks could all be thousands separators. */
  finish(): void {
    // Points group thousands only where commas are decimal, and a semicolon is the sign of such a file.
    if (this.doubt === undefined || (this.mark === '.' && this.delimiter !== ';')) return
    this.refuseAmbiguous(this.doubt.cell, this.doubt.row)
  }

  private readInFull(cell: string, row: Row, advice: string): number {
    if (/^-?\d+$/.test(cell)) return Number(cell)
    const text = tidy(cell)
    const { declared } = this
    if (this.delimiter === undefined && !row.text.includes('"') && isNumber(text, declared)) {
      if (text.includes(' '))
        refuseLine(row, "a space may group thousands or part columns; remove it, or set delimiter: ' ' and column")
      if (declared === undefined && text.includes(',')) this.refuseAmbiguous(cell, row)
    }
    if (declared !== undefined) {
      const value = parse(text, declared)
      if (!Number.isNaN(value)) return value
      if (isNumber(text)) refuseLine(row, `${describe(cell)} is not a number with decimal: '${declared}'`)
    }
    const [asPoint, asComma] = [parse(text, '.'), parse(text, ',')]
    if (Number.isNaN(asPoint) && Number.isNaN(asComma)) {
      const what = cell === '' ? 'the cell is empty' : `${describe(cell)} is not a finite decimal number`
      refuseLine(row, `${what}; correct it, or list it in missing to leave such rows out${advice}`)
    }
    if (!/[.,]/.test(text)) return asPoint
    const isTwoWays = TWO_WAYS.test(text)
    const mark = Number.isNaN(asPoint) || (isTwoWays && text.includes(',')) ? ',' : '.'
    if (this.firstMarked === undefined) {
      this.firstMarked = row
      this.mark = mark
      this.doubt = { row, cell }
    } else if (mark !== this.mark) {
      if (isTwoWays) this.refuseAmbiguous(cell, row)
      if (this.doubt) this.refuseAmbiguous(this.doubt.cell, this.doubt.row)
      const other = `line ${this.firstMarked.line} has '${this.mark}'`
      refuseLine(row, `${describe(cell)} has the decimal mark '${mark}', but ${other}; use one mark throughout`)
    }
    if (!isTwoWays) this.doubt = undefined
    return mark === '.' ? asPoint : asComma
  }

  private refuseAmbiguous(cell: string, row: Row): never {
    const choices = (['.', ','] as const)
      .filter((mark) => isNumber(cell, mark))
      .map((mark) => `decimal: '${mark}' to read ${parse(tidy(cell), mark)}`)
    if (this.delimiter === undefined && !row.text.includes('"'))
      choices.push("delimiter: ',' and column to read a table")
    return refuseLine(row, `${describe(cell)} is ambiguous; set ${choices.join(', or ')}`)
  }
}
