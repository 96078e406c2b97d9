// Times the contenders of a row against each other. A shared host slows one core by up to a factor of 2, for tenths of
// a second or longer. So the contenders, each in its own process, take turns of a few milliseconds on the same core.
import { spawn, spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import { contendersOf } from './rows.js'

const TURNS = 30
const SCRIPT = fileURLToPath(new URL('time.js', import.meta.url))

/** Moves a process's main thread to the first core that we may use. It does nothing where there is no `taskset`. */
function pin(pid) {
  if (process.platform !== 'linux') return
  const [, core] = /Cpus_allowed_list:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))
  spawnSync('taskset', ['-cp', core, `${pid}`])
}

async function start(runtime, row, name, build = '') {
  const setUp = contendersOf(row)[name]
  const [command, ...args] = Array.isArray(setUp) ? setUp : [runtime, SCRIPT, row.file, row.name, name]
  const child = spawn(command, args, {
    stdio: ['pipe', 'pipe', 'inherit'],
    env: { ...process.env, BENCH_BUILD: build },
  })
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]()
  const read = async () => {
    const { done, value } = await lines.next()
    if (done) throw new Error(`${row.name}: ${name} stopped early`)
    return JSON.parse(value)
  }
  await read()
  pin(child.pid)
  const samples = []
  return {
    async turn() {
      child.stdin.write('\n')
      samples.push(...(await read()))
    },
    async finish() {
      child.stdin.end()
      await lines.next()
      samples.sort((a, b) => a - b)
      return { name, ns: samples[Math.floor(samples.length / 20)] / (setUp.per ?? row.per ?? 1) }
    },
  }
}

async function takeTurns(contenders) {
  for (let turn = 0; turn < TURNS; turn++) for (const contender of contenders) await contender.turn()
  return Promise.all(contenders.map((contender) => contender.finish()))
}

/** One round in new processes: each named contender's nanoseconds a value, as the 5th percentile of its batches. */
export async function race(runtime, row, names) {
  const contenders = []
  for (const name of names) contenders.push(await start(runtime, row, name))
  return takeTurns(contenders)
}

/** One round of this build against the package in the folder `baseline`. It is `null` if that cannot run the row. */
export async function raceBuilds(runtime, row, baseline) {
  const theirs = await start(runtime, row, 'samedice', baseline).catch(() => null)
  return theirs && takeTurns([await start(runtime, row, 'samedice'), theirs])
}
