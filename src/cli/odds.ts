import { type DiceParams, type DiscreteDistribution, dice } from '../dist/index.js'
import { nextAtom } from '../dist/numerics/atoms.js'
import { type Flag, Flags } from './args.js'
import type { Io } from './io.js'
import { mistake } from './mistake.js'

type Dice = DiscreteDistribution<DiceParams>

/** A roll with ends further apart than this has its tails gathered, each in one row. */
const WIDE = 200
/** The most that such a row holds. */
const TAIL = 1e-4
const ROWS_A_WRITE = 1000

interface Row {
  readonly label: string
  readonly chance: number
  readonly atLeast: number
}

function parse(notation: string): Dice {
  try {
    return dice(notation)
  } catch (error) {
    return mistake((error as Error).message)
  }
}

function rowsOf(roll: Dice): Row[] {
  const { min, max } = roll.support
  const isWide = max - min > WIDE
  const from = isWide ? roll.quantile(TAIL) : min
  const to = isWide ? roll.isf(TAIL) : max
  // A short tail is shown in full.
  const first = from - min > WIDE / 10 ? from : min
  const last = max - to > WIDE / 10 ? to : max
  const row = (label: string, low: number, high: number): Row => ({
    label,
    chance: roll.probability(low - 1, high),
    atLeast: roll.sf(low - 1),
  })
  const rows = first > min ? [row(`< ${first}`, min, first - 1)] : []
  for (let x = first; ; x = roll.logPmf(x + 1) > -Infinity ? x + 1 : nextAtom(roll, x)) {
    rows.push(row(String(x), x, x))
    if (x >= last || roll.sf(x) === 0) break
  }
  return last < max ? [...rows, row(`> ${last}`, last + 1, max)] : rows
}

/** Two decimals, or two digits of a smaller share. Only what is certain reads as 100%, and nothing as 0%. */
function percent(share: number, isCertain: boolean): string {
  if (share >= 0.99995 && !isCertain) return '>99.99%'
  if (share < 1e-6) return '<0.0001%'
  return `${share >= 1e-4 ? (100 * share).toFixed(2) : (100 * share).toPrecision(2)}%`
}

/** `samedice odds`: prints the chance of each value of a roll, and of at least that value. */
export async function odds(words: readonly string[], given: readonly Flag[], io: Io): Promise<void> {
  new Flags(given, [], ' (odds takes no flag)')
  if (words.length === 0) mistake("odds needs dice notation, as in samedice odds '4d6kh3'")
  const roll = parse(words.join(' '))
  const rows = rowsOf(roll)
  const width = rows.reduce((widest, { label }) => Math.max(widest, label.length), 'value'.length)
  const most = rows.reduce((greatest, { chance }) => Math.max(greatest, chance), 0)
  const barWidth = Math.max(10, Math.min(io.columns, 120) - width - 23)
  const line = (label: string, chance: string, atLeast: string, bar: string): string =>
    `${`${label.padStart(width)} ${chance.padStart(9)} ${atLeast.padStart(9)}  ${bar}`.trimEnd()}\n`
  const format = ({ label, chance, atLeast }: Row): string => {
    const bar = '#'.repeat(Math.round((chance / most) * barWidth))
    return line(label, percent(chance, rows.length === 1), percent(atLeast, label === rows[0].label), bar)
  }
  const summary = `mean ${roll.mean.toFixed(2)}, sd ${roll.sd.toFixed(2)}, median ${roll.median}`
  await io.write(`${roll.params.notation}: ${summary}\n${line('value', 'chance', 'at least', '')}`)
  for (let i = 0; i < rows.length; i += ROWS_A_WRITE)
    await io.write(
      rows
        .slice(i, i + ROWS_A_WRITE)
        .map(format)
        .join(''),
    )
}
