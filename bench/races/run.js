// Hunts for ten planted races with `simulate` and with `fc.scheduler`: npm run bench:races -- [seeds]
import FakeTimers from '@sinonjs/fake-timers'
import fc from 'fast-check'
import { int } from 'samedice'
import { simulate } from 'samedice/simulate'
import { check } from 'samedice/test'
import { races } from './programs.js'

const SEEDS = Number(process.argv[2] ?? 20)
const RUNS = 100
const MAX_STEPS = 10_000

/** The run that failed and the shrunk timeline, or undefined. Every option of `simulate` has its default. */
async function withSimulate(race, isMended, seed) {
  try {
    await check((t) => simulate(t, (world) => race(world.remote, isMended)), { seed, runs: RUNS, saved: false })
  } catch (error) {
    if (error.report?.failures.length === 0 || /flaky/.test(error.message)) throw error
    const [timeline] = error.message.split('Replay it')
    const delays = [...timeline.matchAll(/after ([\d,]+) ms/g)].filter(([, latency]) => latency !== '1')
    return { run: error.report.runs, mishaps: delays.length + (timeline.match(/LATE|LOST/g)?.length ?? 0) }
  }
}

/** The same on a network with no long tail. */
const withNarrowLatency = (race, isMended, seed) =>
  withSimulate(
    (remote) => race((service, options) => remote(service, { ...options, latency: int(1, 100) }), isMended),
    isMended,
    seed,
  )

const settled = () => new Promise((resolve) => setImmediate(resolve))

/**
 * `fc.scheduler` orders promises, and knows nothing of time or loss. So that it can find every race, it gets both: each
 * request and each reply is a task, so is the firing of the next fake timer, and `fc.gen` decides the losses.
 */
async function scheduled(scheduler, gen, race, isMended) {
  const clock = FakeTimers.install({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date'] })
  const travel = (loss) =>
    loss > 0 && gen(fc.noBias, fc.integer({ min: 0, max: 999 })) >= 1000 * (1 - loss)
      ? new Promise(() => {})
      : scheduler.schedule(Promise.resolve())
  const remote = (service, { loss = 0 } = {}) =>
    new Proxy(service, {
      get:
        (_, method) =>
        (...args) =>
          travel(loss)
            .then(() => service[method](...args))
            .finally(() => travel(loss)),
    })
  try {
    let isOver = false
    let isTimerScheduled = false
    const result = race(remote, isMended).finally(() => (isOver = true))
    result.catch(() => {})
    for (let steps = 0; steps < MAX_STEPS; steps++) {
      await settled()
      if (isOver) return await result
      if (!isTimerScheduled && clock.countTimers() > 0) {
        isTimerScheduled = true
        scheduler.schedule(Promise.resolve()).then(() => {
          isTimerScheduled = false
          clock.next()
        })
      }
      if (scheduler.count() === 0) throw new Error('deadlock')
      await scheduler.waitNext(1)
    }
    throw new Error('too many steps')
  } finally {
    clock.uninstall()
  }
}

async function withScheduler(race, isMended, seed) {
  const property = fc.asyncProperty(fc.scheduler(), fc.gen(), (s, gen) => scheduled(s, gen, race, isMended))
  const { failed, numRuns } = await fc.check(property, { seed, numRuns: RUNS, endOnFailure: true })
  return failed ? { run: numRuns } : undefined
}

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1] ?? '-'

async function hunt(tester, race) {
  const found = []
  let alarms = 0
  for (let seed = 1; seed <= SEEDS; seed++) {
    found.push(await tester(race, false, seed))
    if (await tester(race, true, seed)) alarms++
  }
  const hits = found.filter(Boolean)
  return { found: hits.length, run: median(hits.map(({ run }) => run)), alarms, hits }
}

console.log(`Of ${SEEDS} seeds, with ${RUNS} runs each. An alarm is a failure of the mended code.\n`)
console.log('| race | found | median run | mishaps left | found, 1 to 100 ms | `fc.scheduler`: found | median run |')
console.log('| --- | --: | --: | --: | --: | --: | --: |')
const alarms = [0, 0]
for (const [name, race] of Object.entries(races)) {
  const ours = await hunt(withSimulate, race)
  const narrow = await hunt(withNarrowLatency, race)
  const theirs = await hunt(withScheduler, race)
  const mishaps = median(ours.hits.map(({ mishaps }) => mishaps))
  console.log(`| ${[name, ours.found, ours.run, mishaps, narrow.found, theirs.found, theirs.run].join(' | ')} |`)
  alarms[0] += ours.alarms + narrow.alarms
  alarms[1] += theirs.alarms
}
console.log(`\nAlarms: ${alarms[0]} with simulate, and ${alarms[1]} with fc.scheduler.`)
