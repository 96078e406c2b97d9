// Prints how many of 10 seeds find each bug that an npm package shipped, within 3,000 runs, and how many raise an alarm
// on the version that fixed it: npm run bench:shipped -- [--only TESTER] [--package NAME]
import { execSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { parseArgs } from 'node:util'
import { shippedBugs } from './shipped-bugs.js'
import { testers } from './testers.js'

const SEEDS = 10
const RUNS = 3000
const HOME = new URL('real/', import.meta.url)

const repeatable = { type: 'string', multiple: true }
const { values } = parseArgs({ options: { only: repeatable, package: repeatable } })
const names = values.only ?? ['guided', 'check', 'fast-check', 'Hegel']
const packages = [...new Set(shippedBugs.map((row) => row.name))]
for (const [option, allowed] of Object.entries({ only: Object.keys(testers), package: packages })) {
  const unknown = values[option]?.find((value) => !allowed.includes(value))
  if (unknown === undefined) continue
  console.error(`--${option} takes one of ${allowed.join(', ')}, not ${unknown}`)
  process.exit(2)
}
const rows = shippedBugs.filter((row) => values.package?.includes(row.name) ?? true)

const installed = (folder) => existsSync(new URL(`node_modules/${folder}/package.json`, HOME))
if (!rows.every((row) => installed(row.badFolder) && installed(row.goodFolder))) {
  execSync('npm ci --ignore-scripts --no-audit --no-fund', { cwd: HOME, stdio: ['ignore', 2, 2] })
}
process.env.SAMEDICE_INCLUDE = rows.flatMap((row) => [row.badFolder, row.goodFolder]).join()
await import('samedice/test/guide')
const load = createRequire(new URL('package.json', HOME))
// json5 warns of every line separator that it reads.
const { warn } = console
console.warn = (text) => text.startsWith('JSON5') || warn(text)

/** Gives the test of whether some values break the row's property in the version that lies in `folder`. */
function breaks(row, folder) {
  const lib = load(folder)
  return (...values) => {
    try {
      return !row.holds(lib, ...values)
    } catch {
      return true
    }
  }
}

function scoreOf(name, row, folder) {
  const [inputs, shows] = [row.inputs(testers[name]), breaks(row, folder)]
  let found = 0
  for (let seed = 1; seed <= SEEDS; seed++)
    if (testers[name].finds(inputs, shows, seed, { runs: RUNS, include: folder })) found++
  return found
}

for (const row of rows) {
  if (!breaks(row, row.badFolder)(...row.known)) throw new Error(`The known input passes on ${row.badFolder}`)
  if (breaks(row, row.goodFolder)(...row.known)) throw new Error(`The known input fails on ${row.goodFolder}`)
}

const print = (...cells) => console.log(`| ${cells.join(' | ')} |`)

print('package', 'bad', 'fixed', 'bug', 'property', ...names, 'alarms when fixed')
print('---', '---', '---', '---', '---', ...names.map(() => '--:'), '--:')
const totals = [...names.map(() => 0), 0]
for (const row of rows) {
  const alarms = names.reduce((sum, name) => sum + scoreOf(name, row, row.goodFolder), 0)
  const scores = [...names.map((name) => scoreOf(name, row, row.badFolder)), alarms]
  for (const [i, score] of scores.entries()) totals[i] += score
  print(row.name, row.bad, row.good, row.bug, row.property, ...scores)
}
print(`**of ${SEEDS * rows.length}**`, '', '', '', '', ...totals.map((n) => `**${n}**`))
if (totals.at(-1) > 0) {
  console.error('A property failed on a fixed version, so the finds in its row may not be of the bug that it names')
  process.exitCode = 1
}
