import { describe } from '../../check/errors.js'
import { refuseLine } from './errors.js'
import { findName, isLabel, isRemark, isShortName } from './labels.js'
import { isNumber, isValue } from './numbers.js'
import { isNumericName } from './numeric-header.js'
import type { Settings } from './options.js'
import { filledWidth, type Row } from './rows.js'

/** Where the values stand. */
export interface Layout {
  /** The number of rows above the data, the header included. */
  readonly start: number
  readonly header: Row | undefined
  readonly index: number
  /** The number of columns. */
  readonly width: number
}

const hasNumber = (row: Row): boolean => !isRemark(row) && row.cells.some((cell) => isValue(cell))
/** A cell that is listed in `missing` stands for a value, however much it looks like a name. */
const isHeading = (cell: string, { missing }: Settings): boolean => isLabel(cell) && !missing.includes(cell)
const listCells = ({ cells }: Row): string =>
  cells.slice(0, 12).map(describe).join(', ') + (cells.length > 12 ? ', ...' : '')

function refuseIndex(row: Row, index: number, width: number): never {
  const byName = row.cells.includes(String(index)) ? `column: '${index}' if that is its name, or set ` : ''
  return refuseLine(row, `there is no column ${index}; set ${byName}column to an index from 0 to ${width - 1}`)
}

/** `header` speaks of the first line, so titles above `row` have to be skipped. */
function refuseHeader(row: Row, rows: readonly Row[], index: number): never {
  const skip = row === rows[0] ? '' : ` with skip: ${row.line - 1}`
  const name = row.cells[index]
  const byName = /^\d+$/.test(name) && findName(row, name).length === 1 ? `, or name it by column: '${name}'` : ''
  return refuseLine(row, `it could be a header or data; set header: true${skip} or header: false${skip}${byName}`)
}

/** Whether `row` is wider than the names above it because of commas in its numbers, as `1,12,5` is under `id,v`. */
function spillsOver(row: Row, above: Row): boolean {
  const areNames = filledWidth(above) > 1 && !isRemark(above) && above.cells.every(isLabel)
  const isTight = above.text.includes(',') && !above.text.includes(', ')
  // R quotes the names of rows, and gives their column no name.
  return areNames && isTight && row.text[0] !== '"' && /(?:^|,)-?\d+,\d+(?:,|$)/.test(row.text)
}

/** The commonest width of the rows that hold a number. Of equals, the lowest in the file, as titles come first. */
function usualWidth(rows: readonly Row[]): number {
  const counts = new Map<number, number>()
  let usual = 1
  for (const width of rows.filter(hasNumber).map(filledWidth)) {
    const count = (counts.get(width) ?? 0) + 1
    if (count >= (counts.get(usual) ?? 0)) usual = width
    counts.set(width, count)
  }
  return usual
}

/** The layout under the header at `at`. No row above it may look like data. */
function underHeader(rows: readonly Row[], at: number, index: number): Layout {
  const header = rows[at]
  const width = filledWidth(header)
  const stray = rows
    .slice(0, at)
    .find((row) => hasNumber(row) && filledWidth(row) === width && isNumber(row.cells[index] ?? ''))
  if (stray) {
    refuseLine(
      stray,
      `it looks like data, but the header is on line ${header.line}; set skip: ${header.line - 1} to pass over the lines above that`,
    )
  }
  return { start: at + 1, header, index, width }
}

function byName(rows: readonly Row[], name: string, settings: Settings): Layout {
  const matches = (settings.header ? rows.slice(0, 1) : rows).filter((row) => findName(row, name).length > 0)
  const width = usualWidth(rows)
  const header = matches.find((row) => filledWidth(row) >= width) ?? matches[0]
  if (header === undefined) {
    const likely = rows[settings.header ? 0 : Math.max(0, rows.findIndex(hasNumber) - 1)]
    const lower = rows.find((row) => findName(row, name).length > 0)
    if (lower)
      refuseLine(likely, `${describe(name)} is not here but on line ${lower.line}; set skip: ${lower.line - 1}`)
    refuseLine(
      likely,
      `no header has a column named ${describe(name)}; set column to an index from 0 or to a name, the cells here being ${listCells(likely)}`,
    )
  }
  const indices = findName(header, name)
  if (indices.length > 1) {
    refuseLine(header, `${indices.length} columns are named ${describe(name)}; set column to ${indices.join(' or ')}`)
  }
  const [index] = indices
  const at = rows.indexOf(header)
  // An index given as text, like '1', can match a value in the first row under the real header.
  const above: Row | undefined = rows[at - 1]
  const isUnderNames = above && !isRemark(above) && filledWidth(above) >= width && isLabel(above.cells[index] ?? '')
  if (isNumber(name) && width > 1 && isUnderNames) {
    refuseLine(
      header,
      `${describe(name)} could be a value under the header on line ${above.line}; set column: ${/^\d+$/.test(name) && Number(name) < width ? name : index} for an index, or set skip: ${header.line - 1}`,
    )
  }
  return underHeader(rows, at, index)
}

