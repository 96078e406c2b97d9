import { checkFunction, checkInteger, checkNames } from '../../check/arguments.js'
import { refuseType } from '../../check/errors.js'
import type { EmpiricalOptions } from '../../dist/empirical/types.js'
import { isSignal } from '../signal.js'

/** The name that starts every message of the reader. */
export const FN = 'loadEmpirical'

/** A path (Node only), a `file:`, `http(s):`, `blob:` or `data:` URL as text or as a `URL`, or a `Blob` or `File`. */
export type DataSource = string | { readonly href: string } | { readonly size: number; stream(): unknown }

/** A line of a file, counted from 1. */
export interface Line {
  readonly line: number
  readonly text: string
}

/** How a file was read. It accounts for every line that holds more than spaces and delimiters. */
export interface LoadReport {
  /** The lines above the data, other than the header: titles, comments, `sep=` and those under `skip`. */
  readonly titles: readonly Line[]
  readonly header: Line | undefined
  /** The last row, if the `footer` option left it out. */
  readonly footer: Line | undefined
  /** All the rows that the `footer` option left out, if any. */
  readonly footers?: readonly Line[]
  /** The sign or unit that every value has, such as `%`, `$` or `ms`. Values are read as written: `12%` is 12. */
  readonly unit?: string
  /** Undefined for one number a line. */
  readonly delimiter: string | undefined
  readonly decimal: '.' | ','
  /** The number of values read. */
  readonly values: number
  /** The number of rows left out by the `missing` option. */
  readonly missing: number
  /** The number of lines left out by the `comment` option. */
  readonly comments: number
}

/** The options of `loadEmpirical`: those of `empirical`, and those that say how to read the file. */
export interface LoadOptions extends EmpiricalOptions {
  /** A name in the header, or an index from 0. Needed if there are several columns. */
  readonly column?: string | number
  /** The decimal mark. The other mark may then group thousands. By default the values must make it plain. */
  readonly decimal?: '.' | ','
  /** One character. By default a tab, semicolon, bar or comma is detected. */
  readonly delimiter?: string
  /**
   * Whether the first line, after `skip`, is a header. By default titles and a header are detected, so an unknown word
   * in place of the very first value passes for a header. `false` makes that an error.
   */
  readonly header?: boolean
  /**
   * The number of rows to leave out at the end, at most 1,000; `true` is 1. By default last rows that look like a
   * total are an error. `false` or 0 reads them.
   */
  readonly footer?: boolean | number
  /** The number of lines to pass over at the top, at most 1,000. */
  readonly skip?: number
  /** Cells whose rows are left out, such as `['', 'NA']`. By default each is an error. */
  readonly missing?: readonly string[]
  /** Lines that start with this text are left out, wherever they stand. */
  readonly comment?: string
  /** The most characters in a line, or in a row with quoted line breaks. Default 65,536. */
  readonly maxLineLength?: number
  /** An `AbortSignal` that stops the reading. */
  readonly signal?: { readonly aborted: boolean; throwIfAborted(): void }
  /** Called once, on success, with how the file was read and which lines were not taken as data. */
  readonly onReport?: (report: LoadReport) => void
}

/** Checked options, with their defaults. */
export type Settings = LoadOptions & Required<Pick<LoadOptions, 'skip' | 'missing' | 'maxLineLength'>>

/** Checks and copies the options that concern reading. */
export function checkLoadOptions(options: LoadOptions): Settings {
  const format = ['column', 'decimal', 'delimiter', 'header', 'footer', 'skip', 'missing', 'comment', 'maxLineLength']
  checkNames(FN, options, ['bins', 'kernel', ...format, 'signal', 'onReport'])
  const { column, decimal, delimiter, header, footer, comment, signal, onReport } = options
  const { skip = 0, missing = [], maxLineLength = 65_536 } = options
  const demand = (name: string, rule: string, value: unknown, holds: boolean): void => {
    if (value !== undefined && !holds) refuseType(FN, name, rule, value)
  }
  const isText = (value: unknown): value is string => typeof value === 'string' && value.trim() !== ''
  if (typeof column === 'number') checkInteger(FN, 'column', column, 0, Number.MAX_SAFE_INTEGER)
  else demand('column', 'a name or an index from 0', column, isText(column))
  if (header === false) demand('column', 'an index where there is no header', column, typeof column === 'number')
  demand('decimal', "'.' or ','", decimal, decimal === '.' || decimal === ',')
  const isMark = typeof delimiter === 'string' && /^[^\w"\r\n.+-]$/.test(delimiter)
  demand('delimiter', 'one character that is no quote, line end or part of a number', delimiter, isMark)
  demand('header', 'true or false', header, typeof header === 'boolean')
  if (typeof footer === 'number') checkInteger(FN, 'footer', footer, 0, 1000)
  else demand('footer', 'true, false or a number of rows', footer, typeof footer === 'boolean')
  demand('comment', 'text that no number starts with', comment, isText(comment) && !/^[\s\d.+-]/.test(comment))
  const areTexts = Array.isArray(missing) && missing.every((cell) => typeof cell === 'string')
  demand('missing', 'an array of strings', missing, areTexts)
  demand('signal', 'an AbortSignal', signal, isSignal(signal))
  checkInteger(FN, 'skip', skip, 0, 1000)
  checkInteger(FN, 'maxLineLength', maxLineLength, 1, 100_000_000)
  if (onReport !== undefined) checkFunction(FN, 'onReport', onReport)
  return { ...options, skip, missing: missing.map((cell) => cell.trim()), maxLineLength }
}
