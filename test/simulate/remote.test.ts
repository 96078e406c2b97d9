import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, it } from 'vitest'
import { races } from '../../bench/races/programs.js'
import { exponential } from '../../src/dist/index.js'
import * as R from '../../src/index.js'
import { simulate } from '../../src/simulate/index.js'
import { check } from '../../src/testing/node.js'

const inside = (body) => simulate(R.seed(1), body)
const hunt = (body, options?) =>
  check((t) => simulate(t, (world) => body(world, t)), { seed: 1, saved: false, ...options })
const failure = (body, options?) => hunt(body, options).then(expect.unreachable, (error) => error)
const timelineOf = (error) => error.message.match(/(?<=^ {2}\/\/ ).*/gm).map((line) => line.trim())

describe('a remote', () => {
  it('takes a latency each way, for a result and for an error', () =>
    inside(async (world) => {
      class Base {
        #total = 0
        async add(a, b) {
          this.#total += a + b
          return [this.#total, performance.now()]
        }
      }
      class Service extends Base {
        field = 1
        fail() {
          throw new RangeError('refused')
        }
      }
      const remote = world.remote(Object.freeze(new Service()), { latency: R.of(7.5) })
      expect(Object.keys(remote).sort()).toEqual(['add', 'fail'])
      expect([await remote.add(1, 2), performance.now()]).toEqual([[3, 7.5], 15])
      await expect(remote.fail()).rejects.toThrow(RangeError)
      expect(performance.now()).toBe(30)
    }))

  it('loses requests and replies, each with the probability given', () =>
    inside(async (world) => {
      let [served, answered] = [0, 0]
      const remote = world.remote({ ping: () => served++ }, { loss: 0.3 })
      for (let i = 0; i < 10_000; i++) remote.ping().then(() => answered++)
      await sleep(2001)
      // Four standard deviations, which one seed in 8,000 would pass.
      expect(Math.abs(served - 7000)).toBeLessThan(184)
      expect(Math.abs(answered - 4900)).toBeLessThan(200)
    }))

  it.each([
    [[() => {}], 'world.remote: service must be an object with methods, got a function'],
    [[null], 'service must be an object with methods, got null'],
    [[Promise.resolve()], 'await it first'],
    [[{ f() {} }, { latency: 5 }], 'world.remote: latency must be a Random'],
    [
      [{ f() {} }, { latency: R.of(Number.NaN) }],
      'each value of latency must be a finite number of at least 0, got NaN',
    ],
    [[{ f() {} }, { loss: 2 }], 'world.remote: loss must be a number from 0 to 1, got 2'],
    [[{ f() {} }, { name: 1 }], 'world.remote: name must be a string'],
    [[{ f() {} }, { lose: 1 }], 'one of latency, loss, name, got "lose"'],
  ])('refuses %j', (args, message) => expect(inside((world) => world.remote(...args).f())).rejects.toThrow(message))
})

describe('under check', () => {
  it.each(Object.entries(races))('%s is found and replayed, and passes once mended', async (_, race) => {
    const error = await failure((world) => race(world.remote, false))
    expect(error.message).toMatch(/^check: failed on run/)
    const [{ replay, values }] = error.report.failures
    expect(values).toEqual([])
    const again = await failure((world) => race(world.remote, false), { replay, seed: 2 })
    expect(error.message).toContain(again.message.split('\n\n')[1])
    expect((await hunt((world) => race(world.remote, true))).runs).toBe(100)
  })

  it.each([1, 2, 3])(
    "a schedule shrinks to the one delay that matters, among the test's own lines: seed %i",
    async (seed) => {
      const body = async (world, t) => {
        const arrived = []
        const log = world.remote({ add: (item) => void arrived.push(item) }, { latency: R.int(0, 500), name: 'log' })
        const first = log.add('a')
        t.note('between')
        await Promise.all([first, log.add('b')])
        return arrived.join('') === 'ab'
      }
      expect(timelineOf(await failure(body, { seed }))).toEqual([
        "0 ms  #1 log.add('a') is called",
        'between',
        "0 ms  #2 log.add('b') is called",
        '0 ms  #2 log.add arrives, after 0 ms',
        '0 ms  #2 log.add returns, after 0 ms',
        '1 ms  #1 log.add arrives, after 1 ms',
        '1 ms  #1 log.add returns, after 0 ms',
      ])
    },
  )

  it.each([1, 2, 3])('and to the one loss: seed %i', async (seed) => {
    const body = async (world) => {
      let [served, answered] = [0, 0]
      const remote = world.remote({ ping: () => served++ }, { loss: 0.3, latency: exponential({ mean: 20 }) })
      for (let i = 0; i < 8; i++) remote.ping().then(() => answered++)
      await sleep(1e6)
      return served === answered
    }
    const mishaps = timelineOf(await failure(body, { seed })).filter((line) => /LOST|LATE/.test(line))
    expect(mishaps).toEqual([expect.stringContaining('the reply is LOST')])
  })

  it('a long timeline keeps its ends and its mishaps', async () => {
    const body = async () => {
      let isLate
      for (let i = 0; i < 200; i++) {
        const start = Date.now()
        await sleep(10)
        if (i === 100) isLate = Date.now() > start + 10
      }
      return !isLate
    }
    const lines = timelineOf(await failure(body, { runs: 10 })).map((line) => line.replace(/ timer.*fires/, ''))
    expect(lines.slice(59, 64)).toEqual(['600 ms ', '…  40 more', '1,011 ms , 1 ms LATE', '…  69 more', '1,711 ms '])
    expect(lines.at(-1)).toBe('2,001 ms ')
  })

  it('a token keeps its schedule in every release', async () => {
    // Its choices: a seed of 0, a timer on time, a call that takes 1 ms and 499 ms, and four that take 1 ms each way.
    const replay =
      'sdt1.W1sifnNpbXVsYXRlIiwwXSxbIn50aW1lciIsMF0sWyJ-Y2FsbCIsMSw0OTldLFsifmNhbGwiLDEsMV0sWyJ-Y2FsbCIsMSwxXSxbIn5jYWxsIiwxLDFdLFsifmNhbGwiLDEsMV1d.71842bbb'
    let times
    const body = async (world) => {
      await sleep(7)
      const clock = world.remote({ now: () => performance.now() })
      times = [await clock.now(), await clock.now(), performance.now()]
    }
    await hunt(body, { replay })
    expect(times).toEqual([8, 508, 509])
  })

  it('steps and assumptions work inside', async () => {
    const error = await failure(async (world, t) => {
      t.assume(t.draw(R.boolean, 'flag'))
      let count = 0
      const counter = world.remote({ add: () => ++count })
      await t.steps({ add: async () => (await counter.add()) < 2 })
    })
    expect(error.message).toContain('const flag = true')
    expect(error.message.match(/^ {2}add\(\)\n.*is called/gm)).toHaveLength(2)
  })
})
