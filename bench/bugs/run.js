// Prints how many of 50 seeds find each planted bug within 100 runs: npm run bench:bugs -- [--only TESTER] [--from SEED]
import { parseArgs } from 'node:util'
import { edges } from './edges.js'
import { programs } from './programs.js'
import { testers } from './testers.js'

const SEEDS = 50
const { values } = parseArgs({ options: { only: { type: 'string', multiple: true }, from: { type: 'string' } } })
const names = values.only ?? Object.keys(testers)
const first = Number(values.from ?? 1)
if (!names.every((name) => Object.hasOwn(testers, name)) || !Number.isInteger(first)) {
  console.error(`--only takes one of ${Object.keys(testers).join(', ')}, and --from a whole number`)
  process.exit(2)
}

function scoreOf(tester, inputsOf, shows) {
  const inputs = inputsOf(tester)
  let found = 0
  for (let seed = first; seed < first + SEEDS; seed++) if (tester.finds(inputs, shows, seed)) found++
  return found
}

const print = (...cells) => console.log(`| ${cells.join(' | ')} |`)

for (const bugs of [edges, programs]) {
  print('the bug shows when', 'input', ...names)
  print('---', '---', ...names.map(() => '--:'))
  const totals = names.map(() => 0)
  for (const [when, input, inputsOf, shows] of bugs) {
    const scores = names.map((name) => scoreOf(testers[name], inputsOf, shows))
    for (const [i, score] of scores.entries()) totals[i] += score
    print(when, input, ...scores)
  }
  print(
    `**of ${(SEEDS * bugs.length).toLocaleString('en')}**`,
    '',
    ...totals.map((n) => `**${n.toLocaleString('en')}**`),
  )
  console.log()
}
