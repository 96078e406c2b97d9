// Prints how many seeds find each planted bug: npm run bench:bugs -- [--only TESTER] [--table NAME] [--from SEED]
import 'samedice/test/guide'
import { parseArgs } from 'node:util'
import { testers } from './testers.js'

/** The rows of each table are in the file of its name. */
const TABLES = {
  edges: { seeds: 50, runs: 100, names: ['check', 'guided', 'explore', 'fast-check', 'Hegel'] },
  programs: { seeds: 50, runs: 100, names: ['check', 'guided', 'explore', 'fast-check', 'Hegel'] },
  guarded: { seeds: 10, runs: 3000, names: ['guided', 'check', 'fast-check', 'Hegel'] },
  unseen: { seeds: 10, runs: 3000, names: ['guided', 'check', 'fast-check', 'Hegel'] },
  targets: { seeds: 20, runs: 300, names: ['check', 'Hegel'] },
}

const repeatable = { type: 'string', multiple: true }
const { values } = parseArgs({ options: { only: repeatable, table: repeatable, from: { type: 'string' } } })
const first = Number(values.from ?? 1)
const areKeys = (names, object) => (names ?? []).every((name) => Object.hasOwn(object, name))
if (!areKeys(values.only, testers) || !areKeys(values.table, TABLES) || !Number.isInteger(first)) {
  const [testerNames, tableNames] = [testers, TABLES].map((object) => Object.keys(object).join(', '))
  console.error(`--only takes one of ${testerNames}; --table one of ${tableNames}; and --from a whole number`)
  process.exit(2)
}

const print = (...cells) => console.log(`| ${cells.join(' | ')} |`)

for (const table of values.table ?? Object.keys(TABLES)) {
  const { seeds, runs } = TABLES[table]
  const names = values.only ?? TABLES[table].names
  // Imported now, so that the guide sees it load.
  const bugs = (await import(`./${table}.js`))[table]
  console.log(`${table}: seeds of ${seeds} that find the bug within ${runs} runs\n`)
  print('the bug shows when', 'input', ...names)
  print('---', '---', ...names.map(() => '--:'))
  const totals = names.map(() => 0)
  for (const [when, input, inputsOf, shows, more] of bugs) {
    const options = { runs, include: `${table}.js`, ...more }
    const scores = names.map((name) => {
      const inputs = inputsOf(testers[name])
      return Array.from({ length: seeds }).filter((_, i) => testers[name].finds(inputs, shows, first + i, options))
        .length
    })
    for (const [i, score] of scores.entries()) totals[i] += score
    print(when, input, ...scores)
  }
  print(
    `**of ${(seeds * bugs.length).toLocaleString('en')}**`,
    '',
    ...totals.map((n) => `**${n.toLocaleString('en')}**`),
  )
  console.log()
}
