// Checks that every engine gives the hashes in test/engines/hashes.json. docs/engines.md has the options.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { bundle } from './bundle.js'
import { engineNames, prepare } from './engines.js'

const HASHES = new URL('../../test/engines/hashes.json', import.meta.url)
/** The control runs the sampler that it breaks, and one that must stay as it is. */
const CONTROL_CASES = '^sampler/distributions/(weibull|pareto)\\('

const keyOf = (name) => name.replace(/ @\w+$/, '')
const isRecordable = ([name, hash]) => name === keyOf(name) && !hash.startsWith('threw')
const differing = (hashes, expected) => Object.keys(hashes).filter((name) => hashes[name] !== expected[keyOf(name)])

function fail(message) {
  console.log(`FAILED ${message}`)
  process.exitCode = 1
}

/** Runs each bundle on each engine, two at a time, and returns the runs that gave hashes. */
async function runAll(engines, scripts, onHashes) {
  const runs = Object.entries(scripts).flatMap(([kind, script]) =>
    engines.map((engine) => ({ engine, script, title: `${engine.name}, ${kind}` })),
  )
  const queue = runs.values()
  async function work() {
    for (const run of queue) {
      const start = performance.now()
      try {
        run.hashes = await run.engine.run(run.script)
        run.seconds = ((performance.now() - start) / 1000).toFixed(1)
        onHashes?.(run)
      } catch (error) {
        fail(`${run.title}: ${error.message}${error.stdout ?? ''}`)
      }
    }
  }
  await Promise.all([work(), work()])
  return runs.filter((run) => run.hashes)
}

/** Records the new cases on which all runs agree. */
function add(runs, expected) {
  const before = Object.keys(expected).length
  for (const [name, hash] of Object.entries(runs[0].hashes).filter(isRecordable)) {
    if (runs.every((run) => run.hashes[name] === hash)) expected[name] ??= hash
  }
  writeFileSync(HASHES, `${JSON.stringify(expected, Object.keys(expected).sort(), 2)}\n`)
  console.log(`recorded ${Object.keys(expected).length - before} new cases`)
}

function compare({ title, hashes, seconds }, expected, filter) {
  const wanted = new RegExp(filter)
  const problems = [
    ...differing(hashes, expected).map(
      (name) => `${name}: got ${hashes[name]}, expected ${expected[keyOf(name)] ?? 'nothing yet (see --add)'}`,
    ),
    ...Object.keys(expected)
      .filter((name) => wanted.test(name) && !(name in hashes))
      .map((name) => `${name}: recorded, but not run`),
  ]
  const results = Object.values(hashes)
  if (results.length === 0) problems.push('no case ran')
  if (problems.length > 0) {
    const rest = problems.length > 20 ? [`and ${problems.length - 20} more`] : []
    return fail([title, ...problems.slice(0, 20), ...rest].join('\n  '))
  }
  const values = results.reduce((sum, result) => sum + Number(result.split(' ')[1]), 0)
  console.log(`ok ${title}: ${results.length} cases, ${values.toLocaleString('en')} values, ${seconds} s`)
}

function checkControl(runs, expected) {
  // Any other formula would miss the recorded hashes. Engines that disagree with one another show the real danger.
  const camps = new Map()
  for (const { title, engine, hashes } of runs) {
    const names = differing(hashes, expected)
    const caught = names.length > 0 && names.every((name) => /weibull/.test(name) && !hashes[name].startsWith('threw'))
    if (caught) console.log(`ok ${title}: Math.pow caught in ${names.join(' and ')}`)
    else fail(`${title}: the Weibull hashes alone should differ, got [${names.join('; ')}]`)
    const key = JSON.stringify(hashes)
    camps.set(key, [...(camps.get(key) ?? []), engine.name])
  }
  console.log(`with Math.pow, the engines that agree are: ${[...camps.values()].join(' | ')}`)
  if (runs.length === engineNames.length && camps.size < 2) fail('control: Math.pow should split the engines')
}

async function main(folder) {
  const { values: options } = parseArgs({
    options: { only: { type: 'string' }, filter: { type: 'string', default: '' }, add: { type: 'boolean' } },
  })
  const names = [...new Set(options.only?.split(',') ?? engineNames)]
  const unknown = names.find((name) => !engineNames.includes(name))
  if (unknown !== undefined) throw new Error(`--only takes ${engineNames.join(', ')}, got '${unknown}'`)
  const { source: filter } = new RegExp(options.filter)

  const [plain, minified, control] = ['plain', 'minified', 'control'].map((kind) => join(folder, `${kind}.js`))
  await bundle(plain, { filter })
  await bundle(minified, { filter, minify: true })
  await bundle(control, { filter: CONTROL_CASES, control: true })

  const engines = names.map(prepare)
  for (const { name, version } of engines) console.log(`${name} ${version}`)

  const expected = JSON.parse(readFileSync(HASHES, 'utf8'))
  let reference = options.add ? undefined : expected
  const runs = await runAll(engines, { plain, minified }, (run) => {
    // For the cases that are being added, the first run stands in for the record.
    reference ??= { ...Object.fromEntries(Object.entries(run.hashes).filter(isRecordable)), ...expected }
    compare(run, reference, filter)
  })
  if (options.add && runs.length === 2 * engines.length) add(runs, expected)
  checkControl(await runAll(engines, { control }), expected)
}

const folder = mkdtempSync(join(tmpdir(), 'samedice-engines-'))
try {
  await main(folder)
} catch (error) {
  fail(error.message)
} finally {
  rmSync(folder, { recursive: true, force: true, maxRetries: 10 })
}
