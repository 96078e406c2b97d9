import { isLabel, standsOut } from './labels.js'
import { isNumber, isValue } from './numbers.js'
import type { Row } from './rows.js'

const isYear = (cell: string): boolean => /^(?:19|20)\d\d$/.test(cell)
const hasFraction = (cell = ''): boolean => /\d[.,]\d/.test(cell)

/** Whether the number in column `index` of a first row looks more like a name, such as a year, than like those below. */
export function isNumericName({ cells }: Row, below: readonly Row[], index: number): boolean {
  const name = cells[index] ?? ''
  const column = below.map((row) => row.cells[index] ?? '').filter((cell) => isValue(cell))
  if (!/^\d+$/.test(name) || column.length === 0) return false
  const numbers = cells.filter((cell) => isNumber(cell))
  const steps = numbers.slice(1).map((cell, i) => Number(cell) - Number(numbers[i]))
  const isRun = steps.length > 0 && steps.every((step) => step !== 0 && step === steps[0])
  if (isRun && numbers.every(isYear) && Math.abs(steps[0]) <= 10 && !column.every(isYear)) return true
  if (column.length < 2) return false

  const areFractions = column.every(hasFraction)
  const keys = below.map((row) => row.cells[0])
  const isKeyName = isLabel(cells[0]) && standsOut(cells[0], keys)
  if (isYear(name) && numbers.every(isYear)) {
    const isFar = column.every((cell) => !/^[12]\D?\d{3}(?!\d)/.test(cell))
    return isFar && (areFractions || isKeyName)
  }
  // pandas numbers its columns from 0.
  const isCounted = cells.length > 2 && cells.every((cell, i) => cell === String(i))
  if (isCounted) return below.every((row) => row.cells.every((cell) => hasFraction(cell)))
  return areFractions && isKeyName && steps.length > 0 && steps.every((step) => step > 0) && !numbers.some(hasFraction)
}
