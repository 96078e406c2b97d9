// npm run bench -- [filter...] [--rounds 3] [--runtime path] [--all]
// Prints a Markdown table. A filter matches part of a row's name or file name; --all lists every peer's time.
import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { contendersOf, loadRows } from './rows.js'

const { values: options, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '3' },
    runtime: { type: 'string', default: process.execPath },
    all: { type: 'boolean', default: false },
  },
})

function refuse(message) {
  console.error(`bench: ${message}`)
  process.exit(2)
}

const inRuntime = (...args) =>
  execFileSync(options.runtime, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }).trim()

/** Each contender's best round. Contenders take turns, so that a slow spell of the host hits them alike. */
function timeRow(row, rounds) {
  const script = fileURLToPath(new URL('time.js', import.meta.url))
  const times = Object.keys(contendersOf(row)).map((name) => ({ name, ns: Infinity }))
  for (let round = 0; round < rounds; round++) {
    const fastestPeer = Math.min(...times.slice(1).map(({ ns }) => ns))
    // Noise costs up to a factor of 2, so a peer that was 2.5 times behind the fastest cannot be the fastest.
    const matters = ({ name, ns }, i) =>
      i === 0 || ns <= 2.5 * fastestPeer || options.all || (row.against && name.startsWith(row.against))
    for (const time of times.filter(matters)) {
      time.ns = Math.min(time.ns, JSON.parse(inRuntime(script, row.file, row.name, time.name)))
    }
  }
  return times
}

const formatTime = (ns) => ns.toFixed(ns < 10 ? 2 : ns < 100 ? 1 : 0)
const formatPeer = ({ name, ns }) => `${formatTime(ns)} ${name}`
// Rounded down, so that a miss never reads as the target.
const formatRatio = (ratio) => `${(Math.floor(ratio * 100) / 100).toFixed(2)}×`
const printLine = (cells) => console.log(`| ${cells.join(' | ')} |`)

function cellsOf({ name, target = 1, against = '' }, [ours, ...peers]) {
  peers.sort((a, b) => a.ns - b.ns)
  const rival = peers.find((peer) => peer.name.startsWith(against))
  if (rival === undefined) refuse(`${name} has no peer whose name starts with "${against}"`)
  const ratio = rival.ns / ours.ns
  return [
    name,
    formatTime(ours.ns),
    (options.all ? peers : [peers[0]]).map(formatPeer).join('<br>'),
    formatRatio(peers[0].ns / ours.ns),
    `${target}× ${against || 'fastest'}`,
    `${ratio >= target ? 'met' : '**missed**'}: ${formatRatio(ratio)}`,
  ]
}

const rounds = Number(options.rounds)
if (!Number.isInteger(rounds) || rounds < 1) refuse(`--rounds must be a whole number above 0, got ${options.rounds}`)
const matches = (row, filter) => `${row.file} ${row.name}`.toLowerCase().includes(filter.toLowerCase())
const rows = (await loadRows()).filter((row) => filters.length === 0 || filters.some((text) => matches(row, text)))
if (rows.length === 0) refuse(`no row matches ${filters.join(' or ')}`)

const runtime = inRuntime(
  '-p',
  "process.versions.bun ? 'Bun ' + process.versions.bun : 'Node ' + process.versions.node",
)
console.log(
  `${runtime}, ${cpus()[0]?.model}. Nanoseconds a value: 5th percentile of batches, best of ${rounds} round(s).\n`,
)
printLine(['row', 'samedice', 'fastest peer', 'ratio', 'target', 'result'])
printLine(['---', '--:', '---', '--:', '---', '---'])
for (const row of rows) printLine(cellsOf(row, timeRow(row, rounds)))
