import { performance as nodePerformance } from 'node:perf_hooks'
import * as timers from 'node:timers'
import { setImmediate as immediate, scheduler, setTimeout as sleep, setInterval as ticks } from 'node:timers/promises'
import { promisify } from 'node:util'
import { describe, expect, it } from 'vitest'
import * as R from '../../src/index.js'
import { simulate } from '../../src/simulate/index.js'
import { check } from '../../src/testing/node.js'

const inside = (body, options?) => simulate(R.seed(1), body, options)
const DAY = 86_400_000

describe('the clocks', () => {
  it('all jump over a day together', async () => {
    const read = async () => {
      const start = process.hrtime()
      await sleep(DAY)
      return {
        dates: [
          Date.now(),
          [new Date()].map(Number)[0],
          Date.parse(Date()),
          performance.timeOrigin + performance.now(),
        ],
        spans: [
          performance.now(),
          nodePerformance.now(),
          process.uptime() * 1000,
          Number(process.hrtime.bigint()) / 1e6,
        ],
        hrtime: process.hrtime(start),
      }
    }
    expect(await inside(read)).toEqual({
      dates: Array(4).fill(Date.UTC(2025, 0, 2)),
      spans: Array(4).fill(DAY),
      hrtime: [86_400, 0],
    })
  })

  it.each([5000, new Date(5000)])('start at now: %s', async (now) => {
    expect(await inside(() => Date.now(), { now })).toBe(5000)
  })

  it('leave Date a class like any other', async () => {
    const before = new Date(7)
    const made = await inside(() => {
      class Stamp extends Date {}
      expect([before instanceof Date, before.constructor === Date, new Stamp() instanceof Stamp]).not.toContain(false)
      expect([Number(new Stamp()), Number(new Date(7)), Number(new Date(undefined))]).toEqual([
        Date.now(),
        7,
        Number.NaN,
      ])
      return new Date()
    })
    expect(made).toBeInstanceOf(Date)
  })
})

describe('timers', () => {
  it('fire as a stable sort by delay says, less those that were cleared', () =>
    check(
      async (t) => {
        const plan = t.draw(R.list(R.tuple(R.int(1, 30), R.boolean), { max: 60 }))
        const fired = await inside(async () => {
          const log = []
          const handles = plan.map(([delay], i) => setTimeout(() => log.push([i, performance.now()]), delay))
          for (const [i, [, isCleared]] of plan.entries()) if (isCleared) clearTimeout(handles[i])
          await sleep(31)
          return log
        })
        const kept = plan.flatMap(([delay, isCleared], i) => (isCleared ? [] : [[i, delay]]))
        expect(fired).toEqual(kept.sort((a, b) => a[1] - b[1]))
      },
      { seed: 1, saved: false },
    ))

  it.each([
    [0, 1],
    [undefined, 1],
    [-5, 1],
    [2 ** 31, 1],
    ['7', 7],
    [7.9, 7],
  ])('read a delay of %s as Node does', async (delay, expected) => {
    const time = inside(() => new Promise((resolve) => timers.setTimeout(() => resolve(performance.now()), delay)))
    expect(await time).toBe(expected)
  })

  it('let every microtask and tick run before the next', async () => {
    const log = []
    await inside(async () => {
      for (let i = 0; i < 100; i++) {
        setTimeout(async () => {
          log.push(i)
          for (let k = 0; k < 50; k++) await new Promise((resolve) => process.nextTick(resolve))
          log.push(i, performance.now())
        }, 5)
      }
      await sleep(6)
    })
    expect(log).toEqual(Array.from({ length: 100 }, (_, i) => [i, i, 5]).flat())
  })

  it('have the handles of Node', async () => {
    const log = []
    const note = (name) => log.push(`${name} ${performance.now()}`)
    await inside(async () => {
      const refreshed = setTimeout(note, 10, 'refreshed').unref()
      clearTimeout(Number(setTimeout(note, 1, 'cleared by number')))
      clearImmediate(setImmediate(note, 'cleared'))
      setImmediate(note, 'immediate')
      const interval = setInterval(() => note('interval') > 2 && clearInterval(interval), 4)
      await sleep(5)
      expect(refreshed.refresh().hasRef()).toBe(false)
      await sleep(100)
    })
    expect(log).toEqual(['immediate 0', 'interval 4', 'interval 8', 'refreshed 15'])
  })

  it('come as promises too', () =>
    inside(async () => {
      expect([await sleep(10, 'a'), await immediate('b'), await promisify(setTimeout)(10, 'c')]).toEqual([
        'a',
        'b',
        'c',
      ])
      await scheduler.wait(10)
      await scheduler.yield()
      const times = []
      for await (const _ of ticks(10)) {
        if (times.push(performance.now()) === 4) break
        if (times.length === 1) await sleep(25)
      }
      expect(times).toEqual([40, 65, 65, 70])
    }))

  it('heed a signal', () =>
    inside(async () => {
      const signal = AbortSignal.timeout(DAY)
      const aborted = {
        name: 'AbortError',
        code: 'ABORT_ERR',
        cause: expect.objectContaining({ name: 'TimeoutError' }),
      }
      const loop = ticks(2 * DAY, 0, { signal }).next()
      await Promise.all(
        [sleep(2 * DAY, 0, { signal }), loop].map((wait) => expect(wait).rejects.toMatchObject(aborted)),
      )
      await expect(sleep(1, 0, { signal })).rejects.toMatchObject(aborted)
      expect(performance.now()).toBe(DAY)
    }))
})

describe('late timers', () => {
  it('are never early, and never overtake an earlier one whose delay is no longer', async () => {
    const { labels } = await check(
      async (t) => {
        const plan = t.draw(R.list(R.tuple(R.int(1, 12), R.int(1, 12)), { min: 2, max: 12 }))
        const [set, fired] = [[], []]
        const one = async ([pause, delay]) => {
          await sleep(pause)
          const timer = { delay, deadline: performance.now() + delay, order: set.length }
          set.push(timer)
          await sleep(delay)
          fired.push({ ...timer, late: performance.now() - timer.deadline })
        }
        await simulate(t, () => Promise.all(plan.map(one)))
        for (const [i, a] of fired.entries()) {
          expect(a.late >= 0 && a.late <= 10).toBe(true)
          for (const b of fired.slice(i + 1)) {
            expect(b.order < a.order && b.delay <= a.delay).toBe(false)
            if (b.deadline === a.deadline) t.label(a.order < b.order ? 'tie kept' : 'tie swapped')
          }
        }
      },
      { seed: 1, saved: false },
    )
    expect(Object.keys(labels).sort()).toEqual(['tie kept', 'tie swapped'])
  })

  it('come with a state if lateness asks for them', async () => {
    expect(await inside(() => sleep(10).then(() => performance.now()), { lateness: R.of(3) })).toBe(13)
  })
})
