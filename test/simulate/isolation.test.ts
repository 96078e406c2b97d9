import nodeCrypto from 'node:crypto'
import { readFile } from 'node:fs/promises'
import nodeTimers from 'node:timers'
import promises, { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import * as R from '../../src/index.js'
import { simulate } from '../../src/simulate/index.js'
import { check } from '../../src/testing/node.js'

const inside = (body, options?) => simulate(R.seed(1), body, options)
const failure = (body, options?) => inside(body, options).then(expect.unreachable, (error) => error)
const never = () => new Promise(() => {})

describe('the globals', () => {
  const owners = [Math, Date, Date.prototype, performance, crypto, AbortSignal, nodeTimers, promises, nodeCrypto]
  const snapshot = () => [
    owners.map(Object.getOwnPropertyDescriptors),
    [Date, setTimeout, clearTimeout, setInterval, setImmediate, sleep, process.hrtime, process.hrtime.bigint],
    [process.listeners('unhandledRejection'), process.listeners('uncaughtException')],
  ]

  it.each(
    Object.entries({
      'a result': () => sleep(5),
      'a throw': () => JSON.parse('{'),
      'a deadlock': never,
      'an unhandled rejection': () => void Promise.reject(1),
    }),
  )('come back after %s', async (_, body) => {
    const before = snapshot()
    await inside(body).catch(() => {})
    expect(snapshot()).toEqual(before)
  })

  it('stay real for code that runs meanwhile', async () => {
    const start = Date.now()
    let seen
    let steps = 0
    setTimeout(() => setTimeout(() => (seen = Date.now()), 1), 1)
    await inside(async () => {
      for (; seen === undefined; steps++) await sleep(1)
    })
    expect(steps).toBeGreaterThan(0)
    expect(seen).toBeGreaterThanOrEqual(start)
    expect(seen).toBeLessThanOrEqual(Date.now())
  })

  it('let a real timer be cleared inside, and a virtual one outside', async () => {
    const fire = vi.fn()
    const real = setTimeout(fire, 1e6)
    const [timer, immediate] = await inside(() => {
      clearTimeout(real)
      return [setTimeout(fire, 1), setImmediate(fire)]
    })
    expect(real._destroyed).toBe(true)
    clearTimeout(timer.refresh())
    clearImmediate(immediate)
    await promises.setImmediate()
    expect(fire).not.toHaveBeenCalled()
  })

  it("may be a framework's fakes", async () => {
    vi.useFakeTimers({ now: 7 })
    onTestFinished(() => void vi.useRealTimers())
    const later = () => new Promise((resolve) => setTimeout(() => resolve([Date.now(), new Date().toISOString()]), 5))
    expect(await inside(later, { now: 100 })).toEqual([105, '1970-01-01T00:00:00.105Z'])
    expect([Date.now(), vi.getTimerCount()]).toEqual([7, 0])
  })
})

describe('simulations that overlap', () => {
  it('take turns, after a failure too', async () => {
    const log = []
    const body = (name) => async () => {
      for (let i = 0; i < 100; i++) log.push(await sleep(1, name))
      if (name === 'a') throw new Error('a fails')
      return performance.now()
    }
    const results = await Promise.allSettled([inside(body('a')), inside(body('b'))])
    expect(results.map(({ value }) => value)).toEqual([undefined, 100])
    expect(log.join('')).toBe('a'.repeat(100) + 'b'.repeat(100))
  })

  it('are refused if one is inside the other', async () => {
    await expect(inside(() => inside(() => 1))).rejects.toThrow('simulate: a simulation cannot start inside another')
  })

  it("cannot use each other's remotes", async () => {
    const kept = await inside((world) => world.remote({ ping() {} }))
    await expect(inside(() => kept.ping())).rejects.toThrow('the call of ping came after its simulation had ended')
  })
})

describe('a failure says what was waiting', () => {
  it('in a deadlock', async () => {
    const error = await failure(async (world) => {
      await sleep(1500)
      const lossy = world.remote({ get() {} }, { loss: 1, name: 'db' })
      await Promise.all([lossy.get(), world.remote({ hang: never }, { latency: R.of(2) }).hang()])
    })
    expect(error.name).toBe('DeadlockError')
    expect(error.message).toContain('deadlock at 1,502 ms')
    expect(error.message).toContain('#1 db.get: its request was lost\n  - #2 hang: the service has not answered')
    expect(error.message).toMatch(/Waiting at:\n {2}- isolation.test.ts:\d+/)
    expect(error.message).not.toContain('I/O')
  })

  it('past the limit of steps', async () => {
    const poll = (count) => async () => {
      for (let i = 0; i < count; i++) await sleep(10)
    }
    await inside(poll(1000), { maxSteps: 1000 })
    const error = await failure(poll(1001), { maxSteps: 1000 })
    expect(error.name).toBe('StepLimitError')
    expect(error.message).toMatch(
      /after 1000 steps.*\n.*\n.*timer of 10 ms \(isolation.test.ts:\d+\), due at 10,010 ms/,
    )
  })

  it.each([0, 14, 15, 16, 100])('after an unhandled rejection, as the body ends after %i steps', async (steps) => {
    const cause = new RangeError('no one listens')
    const error = await failure(async () => {
      for (let i = 0; i < steps; i++) await sleep(1)
      setTimeout(() => {}, 5)
      Promise.reject(cause)
    })
    expect(error).toMatchObject({ name: 'UnhandledRejectionError', cause })
    expect(error.message).toContain(`at ${steps} ms, and nothing handled it: RangeError: no one listens`)
    expect(error.message).toContain('timer of 5 ms')
  })

  it.each([(f) => setTimeout(f, 1), (f) => queueMicrotask(f), (f) => process.nextTick(f)])(
    'or is the error that a callback threw: %s',
    async (later) => {
      const thrown = new Error('in a callback')
      const body = () => {
        later(() => {
          throw thrown
        })
        return sleep(10)
      }
      expect(await failure(body)).toBe(thrown)
    },
  )
})

describe('real I/O is named as the cause', () => {
  const read = () => readFile(new URL(import.meta.url))

  it('of a deadlock', async () => {
    expect((await failure(read)).message).toMatch(/deadlock.*looks to be real I\/O \(FSReq/s)
  })

  it("of a deadlock on crypto's threads, and of no other", async () => {
    const digest = () => crypto.subtle.digest('SHA-256', new Uint8Array(1))
    expect((await failure(digest)).message).toContain('looks to be real I/O')
    expect((await failure(() => nodeCrypto.randomBytes(8) && never())).message).not.toContain('I/O')
  })

  it('of a timeout, in the timeline', async () => {
    const body = () => Promise.race([read(), sleep(1000, false)])
    const hunt = check((t) => simulate(t, body), { seed: 1, runs: 1, saved: false })
    await expect(hunt).rejects.toThrow('// The cause looks to be real I/O')
  })

  it.each([
    ['the body ended', () => {}],
    ['the call of ping', (server) => server.ping()],
  ])('when it ends before %s', async (what, next) => {
    const body = async (world) => {
      setInterval(() => {}, 1)
      await read()
      await next(world.remote({ ping() {} }))
    }
    const error = await failure(body, { maxSteps: 1e9 })
    expect(error.name).toBe('RealIOError')
    expect(error.message).toContain(what)
  })

  it('and so is a kept timer function', async () => {
    const kept = setTimeout
    const error = await failure(() => new Promise((resolve) => kept(resolve, 1)))
    expect(error.message).toContain("import 'samedice/simulate/install' first")
  })
})

it.each([
  [() => simulate(42, never), 'simulate: source must be a state, or the test case of a check, got 42; call seed on it'],
  [() => inside('body'), 'simulate: body must be a function'],
  [() => inside(never, { steps: 1 }), 'one of now, maxSteps, lateness, got "steps"'],
  [() => inside(never, { now: new Date(Number.NaN) }), 'simulate: now must be a whole number'],
  [() => inside(never, { maxSteps: -1 }), 'simulate: maxSteps must be a whole number'],
  [() => inside(never, { lateness: 5 }), 'simulate: lateness must be a Random'],
  [
    () => inside(() => sleep(1), { lateness: R.of(-1) }),
    'each value of lateness must be a finite number of at least 0',
  ],
  [() => inside(() => setTimeout('code')), 'setTimeout: callback must be a function'],
])('bad input is refused: %s', (call, message) => expect(call()).rejects.toThrow(message))
