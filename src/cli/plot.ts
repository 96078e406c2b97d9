import type { Distribution } from '../dist/index.js'
import { layoutOf, type Row } from './plot-rows.js'

function countInto(rows: readonly Row[], draw: () => number, count: number): number[] {
  const counts = rows.map(() => 0)
  for (let i = 0; i < count; i++) {
    const value = draw()
    let row = 0
    while (value > rows[row].upper) row++
    counts[row]++
  }
  return counts
}

/** A histogram of `count` draws, one row a line, beside the share that `model` gives each row. */
export function plot(model: Distribution, draw: () => number, count: number, columns: number): string {
  const { rows, isLogarithmic } = layoutOf(model)
  const drawn = countInto(rows, draw, count).map((n) => n / count)
  const expected = rows.map(({ upper }, i) => model.probability(i === 0 ? -Infinity : rows[i - 1].upper, upper))
  const labelWidth = Math.max('value'.length, ...rows.map((row) => row.label.length))
  const line = (label: string, a: string, b: string, bar: string): string =>
    `${label.padStart(labelWidth)} ${a.padStart(8)} ${b.padStart(8)}  ${bar}`.trimEnd()
  const barWidth = Math.max(10, Math.min(columns, 120) - labelWidth - 22)
  const most = Math.max(...drawn, ...expected)
  const cells = (share: number): number => Math.round((share / most) * barWidth)
  const percent = (share: number): string => (share > 0 && share < 0.00005 ? '<0.01%' : `${(share * 100).toFixed(2)}%`)
  const lines = rows.flatMap(({ label }, i) => {
    const isEnd = i === 0 || i === rows.length - 1
    if (isEnd && drawn[i] === 0 && expected[i] === 0) return []
    const mark = cells(expected[i])
    const bar = '#'.repeat(cells(drawn[i])).padEnd(mark)
    const marked = expected[i] > 0 ? `${bar.slice(0, mark)}|${bar.slice(mark + 1)}` : bar
    return line(label, percent(drawn[i]), percent(expected[i]), marked)
  })
  const legend = `${count} drawn (#), expected (|)${isLogarithmic ? ', logarithmic rows' : ''}`
  return `${[legend, line('value', 'drawn', 'expected', ''), ...lines].join('\n')}\n`
}
