// npm run bench:page -- [--measure] [--rounds 3]
// Writes the count, the tables and the chart of docs/performance.md from results/. --measure first times all their rows
// on each runtime, which takes about six minutes a round.
import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { inPackages, npm } from '../scripts/engines/install.js'
import { chart } from './chart.js'
import { formatPeer, formatRatio, formatTarget, formatTime, isMet } from './format.js'
import { loadResults } from './results.js'
import { loadRows } from './rows.js'

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url))
const PAGE = pathOf('../docs/performance.md')

const EVERYDAY = [
  'mutable word',
  'mutable int(1, 6)',
  'mutable float',
  'shuffle 1,000, an item',
  'weighted choice of 1,000',
  'normal',
  'exponential',
  'gamma(2.5)',
  'Poisson(4)',
  'pure run of int(1, 6)',
  'pure program: a die, then that many d20',
  'gen: three dice',
]

const inFiles = (row, ...stems) => stems.some((stem) => row.file === `${stem}.js`)

/** A row belongs to the first table that takes it. Those `elsewhere` have their figures in other pages. */
const TABLES = {
  elsewhere: (row) => inFiles(row, 'math', 'noise', 'vector', 'checksum') || row.name.startsWith('vector '),
  programs: (row) => inFiles(row, 'programs'),
  everyday: (row) => EVERYDAY.includes(row.name),
  fills: (row) => inFiles(row, 'bulk', 'blocks', 'wasm') || /^(shuffle|weighted|fill with)/.test(row.name),
  states: (row) => inFiles(row, 'pure', 'seeding', 'algorithms'),
  probabilities: (row) => / (cdf|quantile)$/.test(row.name),
  mixed: (row) => inFiles(row, 'mixed') || row.name.startsWith('build '),
  distributions: () => true,
}

const rows = (await loadRows())
  .map((row) => ({ ...row, table: Object.keys(TABLES).find((table) => TABLES[table](row)) }))
  .filter(({ table }) => table !== 'elsewhere')
  .sort((a, b) => EVERYDAY.indexOf(a.name) - EVERYDAY.indexOf(b.name))

const { values: options } = parseArgs({
  options: { measure: { type: 'boolean' }, rounds: { type: 'string', default: '3' } },
})
if (options.measure) {
  npm.install()
  const filters = rows.map(({ file, name }) => `${file} ${name}`)
  for (const binary of ['node20/bin/node', 'node-newest/bin/node', 'bun/bin/bun']) {
    const flags = ['--save', '--rounds', options.rounds, '--runtime', inPackages(binary)]
    execFileSync(process.execPath, [pathOf('run.js'), ...flags, ...filters], { stdio: 'inherit' })
  }
}

const results = loadResults()
const runtimes = results.map(({ runtime }) => runtime.split('.')[0].replace('Bun 1', 'Bun'))

/** A row's saved result, with its ratios to the peer that the target names and to the fastest. */
function outcomeOf(row, { runtime, rows: saved }) {
  const result = saved[row.name]
  const rival = result?.peers.find(({ name }) => name.startsWith(row.against ?? ''))
  if (rival === undefined) throw new Error(`${runtime} has no saved result for "${row.name}"; run the row with --save`)
  const [ratio, toFastest] = [rival.ns / result.ns, result.peers[0].ns / result.ns]
  return { ...result, ratio, toFastest, isBehindOther: rival !== result.peers[0] && toFastest < 1 }
}

function ratioCell(row, { ratio, toFastest, isBehindOther }) {
  const cell = isMet(row, ratio) ? formatRatio(ratio) : `**${formatRatio(ratio)}**`
  return isBehindOther ? `${cell} (**${formatRatio(toFastest)}**)` : cell
}

function tableOf(table) {
  const [unit, size] = table === 'programs' ? ['µs', 1000] : ['ns', 1]
  const own = rows.filter((row) => row.table === table)
  const body = own.map((row) => {
    const outcomes = results.map((result) => outcomeOf(row, result))
    const [{ ns, peers }] = outcomes
    const times = [formatTime(ns / size), formatPeer({ ...peers[0], ns: peers[0].ns / size })]
    return [row.name, ...times, formatTarget(row), ...outcomes.map((outcome) => ratioCell(row, outcome))]
  })
  const head = ['row', `samedice, ${unit}`, `fastest peer, ${unit}`, 'target', ...runtimes]
  const rule = ['---', '--:', '---', '---', ...runtimes.map(() => '--:')]
  const rounds = results.map((result, i) => {
    const counts = new Set(own.map((row) => outcomeOf(row, result).rounds))
    return `${[...counts].sort().join(' or ')} on ${runtimes[i]}`
  })
  return `${[head, rule, ...body].map((cells) => `| ${cells.join(' | ')} |`).join('\n')}\n\nRounds: ${rounds.join(', ')}.`
}

function count() {
  const aimed = rows.filter(({ target }) => target !== null)
  const holds = (row, { ratio, isBehindOther }) => isMet(row, ratio) && !isBehindOther
  const counts = results.map(
    (result) => `${aimed.filter((row) => holds(row, outcomeOf(row, result))).length} on ${result.runtime}`,
  )
  return `Of the ${aimed.length} rows with a target, this many meet it and are behind no other peer:\n${counts.join(', ')}.`
}

const charted = ['programs', 'everyday']
  .flatMap((table) => rows.filter((row) => row.table === table))
  .map((row) => ({
    name: row.name,
    ratios: results.map((result) => outcomeOf(row, result).toFastest),
    isBold: row.table === 'programs',
  }))
writeFileSync(pathOf('../docs/performance.svg'), chart('How many times as fast as the fastest peer', runtimes, charted))

const page = readFileSync(PAGE, 'utf8').replace(
  /(<!-- bench: (\w+) -->)[\s\S]*?(<!-- end -->)/g,
  (_, open, name, close) => `${open}\n\n${name === 'count' ? count() : tableOf(name)}\n\n${close}`,
)
writeFileSync(PAGE, page)
execFileSync('npx', ['biome', 'format', '--write', PAGE], { stdio: 'inherit' })
