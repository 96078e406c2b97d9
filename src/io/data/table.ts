import { refuseLine } from './errors.js'
import { FooterGuard, footerRows } from './footer.js'
import type { Layout } from './layout.js'
import { isValue, type NumberReader } from './numbers.js'
import type { Line, Settings } from './options.js'
import { filledWidth, type Row, RowSplitter } from './rows.js'

/** A footer is looked for in this many last rows, or up to twice as many. */
const TAIL_ROWS = 32

const lineOf = ({ line, text }: Line): Line => ({ line, text })

/** Takes the rows of a file whose layout is known, and emits the values of its column. */
export class Table {
  readonly splitter: RowSplitter
  readonly titles: Line[] = []
  header: Line | undefined
  footers: Line[] | undefined
  values = 0
  missing = 0
  private readonly guard: FooterGuard
  /** The latest rows, which wait until it is known whether they end the file. */
  private readonly tail: Row[] = []
  private rows = 0
  private first: Row | undefined

  constructor(
    readonly delimiter: string | undefined,
    private readonly layout: Layout,
    readonly numbers: NumberReader,
    private readonly settings: Settings,
    private readonly emit: (value: number) => void,
  ) {
    this.splitter = new RowSplitter(delimiter, settings)
    this.guard = new FooterGuard(layout, numbers, settings)
  }

  push(line: Line): void {
    const row = this.splitter.push(line)
    this.splitter.checkOpen(false)
    if (row === undefined) return
    if (row.line < line.line) this.checkJoined(row, line.line)
    if (this.rows++ < this.layout.start) {
      if (row.line === this.layout.header?.line) this.header = lineOf(row)
      else this.titles.push(lineOf(row))
    } else if (this.tail.push(row) === footerRows(this.settings) + 2 * TAIL_ROWS) {
      for (const ready of this.tail.splice(0, TAIL_ROWS)) this.readValue(ready)
    }
  }

  /** Reads the last rows. */
  finish(): void {
    const { tail } = this
    this.splitter.checkOpen(true)
    const footers = tail.splice(Math.max(0, tail.length - footerRows(this.settings)))
    if (footers.length > 0) this.footers = footers.map(lineOf)
    tail.forEach((row, at) => {
      this.guard.check(tail, at)
      this.readValue(row)
    })
    this.numbers.finish()
  }

  private checkQuotes(row: Row): void {
    if (row.misquoted) refuseLine(row, 'text follows a closing quote; a quote inside a quoted cell must be doubled')
  }

  /** Refuses a row of several lines if a stray quote has swallowed other rows. */
  private checkJoined(row: Row, end: number): void {
    this.checkQuotes(row)
    const { delimiter } = this
    if (delimiter === undefined) return
    const lines = row.text.split('\n').flatMap((text) => (text.trim() === '' ? [] : [text.split(delimiter)]))
    if (!lines.every((cells) => cells.length === row.cells.length && isValue(cells[this.layout.index] ?? ''))) return
    refuseLine(
      row,
      `a quote joins the rows from here to line ${end}; put a cell that starts with a quote in quotes, and double its own`,
    )
  }

  private readValue(row: Row): void {
    const { index, width, header } = this.layout
    this.checkQuotes(row)
    this.first ??= row
    const { first } = this
    const { length } = row.cells
    // A stray or lost delimiter shifts the cells, so a ragged row is refused even if it reaches the column.
    const misfits = length < width || filledWidth(row) > width
    if (misfits || (width > 1 && length !== first.cells.length)) {
      const usual = misfits ? width : first.cells.length
      const model = misfits ? (header ? 'the header' : 'the table') : `line ${first.line}`
      const remedy = length < usual ? 'add the cells that it lacks' : 'quote any cell that holds the delimiter'
      const advice = isValue(row.cells[index] ?? '') ? this.adviseOnHeader(row) : this.advise(row)
      refuseLine(
        row,
        `it has ${length} ${length === 1 ? 'cell' : 'cells'}, but ${model} has ${usual}; ${remedy}${advice}`,
      )
    }
    const cell = row.cells[index]
    if (this.settings.missing.includes(cell)) {
      this.missing++
      return
    }
    const value = this.numbers.read(cell, row, this.advise(row))
    this.guard.add(value, row)
    this.emit(value)
    this.values++
  }

  /** A first row that holds a value and does not fit casts doubt on the header. */
  private adviseOnHeader(row: Row): string {
    const { header } = this
    const { column, header: isDeclared } = this.settings
    if (row !== this.first || !header || isDeclared || typeof column === 'string') return ''
    // The extra cells may be decimals behind unquoted commas, which would be lost in silence without the header.
    if (this.delimiter === ',' && this.layout.width > 1 && row.cells.length > this.layout.width) return ''
    return `; if line ${header.line} is a title, set skip: ${header.line}`
  }

  private advise(row: Row): string {
    if (row.text[0] === '#' && row.text[1] === ' ') return "; if it is a comment, set comment: '#'"
    // Skipping this row would skip the header too, and with it the column's name.
    if (row !== this.first || typeof this.settings.column === 'string') return ''
    const words = this.delimiter === undefined ? row.cells[0].split(/ +/) : []
    if (words.length > 1 && words.every((word) => isValue(word))) {
      return "; if spaces part columns, set delimiter: ' ' and column"
    }
    // Under `header: true`, the line after those skipped is left out too.
    return `; if it is a title or header, set skip: ${this.settings.header ? row.line - 1 : row.line}`
  }
}
