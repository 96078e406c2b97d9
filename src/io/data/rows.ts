import { refuseLine } from './errors.js'
import type { Line, Settings } from './options.js'

/** A record of a table. Its `line` is the first of the lines it spans. */
export interface Row extends Line {
  /** Without quotes and outer spaces. */
  readonly cells: readonly string[]
  /** Whether text follows a closing quote, which leaves the cells in doubt. */
  readonly misquoted: boolean
}

/** The number of cells up to the last that is not empty. */
export function filledWidth({ cells }: Row): number {
  let width = cells.length
  while (width > 0 && cells[width - 1] === '') width--
  return width
}

/** Joins lines into rows and cuts them into cells, as in RFC 4180, with spaces allowed around quotes. */
export class RowSplitter {
  /** The number of lines that the `comment` option left out. */
  comments = 0
  /** The row so far, while a quote is open. */
  open: Line | undefined
  private cells: string[] = []
  private quoted = ''
  private misquoted = false

  constructor(
    private readonly delimiter: string | undefined,
    private readonly settings: Settings,
  ) {}

  /** The row that this line completes, unless it is blank or a comment. */
  push({ line, text }: Line): Row | undefined {
    const { delimiter, open } = this
    if (open === undefined) {
      const { comment } = this.settings
      if (comment !== undefined && text.trimStart().startsWith(comment)) {
        this.comments++
        return undefined
      }
      this.cells = []
      this.misquoted = false
    }
    const whole = open ? `${open.text}\n${text}` : text
    const first = open ? open.line : line
    let inQuotes = open !== undefined
    let at = 0
    while (at <= text.length) {
      if (inQuotes) {
        at = this.readQuoted(text, at)
        if (at < 0) {
          this.open = { line: first, text: whole }
          return undefined
        }
      }
      // Runs of spaces align columns, so they count as one delimiter.
      if (delimiter === ' ' && !inQuotes) while (text[at] === ' ') at++
      let end = delimiter === undefined ? -1 : text.indexOf(delimiter, at)
      if (end < 0) end = text.length
      const cell = text.slice(at, end).trim()
      if (inQuotes) {
        this.misquoted ||= cell !== ''
        this.cells.push(this.quoted.trim() + cell)
        inQuotes = false
      } else if (cell[0] === '"') {
        this.quoted = ''
        inQuotes = true
        end = text.indexOf('"', at)
      } else if (cell !== '' || delimiter !== ' ') this.cells.push(cell)
      at = end + 1
    }
    this.open = undefined
    const row = { line: first, text: whole, cells: this.cells, misquoted: this.misquoted }
    // Spreadsheets save a blank row as bare delimiters, but a lone "" is how a missing value is written.
    return filledWidth(row) > 0 || whole.trim() === '""' ? row : undefined
  }

  /** Refuses an open quote that has run past the length limit, or to the end of the file. */
  checkOpen(atEnd: boolean): void {
    const { open } = this
    if (open === undefined) return
    if (atEnd) refuseLine(open, 'a quote is never closed')
    const limit = this.settings.maxLineLength
    if (open.text.length <= limit) return
    refuseLine(open, `a quote is still open after ${limit} characters; close it, or raise maxLineLength`)
  }

  /** Returns the position after the closing quote, or -1 if the cell goes on in the next line. */
  private readQuoted(text: string, from: number): number {
    for (let at = from; ; ) {
      const quote = text.indexOf('"', at)
      this.quoted += quote < 0 ? `${text.slice(at)}\n` : text.slice(at, quote)
      if (quote < 0) return -1
      if (text[quote + 1] !== '"') return quote + 1
      this.quoted += '"'
      at = quote + 2
    }
  }
}
