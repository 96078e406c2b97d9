// Checks that every engine gives the hashes that test/engines holds. docs/engines.md has the options.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { createProject } from './bundle.js'
import { CONTROL_CASES, judgeControl } from './control.js'
import { engineNames, prepare } from './engines.js'
import { addAgreed, problemsOf, proposed, readRecords, SIZES, writeRecords } from './records.js'

const folder = mkdtempSync(join(tmpdir(), 'samedice-engines-'))

function fail(message) {
  console.log(`FAILED ${message}`)
  process.exitCode = 1
}

/** The engines that start. Each of the others fails the check, and does not stop it. */
function findEngines(only) {
  const names = [...new Set(only?.split(',') ?? engineNames)]
  const unknown = names.find((name) => !engineNames.includes(name))
  if (unknown !== undefined) throw new Error(`--only takes ${engineNames.join(', ')}, got '${unknown}'`)
  return names.flatMap((name) => {
    try {
      const engine = prepare(name)
      console.log(`${name} ${engine.version}`)
      return [engine]
    } catch (error) {
      fail(error.message)
      return []
    }
  })
}

/** Every engine runs the minified bundle's short cases, and the fast ones the plain bundle in full. */
function planRuns(engines) {
  const fast = engines.filter(({ isSlow }) => !isSlow)
  return [
    ...engines.map((engine) => ({ engine, kind: 'minified', size: 'short' })),
    ...fast.map((engine) => ({ engine, kind: 'plain', size: 'full' })),
    // A minifier's mistake would show on any engine, so one is enough to look for it in rare paths.
    ...fast.slice(-1).map((engine) => ({ engine, kind: 'minified', size: 'full' })),
  ]
}

const bundles = new Map()

function bundleFor({ engine: { bundler }, kind }) {
  const key = `${bundler.name} ${kind}`
  const project = join(folder, kind === 'control' ? 'control' : 'program')
  if (!bundles.has(key)) bundles.set(key, bundler(project, kind === 'minified'))
  return bundles.get(key)
}

/** Makes the runs, two at a time, on the cases that `job` selects, and returns those that gave hashes. */
async function runAll(runs, job, onHashes) {
  const queue = runs.values()
  async function work() {
    for (const run of queue) {
      const { engine, kind, size } = run
      run.title = `${engine.name}, ${kind}, ${size}`
      try {
        const script = join(folder, `${engine.name}-${kind}-${size}.js`)
        const settings = JSON.stringify({ ...job, share: SIZES[size].share })
        writeFileSync(script, `"use strict"; globalThis.JOB = ${settings};\n${await bundleFor(run)}`)
        const start = performance.now()
        run.hashes = await engine.run(script)
        run.seconds = ((performance.now() - start) / 1000).toFixed(1)
        onHashes?.(run)
      } catch (error) {
        fail(`${run.title}: ${error.signal ?? ''} ${error.message}${error.stdout ?? ''}`)
      }
    }
  }
  await Promise.all([work(), work()])
  return runs.filter((run) => run.hashes)
}

function report({ title, hashes, seconds }, problems) {
  if (problems.length > 0) {
    const rest = problems.length > 20 ? [`and ${problems.length - 20} more`] : []
    return fail([title, ...problems.slice(0, 20), ...rest].join('\n  '))
  }
  const results = Object.values(hashes)
  const values = results.reduce((sum, result) => sum + Number(result.split(' ')[1]), 0)
  console.log(`ok ${title}: ${results.length} cases, ${values.toLocaleString('en')} values, ${seconds} s`)
}

async function check(engines, filter, records) {
  const wanted = new RegExp(filter)
  await runAll(planRuns(engines), { filter, skip: [] }, (run) => {
    const problems = problemsOf(run, records, (name) => wanted.test(name))
    report(run, Object.keys(run.hashes).length === 0 ? ['no case ran', ...problems] : problems)
  })

  await createProject(join(folder, 'control'), { control: true })
  const controls = engines.map((engine) => ({ engine, kind: 'control', size: 'short' }))
  const runs = await runAll(controls, { filter: CONTROL_CASES, skip: [] })
  for (const { isMet, text } of judgeControl(runs, records, runs.length === engineNames.length)) {
    if (isMet) console.log(`ok ${text}`)
    else fail(text)
  }
}

/** Runs only the cases that lack a hash of either size. */
async function add(engines, filter, records) {
  if (engines.every(({ isSlow }) => isSlow)) throw new Error('--add needs an engine that runs the cases in full')
  const skip = Object.keys(records.full).filter((name) => name in records.short)
  const plan = planRuns(engines)
  const runs = await runAll(plan, { filter, skip })
  const proposal = proposed(runs, records)
  const isWanted = () => false
  for (const run of runs) report(run, problemsOf(run, proposal, isWanted))
  if (runs.length < plan.length) throw new Error('recorded nothing, as a run gave no hashes')
  const count = addAgreed(runs, records)
  writeRecords(records)
  console.log(`recorded ${count} new cases`)
}

try {
  const { values: options } = parseArgs({
    options: { only: { type: 'string' }, filter: { type: 'string', default: '' }, add: { type: 'boolean' } },
  })
  const { source: filter } = new RegExp(options.filter)
  const engines = findEngines(options.only)
  if (engines.length === 0) throw new Error('no engine started')
  if (options.add && process.exitCode) throw new Error('recorded nothing, as an engine is missing')
  await createProject(join(folder, 'program'))
  await (options.add ? add : check)(engines, filter, readRecords())
} catch (error) {
  fail(error.message)
} finally {
  rmSync(folder, { recursive: true, force: true, maxRetries: 10 })
}
