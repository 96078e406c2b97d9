// The saved results, from which page.js writes docs/performance.md: a file for each runtime, with an entry for each row.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'

const FOLDER = new URL('results/', import.meta.url)

const read = (file) => JSON.parse(readFileSync(file, 'utf8'))
const rounded = ({ name, ns }) => ({ name, ns: Number(ns.toPrecision(4)) })

/** Replaces one row's entry, so that a long run can be made in parts. `runtime` reads like "Node 20.20.2". */
export function saveResult(runtime, name, rounds, { ours, peers }) {
  const file = new URL(`${runtime.split('.')[0].toLowerCase().replace(' ', '-')}.json`, FOLDER)
  const rows = existsSync(file) ? read(file).rows : {}
  rows[name] = { rounds, ns: rounded(ours).ns, peers: peers.map(rounded) }
  const lines = Object.entries(rows).map(([key, row]) => `    ${JSON.stringify(key)}: ${JSON.stringify(row)}`)
  const head = `  "runtime": ${JSON.stringify(runtime)},\n  "processor": ${JSON.stringify(cpus()[0]?.model ?? '')},`
  mkdirSync(FOLDER, { recursive: true })
  writeFileSync(file, `{\n${head}\n  "rows": {\n${lines.join(',\n')}\n  }\n}\n`)
}

/** Each runtime's `{ runtime, processor, rows }`: Node from old to new, then the others. */
export function loadResults() {
  const order = ({ runtime }) => runtime.replace('Node', '0')
  return readdirSync(FOLDER)
    .map((name) => read(new URL(name, FOLDER)))
    .sort((a, b) => order(a).localeCompare(order(b), 'en', { numeric: true }))
}