/** In one column, all leading text is titles, and the last of it is the header. */
function singleColumn(rows: readonly Row[], settings: Settings): Layout {
  let start = 0
  while (start < rows.length && (isRemark(rows[start]) || isHeading(rows[start].cells[0], settings))) start++
  const labels = rows.slice(0, start).filter((row) => !isRemark(row))
  const header = labels.at(-1)
  // A name with more text right below it may be the header, and that text the first values.
  for (let i = labels.length - 1; i > 0 && labels[i - 1].line === labels[i].line - 1; i--) {
    const [name] = labels[i - 1].cells
    if (!isShortName(name)) continue
    refuseLine(
      labels[i],
      `it could be a header, or a bad value under ${describe(name)}; set column to the name that is the header`,
    )
  }
  if (!header && start < rows.length) {
    const { column } = settings
    if (Number(column) > 1 && rows[start].cells[0] === String(column)) refuseIndex(rows[start], Number(column), 1)
    if (isNumericName(rows[start], rows.slice(start + 1), 0)) refuseHeader(rows[start], rows, 0)
  }
  return { start, header, index: 0, width: 1 }
}

/** In a table, only the first full row can be the header. A second row of text is data, and is refused as such. */
function table(rows: readonly Row[], index: number, width: number, settings: Settings): Layout {
  const first = rows.findIndex((row) => !isRemark(row) && filledWidth(row) >= width)
  const { cells } = rows[first]
  if (index >= cells.length) refuseIndex(rows[first], index, width)
  const below = rows.slice(first + 1).filter((row) => row.cells.length >= width)
  const isNumeric = (i: number): boolean => below.length > 0 && below.every((row) => isNumber(row.cells[i] ?? ''))
  if (isHeading(cells[index] ?? '', settings) && !cells.some((cell, i) => isNumber(cell) && isNumeric(i))) {
    return underHeader(rows, first, index)
  }
  // pandas leaves the name of its index column empty, and numbers the other columns.
  const hasName = cells.some((cell, i) => (isHeading(cell, settings) || (cell === '' && i === 0)) && isNumeric(i))
  if (settings.column !== undefined && (hasName || isNumericName(rows[first], below, index))) {
    refuseHeader(rows[first], rows, index)
  }
  if (first > 0 && index < rows[first - 1].cells.length && spillsOver(rows[first], rows[first - 1])) {
    return underHeader(rows, first - 1, index)
  }
  const isTitle = (row: Row): boolean => isRemark(row) || (row.cells.length < width && isLabel(row.cells[0]))
  return { start: rows.findIndex((row) => !isTitle(row)), header: undefined, index, width }
}

function byIndex(rows: readonly Row[], index: number, settings: Settings): Layout {
  const { header } = settings
  if (header) {
    const lower = rows[rows.findIndex(hasNumber) - 1]
    if (lower && filledWidth(rows[0]) <= index && index < filledWidth(lower) && lower.cells.every(isLabel)) {
      refuseLine(rows[0], `it has no column ${index}, but line ${lower.line} has; set skip: ${lower.line - 1}`)
    }
    return underHeader(rows, 0, index)
  }
  // The last columns may be empty in the data, and still have names.
  const at = rows.findIndex(hasNumber)
  const isAboveData = at > 0 && !isRemark(rows[at - 1]) && rows[at - 1].cells.length === rows[at].cells.length
  const width = Math.max(usualWidth(rows), isAboveData ? filledWidth(rows[at - 1]) : 1)
  const layout =
    header === false
      ? { start: 0, header: undefined, index, width }
      : width > 1
        ? table(rows, index, width, settings)
        : singleColumn(rows, settings)
  // With no header to count, a column that is empty in most rows still belongs to the table.
  return layout.header || width === 1 ? layout : { ...layout, width: Math.max(width, rows[layout.start].cells.length) }
}

/** Finds the header and the column among the first rows of a file, of which there is at least one. */
export function findLayout(rows: readonly Row[], settings: Settings): Layout {
  const { column } = settings
  if (typeof column === 'string') return byName(rows, column, settings)
  const layout = byIndex(rows, column ?? 0, settings)
  const { header, start, width } = layout
  const shown = header ?? rows[start] ?? rows[0]
  if (column === undefined && width > 1 && (header || rows.some((row) => hasNumber(row) && filledWidth(row) > 1))) {
    refuseLine(shown, `there are ${width} columns (${listCells(shown)}); set column to a name or to an index from 0`)
  }
  if (layout.index >= width) refuseIndex(shown, layout.index, width)
  return layout
}
