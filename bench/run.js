// npm run bench -- [filter...] [--rounds 3] [--runtime path] [--all] [--baseline folder] [--floors] [--save]
// Prints a Markdown table. A filter matches part of a row's name or file name; --all lists every peer's time.
// --baseline races each row against another built copy of the package, in place of the peers.
// --floors times the stripped versions that some rows have, and gives the ratio that each would reach. It also times
// samedice/lite, in the rows that have it.
// --save keeps each result in results/, from which page.js writes the tables and the chart of docs/performance.md.
import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { cpus } from 'node:os'
import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { formatPeer, formatRatio, formatTarget, formatTime, isMet } from './format.js'
import { race, raceBuilds } from './race.js'
import { saveResult } from './results.js'
import { loadRows } from './rows.js'

const { values: options, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '3' },
    runtime: { type: 'string', default: process.execPath },
    all: { type: 'boolean', default: false },
    baseline: { type: 'string' },
    floors: { type: 'boolean', default: false },
    save: { type: 'boolean', default: false },
  },
})

function refuse(message) {
  console.error(`bench: ${message}`)
  process.exit(2)
}

/** The peer that the row's target names, from peers in order of speed. */
function rivalOf({ name, against = '' }, peers) {
  const rival = peers.find((peer) => peer.name.startsWith(against))
  return rival ?? refuse(`${name} has no peer whose name starts with "${against}"`)
}

/** The round with the median ratio, or the worse of the middle two. Each process compiles its code a little differently. */
const medianOf = (results) => results.sort((a, b) => a.ratio - b.ratio)[(results.length - 1) >> 1]

async function timeRow(row, rounds) {
  const floorNames = options.floors ? [...Object.keys(row.floors), ...(row.lite ? ['lite'] : [])] : []
  let names = ['samedice', ...Object.keys(row.peers)]
  const results = []
  for (let round = 0; round < rounds; round++) {
    const [ours, ...peers] = await race(options.runtime, row, [...names, ...floorNames])
    const floors = peers.splice(names.length - 1)
    peers.sort((a, b) => a.ns - b.ns)
    const rival = rivalOf(row, peers)
    results.push({ ours, peers, floors, rival, ratio: rival.ns / ours.ns })
    // A peer this far behind cannot be the fastest in a later round.
    const close = peers.filter((peer) => options.all || peer === rival || peer.ns <= 2 * peers[0].ns)
    names = [ours, ...close].map(({ name }) => name)
  }
  return medianOf(results)
}

const printLine = (cells) => console.log(`| ${cells.join(' | ')} |`)

function cellsOf(row, { ours, peers, ratio }) {
  return [
    row.name,
    formatTime(ours.ns),
    (options.all ? peers : [peers[0]]).map(formatPeer).join('<br>'),
    formatRatio(peers[0].ns / ours.ns),
    formatTarget(row),
    row.target === null ? '' : `${isMet(row, ratio) ? 'met' : '**missed**'}: ${formatRatio(ratio)}`,
  ]
}

function floorCellsOf(row, { ours, floors, rival, ratio }) {
  const reached = floors.map((floor) => `${formatPeer(floor)}: ${formatRatio(rival.ns / floor.ns)}`)
  if (row.lite) reached.push(`lite takes ${(floors.at(-1).ns / floors[0].ns).toFixed(2)} of the floor's time`)
  return [row.name, formatTime(ours.ns), formatPeer(rival), formatTarget(row), formatRatio(ratio), reached.join('<br>')]
}

/** A row may take a tenth longer than in the baseline. */
async function cellsAgainstBaseline(row, rounds) {
  const results = []
  for (let round = 0; round < rounds; round++) {
    const times = await raceBuilds(options.runtime, row, resolve(options.baseline))
    if (times === null) return [row.name, '', 'cannot run it', '', '']
    const [ours, theirs] = times.map(({ ns }) => ns)
    results.push({ ours, theirs, ratio: theirs / ours })
  }
  const { ours, theirs, ratio } = medianOf(results)
  return [
    row.name,
    formatTime(ours),
    formatTime(theirs),
    formatRatio(ratio),
    ours <= 1.1 * theirs ? 'kept' : '**slower**',
  ]
}

const isBuilt = (folder) => ['package.json', 'lib'].every((name) => existsSync(resolve(folder, name)))
if (options.baseline !== undefined && !isBuilt(options.baseline)) {
  refuse(`--baseline must be a folder with package.json and a built lib, got ${options.baseline}`)
}
if (options.baseline !== undefined && options.save)
  refuse('--save keeps results against the peers, so it takes no --baseline')
if (options.floors && (options.save || options.baseline !== undefined)) refuse('--floors takes no --save or --baseline')
const rounds = Number(options.rounds)
if (!Number.isInteger(rounds) || rounds < 1) refuse(`--rounds must be a whole number above 0, got ${options.rounds}`)
const matches = (row, filter) => `${row.file} ${row.name}`.toLowerCase().includes(filter.toLowerCase())
const rows = (await loadRows())
  .filter((row) => row.floors || !options.floors)
  .filter((row) => filters.length === 0 || filters.some((text) => matches(row, text)))
if (rows.length === 0) refuse(`no row matches ${filters.join(' or ')}`)

const version = "process.versions.bun ? 'Bun ' + process.versions.bun : 'Node ' + process.versions.node"
const runtime = execFileSync(options.runtime, ['-p', version], { encoding: 'utf8' }).trim()
console.log(
  `${runtime}, ${cpus()[0]?.model}. Nanoseconds a value: 5th percentile of batches, median of ${rounds} round(s).\n`,
)
if (options.floors) {
  printLine(['row', 'samedice', 'peer', 'target', 'ratio', 'floor'])
  printLine(['---', '--:', '---', '---', '--:', '---'])
  for (const row of rows) printLine(floorCellsOf(row, await timeRow(row, rounds)))
} else if (options.baseline === undefined) {
  printLine(['row', 'samedice', 'fastest peer', 'ratio', 'target', 'result'])
  printLine(['---', '--:', '---', '--:', '---', '---'])
  for (const row of rows) {
    const result = await timeRow(row, rounds)
    printLine(cellsOf(row, result))
    if (options.save) saveResult(runtime, row.name, rounds, result)
  }
} else {
  printLine(['row', 'samedice', 'baseline', 'ratio', 'result'])
  printLine(['---', '--:', '--:', '--:', '---'])
  for (const row of rows) printLine(await cellsAgainstBaseline(row, rounds))
}
