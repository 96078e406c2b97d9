import { describe } from '../../check/errors.js'
import { refuseLine } from './errors.js'
import type { Line, Settings } from './options.js'
import type { Row } from './rows.js'

type Mark = '.' | ','

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i
/** Groups of three digits, or India's groups of two before the last, then an optional fraction. */
const GROUPED = /^([+-]?[1-9](?:\d{0,2}([.,'’\s])(?:\d{3}\2)*|\d?,(?:\d\d,)+)\d{3})([.,]\d*)?$/
/** One mark, which could be a decimal mark or a thousands separator. */
const TWO_WAYS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/
/** A currency sign before a number, as in `-$5` or `R$ 5`. */
const PREFIXED = /^([+-]?)([A-Z]{0,2}\p{Sc})\s?([+-]?[\d.,].*)$/u
/** A sign or unit after a number, as in `5%`, `5 €` or `5 km/h`. A lone `e` is a broken exponent. */
const SUFFIXED = /^(.*\d)\s?(?![eE]$)([%‰]|[A-Z]{0,2}\p{Sc}|°[CF]?|\p{L}{1,4}[²³]?(?:\/\p{L}{1,3}[²³]?)?)$/u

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

/** A cell as a tidy number and its unit, which is empty if there is none. */
function splitUnit(cell: string): [text: string, unit: string] {
  const text = tidy(cell)
  if (/^[\d.,+-]*$/.test(text)) return [text, '']
  const before = PREFIXED.exec(text)
  if (before) return [before[1] + before[3], before[2]]
  const after = SUFFIXED.exec(text)
  return after ? [after[1], after[2]] : [text, '']
}

/** Whether a cell is a number, with or without a unit. */
export function isValue(cell: string, mark?: Mark): boolean {
  return isNumber(splitUnit(cell)[0], mark)
}

/** Whether some cells show a decimal comma, and none a decimal point. */
export function showDecimalCommas(rows: readonly Row[]): boolean {
  const cells = rows.flatMap((row) => row.cells)
  const show = (mark: Mark, other: Mark): boolean =>
    cells.some((cell) => cell.includes(mark) && isValue(cell, mark) && !isValue(cell, other))
  return show(',', '.') && !show('.', ',')
}

/** Reads the cells of one column, and holds them all to one decimal mark and one unit. */
export class NumberReader {
  /** The decimal mark, once it is given or seen. */
  mark: Mark | undefined
  /** The unit of the first value, which is empty if it has none. */
  unit: string | undefined
  private first: { readonly row: Row; readonly cell: string; readonly advice: string } | undefined
  private count = 0
  private firstMarked: Line | undefined
  /** The first cell like `1,234`, as long as no other has shown what its mark means. */
  private doubt: { readonly row: Row; readonly cell: string } | undefined

  constructor(
    private readonly settings: Settings,
    private readonly delimiter: string | undefined,
    private readonly hasCommasBeside: boolean,
  ) {
    this.mark = settings.decimal
  }

  /** The finite value of a cell. `advice` ends the message if it is no number. */
  read(cell: string, row: Row, advice: string): number {
    const isSettled = this.mark === '.' && this.doubt === undefined && this.unit === ''
    const value = isSettled && PLAIN.test(cell) ? Number(cell) : this.readInFull(cell, row, advice)
    if (!Number.isFinite(value) || (value === 0 && /^[^e]*[1-9]/i.test(cell))) {
      refuseLine(row, `${describe(cell)} is beyond the range of a double`)
    }
    this.count++
    return value
  }

  /** The likely value of a cell, or NaN. It settles nothing. */
  peek(cell: string): number {
    const [text] = splitUnit(cell)
    const value = parse(text, this.mark ?? '.')
    return Number.isNaN(value) ? parse(text, this.mark === ',' ? '.' : ',') : value
  }

  /** Refuses a column whose marks could all be thousands separators. */
  finish(): void {
    // Points group thousands only where commas are decimal, as semicolons or the other columns may show.
    if (this.doubt === undefined || (this.mark === '.' && this.delimiter !== ';' && !this.hasCommasBeside)) return
    this.refuseAmbiguous(this.doubt.cell, this.doubt.row)
  }

  private readInFull(cell: string, row: Row, advice: string): number {
    if (this.unit === '' && /^-?\d+$/.test(cell)) return Number(cell)
    const [text, unit] = splitUnit(cell)
    if (unit !== this.unit && isNumber(text)) this.takeUnit(unit, cell, row, advice)
    const declared = this.settings.decimal
    if (this.delimiter === undefined && !row.text.includes('"') && isNumber(text, declared)) {
      if (text.includes(' '))
        refuseLine(row, "a space may group thousands or part columns; remove it, or set delimiter: ' ' and column")
      if (declared === undefined && text.includes(',')) {
        this.refuseAmbiguous(cell, row, this.mark && !this.doubt && isNumber(text, this.mark) ? [this.mark] : undefined)
      }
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
      if (isTwoWays && this.doubt === undefined) return mark === '.' ? asComma : asPoint
      if (isTwoWays) this.refuseAmbiguous(cell, row)
      if (this.doubt) this.refuseAmbiguous(this.doubt.cell, this.doubt.row, [mark])
      const other = `line ${this.firstMarked.line} has '${this.mark}'`
      refuseLine(row, `${describe(cell)} has the decimal mark '${mark}', but ${other}; use one mark throughout`)
    }
    if (!isTwoWays) this.doubt = undefined
    return mark === '.' ? asPoint : asComma
  }

  private takeUnit(unit: string, cell: string, row: Row, advice: string): void {
    const { first } = this
    if (first === undefined) {
      this.first = { row, cell, advice }
      this.unit = unit
      return
    }
    const mine = { row, cell, advice, unit }
    const theirs = { ...first, unit: this.unit }
    // A first value that is alone with its unit is the likelier fault.
    const [odd, usual] = unit === '' && this.count === 1 ? [theirs, mine] : [mine, theirs]
    const has = odd.unit ? `the unit ${describe(odd.unit)}` : 'no unit'
    const other = `line ${usual.row.line} has ${usual.unit ? describe(usual.unit) : 'none'}`
    refuseLine(odd.row, `${describe(odd.cell)} has ${has}, but ${other}; write every value in one unit${odd.advice}`)
  }

  private refuseAmbiguous(cell: string, row: Row, marks: readonly Mark[] = ['.', ',']): never {
    const [text] = splitUnit(cell)
    const isBare = this.delimiter === undefined && !row.text.includes('"')
    // An index would suggest that the commas part columns.
    const also = (mark: Mark): string =>
      isBare && mark === '.' && this.settings.column === 0 ? ' and leave out column' : ''
    const choices = marks
      .filter((mark) => isNumber(text, mark))
      .map((mark) => `decimal: '${mark}'${also(mark)} to read ${parse(text, mark)}`)
    if (isBare && this.firstMarked === undefined) choices.push("delimiter: ',' and column to read a table")
    return refuseLine(row, `${describe(cell)} is ambiguous; set ${choices.join(', or ')}`)
  }
}
