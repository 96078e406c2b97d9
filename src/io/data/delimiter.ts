import { refuseLine } from './errors.js'
import { findName, isLabel, isRemark } from './labels.js'
import { isNumber, isValue } from './numbers.js'
import type { Line, Settings } from './options.js'
import { filledWidth, type Row, RowSplitter } from './rows.js'

/** The complete rows among some lines. */
export function splitRows(lines: readonly Line[], delimiter: string | undefined, settings: Settings): Row[] {
  const splitter = new RowSplitter(delimiter, settings)
  return lines.flatMap((line) => splitter.push(line) ?? [])
}

/** How the first lines look when they are cut at one delimiter. */
interface Trial {
  readonly delimiter: string
  /** The rows that have several cells, with a number among them. */
  readonly data: readonly Row[]
  /** The row of names above the first of them. */
  readonly header: Row | undefined
  readonly hasName: boolean
}

function attempt(lines: readonly Line[], delimiter: string, settings: Settings): Trial {
  const rows = splitRows(lines, delimiter, settings)
  // A tab beside a lone number is only white space.
  const isCut = ({ cells }: Row): boolean => (delimiter === '\t' ? cells.filter(Boolean) : cells).length > 1
  const data = rows.filter(
    (row) => isCut(row) && !row.misquoted && !isRemark(row) && row.cells.some((cell) => isValue(cell)),
  )
  const above: Row | undefined = rows[rows.indexOf(data[0]) - 1]
  const isHeader = above && above.cells.filter(isLabel).length > 1 && above.cells.length === data[0].cells.length
  const { column } = settings
  const hasName =
    typeof column === 'string' && rows.some((row) => filledWidth(row) > 1 && findName(row, column).length > 0)
  return { delimiter, data, header: isHeader ? above : undefined, hasName }
}

/** Whether commas part columns, given that each line could also be one number, like `1,5` or `1,234`. */
function commasPartColumns({ data, header }: Trial, { column, decimal }: Settings): boolean {
  if (typeof column === 'string' && header && findName({ ...header, cells: [header.text] }, column).length > 0)
    return false
  if (typeof column === 'number' && column > 0) return true
  // "Time, ms" above decimal commas is one name.
  if (header) return !(decimal === ',' && header.text.includes(', '))
  if (column === 0 && decimal === '.') {
    refuseLine(
      data[0],
      "the comma is ambiguous; set delimiter: ',' if it parts columns, or leave out column if it groups thousands",
    )
  }
  return false
}

/** Whether spaces part columns. They may also group thousands, or stand before a unit or in a title. */
function spacesPartColumns({ data, hasName }: Trial, lone: readonly Row[], { column }: Settings): boolean {
  if (lone.some((row) => !row.cells[0].includes(' '))) return false
  if (hasName) return data.length > 0
  const wantsTable = typeof column === 'number' && column > 0
  return data.length > 2 * lone.filter((row) => !wantsTable || isNumber(row.cells[0])).length
}

/** Finds the delimiter from the first lines of a file. Undefined stands for one number a line. */
export function detectDelimiter(lines: readonly Line[], settings: Settings): string | undefined {
  // The comma comes last, as it is the likeliest to stand inside a cell.
  const trials = ['\t', ';', '|', ','].map((delimiter) => attempt(lines, delimiter, settings))
  const named = trials.filter((trial) => trial.hasName)
  if (named.length > 0) return (named.find((trial) => trial.data.length > 0) ?? named[0]).delimiter

  const lone = splitRows(lines, undefined, settings).filter((row) => isValue(row.cells[0], settings.decimal))
  const most = Math.max(1, lone.length, ...trials.map((trial) => trial.data.length))
  const [best, ...others] = trials.filter((trial) => 2 * trial.data.length >= most)
  const spaces = attempt(lines, ' ', settings)
  if ((best === undefined || spaces.hasName) && spacesPartColumns(spaces, lone, settings)) return ' '
  if (best === undefined) return undefined
  const rival = best.header ? undefined : others.find((trial) => trial.header)
  if (rival?.header) {
    const both = `${JSON.stringify(best.delimiter)} or ${JSON.stringify(rival.delimiter)}`
    refuseLine(rival.header, `the delimiter could be ${both}; set delimiter`)
  }
  // A title such as "Report, 2024" above a few lone numbers.
  if (lone.length > 0 && best.data.every((row) => row.line < lone[0].line && isLabel(row.cells[0]))) return undefined
  if (best.delimiter !== ',') return best.delimiter
  const whole = best.data.filter((row) => filledWidth(row) > 1 && isValue(row.text, settings.decimal))
  // A few lines that are no number must not turn a list with decimal commas into a table.
  const isList = settings.decimal === ',' ? whole.length > 0 : whole.length === best.data.length
  return !isList || commasPartColumns(best, settings) ? ',' : undefined
}
