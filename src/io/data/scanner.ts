import { detectDelimiter, splitRows } from './delimiter.js'
import { refuseContent, refuseLine } from './errors.js'
import { findLayout } from './layout.js'
import { NumberReader, showDecimalCommas } from './numbers.js'
import type { Line, LoadReport, Settings } from './options.js'
import { Table } from './table.js'

/** The layout is decided from this many lines, aside from blank ones and those that end inside quotes. */
const HEAD_LINES = 200

/** Whether lines start as JSON does. One line of it above a table is a title. */
function isJson(lines: readonly Line[]): boolean {
  const texts = lines.map((line) => line.text.trim())
  if (!/^(?:\{\s*"|\[\s*(?:[[{"]|-?[\d.]+\s*,))/.test(texts.slice(0, 2).join(''))) return false
  return /[[{,]$/.test(texts[0]) || /[\]}]$/.test(texts[texts.length - 1])
}

/** Takes the lines of a file and emits its values. It holds back the first lines until they show the layout. */
export class Scanner {
  private readonly titles: Line[] = []
  private readonly head: Line[] = []
  private delimiter: string | undefined
  private table: Table | undefined
  private counted = 0
  private inQuotes = false
  /** The characters in those lines of `head` that were not counted. */
  private quoted = 0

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
    else this.hold(line)
  }

  /** Ends the file, and tells how it was read. */
  finish(): LoadReport {
    if (this.head.length + this.titles.length === 0) refuseContent('the source is empty')
    const table = this.table ?? this.begin()
    table.finish()
    const { splitter, numbers, header, footers, delimiter, values, missing } = table
    const titles = [...this.titles, ...table.titles]
    if (values === 0) {
      const above = header ?? titles.at(-1)
      if (missing > 0) refuseContent(`the source holds no numbers: all ${missing} values are missing`)
      if (footers) refuseContent('the source holds no numbers above the footer')
      if (above) refuseLine(above, 'the source holds no numbers after this line')
      refuseContent('the source holds no numbers')
    }
    const { comments } = splitter
    const report = {
      titles,
      header,
      footer: footers?.at(-1),
      delimiter,
      decimal: numbers.mark ?? '.',
      values,
      missing,
      comments,
    }
    return { ...report, ...(footers && { footers }), ...(numbers.unit ? { unit: numbers.unit } : {}) }
  }

  private hold(line: Line): void {
    this.head.push(line)
    if (line.text.split('"').length % 2 === 0) this.inQuotes = !this.inQuotes
    if (this.inQuotes && this.quoted <= this.settings.maxLineLength) this.quoted += line.text.length
    else if (++this.counted === HEAD_LINES) this.begin()
  }

  private begin(): Table {
    const { head, settings } = this
    if (settings.comment === undefined && isJson(head)) {
      refuseContent('the source is JSON; save it as CSV, or parse it and give its numbers to empirical')
    }
    const delimiter = this.delimiter ?? detectDelimiter(head, settings)
    const rows = splitRows(head, delimiter, settings)
    if (rows.length === 0 && this.counted === HEAD_LINES && this.quoted <= settings.maxLineLength) {
      refuseLine(head[0], `no row is complete within ${HEAD_LINES} lines of here; close any open quote, or set skip`)
    }
    const layout = rows.length > 0 ? findLayout(rows, settings) : { start: 0, header: undefined, index: 0, width: 1 }
    const numbers = new NumberReader(settings, delimiter, showDecimalCommas(rows.slice(layout.start)))
    this.table = new Table(delimiter, layout, numbers, settings, this.emit)
    for (const line of head) this.table.push(line)
    return this.table
  }
}
