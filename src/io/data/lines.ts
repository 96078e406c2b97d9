import { refuseLine } from './errors.js'
import type { Line } from './options.js'

/** Cuts text into numbered lines at LF, CRLF or CR. */
export class LineSplitter {
  private rest = ''
  private line = 1
  private afterCr = false

  constructor(
    private readonly maxLength: number,
    private readonly emit: (line: Line) => void,
  ) {}

  /** Emits the lines that `text` completes. With `last`, the unfinished one too. */
  push(text: string, last: boolean): void {
    const lines = (this.rest + (this.afterCr && text[0] === '\n' ? text.slice(1) : text)).split(/\r\n?|\n/)
    if (text !== '') this.afterCr = text.endsWith('\r')
    this.rest = lines.pop() as string
    // DOS tools end a file with Ctrl-Z.
    if (last) lines.push(this.rest.endsWith('\x1a') ? this.rest.slice(0, -1) : this.rest)
    for (const line of lines) {
      this.check(line)
      // Files that were joined have a byte-order mark at each seam.
      this.emit({ line: this.line++, text: line.charCodeAt(0) === 0xfeff ? line.slice(1) : line })
    }
    this.check(this.rest)
  }

  private check(text: string): void {
    if (text.length <= this.maxLength) return
    refuseLine({ line: this.line, text }, `it is longer than ${this.maxLength} characters; raise maxLineLength`)
  }
}
