import { detectDelimiter, splitRows } from './delimiter.js'
import { refuseContent, refuseLine } from './errors.js'
import { isSummary } from './labels.js'
import { findLayout, type Layout } from './layout.js'
import { isNumber, NumberReader } from './numbers.js'
import type { Line, LoadReport, Settings } from './options.js'
import { filledWidth, type Row, RowSplitter } from './rows.js'

/** The layout is decided from this many lines, blank ones aside. */
const HEAD_LINES = 200

/** Takes the rows of a file whose layout is known, and emits the values of its column. */
class Table {
  readonly splitter: RowSplitter
  readonly numbers: NumberReader
  header: Line | undefined
  /** The latest row of data. Under the `footer` option it is read only when another follows. */
  last: Row | undefined
  /** The latest row that was read, which under the `footer` option is the one before `last`. */
  lastRead: Row | undefined
  values = 0
  missing = 0
  private rows = 0
  private first: Row | undefined

  constructor(
    readonly delimiter: string | undefined,
    private readonly layout: Layout,
    private readonly settings: Settings,
    private readonly titles: Line[],
    private readonly emit: (value: number) => void,
  ) {
    this.splitter = new RowSplitter(delimiter, settings)
    this.numbers = new NumberReader(settings.decimal, delimiter)
  }

  push(line: Line): void {
    const row = this.splitter.push(line)
    this.splitter.checkOpen(false)
    if (row === undefined) return
    const isData = this.rows++ >= this.layout.start
    // A title may quote freely, unless its quote has swallowed other lines.
    if (row.misquoted && (isData || row.line < line.line)) {
      refuseLine(row, 'text follows a closing quote; a quote inside a quoted cell must be doubled')
    }
    if (isData) {
      const ready = this.settings.footer ? this.last : row
      this.last = row
      if (ready) this.readValue(ready)
    } else if (row.line === this.layout.header?.line) this.header = { line: row.line, text: row.text }
    else this.titles.push({ line: row.line, text: row.text })
  }

  private readValue(row: Row): void {
    const { index, width, header } = this.layout
    this.first ??= row
    this.lastRead = row
    const { first } = this
    const { length } = row.cells
    // A stray or lost delimiter shifts the cells, so a ragged row is refused even if it reaches the column.
    const misfits = length < width || filledWidth(row) > width
    if (misfits || (width > 1 && length !== first.cells.length)) {
      const expected = misfits
        ? `${header ? 'the header' : 'the table'} has ${width}`
        : `line ${first.line} has ${first.cells.length}`
      const advice = this.advise(row) || '; quote any cell that holds the delimiter, or set delimiter'
      refuseLine(row, `it has ${length} ${length === 1 ? 'cell' : 'cells'}, but ${expected}${advice}`)
    }
    const cell = row.cells[index]
    if (this.settings.missing.includes(cell)) {
      this.missing++
      return
    }
    this.emit(this.numbers.read(cell, row, this.advise(row)))
    this.values++
  }

  private advise(row: Row): string {
    if (row.text[0] === '#' && row.text[1] === ' ') return "; if it is a comment, set comment: '#'"
    // Skipping this row would skip the header too, and with it the column's name.
    if (row !== this.first || typeof this.settings.column === 'string') return ''
    const words = this.delimiter === undefined ? row.cells[0].split(/ +/) : []
    if (words.length > 1 && words.every((word) => isNumber(word))) {
      return "; if spaces part columns, set delimiter: ' ' and column"
    }
    return `; if it is a title or header, set skip: ${row.line}`
  }
}

/** Takes the lines of a file and emits its values. It holds back the first lines until they show the layout. */
export class Scanner {
  private readonly titles: Line[] = []
  private readonly head: Line[] = []
  private delimiter: string | undefined
  private table: Table | undefined

  constructor(
    private readonly settings: Settings,
    private readonly emit: (value: number) => void,
  ) {
    this.delimiter = settings.delimiter
  }

  /** Takes the next line. */
  push(line: Line): void {
    if (this.table) {
      this.table.push(line)
      return
    }
    if (line.text.trim() === '') return
    const declared = this.head.length === 0 ? /^"?sep=([^\w"])"?[\s,;]*$/i.exec(line.text) : null
    if (declared) this.delimiter ??= declared[1]
    if (declared || line.line <= this.settings.skip) this.titles.push(line)
    else if (this.head.push(line) === HEAD_LINES) this.begin()
  }

  /** Ends the file, and tells how it was read. */
  finish(): LoadReport {
    if (this.head.length + this.titles.length === 0) refuseContent('the source is empty')
    const { splitter, numbers, header, delimiter, last, lastRead, values, missing } = this.table ?? this.begin()
    splitter.checkOpen(true)
    numbers.finish()
    if (last && this.settings.footer === undefined && isSummary(last)) {
      refuseLine(last, 'it looks like a summary; set footer: true to leave it out, or footer: false to read it')
    }
    if (lastRead && this.settings.footer && isSummary(lastRead)) {
      refuseLine(lastRead, 'it looks like a summary too, but only the last row can be the footer; remove one of them')
    }
    if (values === 0) {
      const above = header ?? this.titles.at(-1)
      if (missing > 0) refuseContent(`the source holds no numbers: all ${missing} values are missing`)
      if (above) refuseLine(above, 'the source holds no numbers after this line')
      refuseContent('the source holds no numbers')
    }
    const { comments } = splitter
    const footer = last && this.settings.footer ? { line: last.line, text: last.text } : undefined
    return { titles: this.titles, header, footer, delimiter, decimal: numbers.mark ?? '.', values, missing, comments }
  }

  private begin(): Table {
    const { head, settings } = this
    const delimiter = this.delimiter ?? detectDelimiter(head, settings)
    const rows = splitRows(head, delimiter, settings)
    if (rows.length === 0 && head.length === HEAD_LINES) {
      refuseLine(head[0], `no row is complete within ${HEAD_LINES} lines of here; close any open quote, or set skip`)
    }
    const layout = rows.length > 0 ? findLayout(rows, settings) : { start: 0, header: undefined, index: 0, width: 1 }
    this.table = new Table(delimiter, layout, settings, this.titles, this.emit)
    for (const line of head) this.table.push(line)
    return this.table
  }
}
