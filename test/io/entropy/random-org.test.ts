import { createServer, type Server, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { afterEach, expect, test, vi } from 'vitest'
import { randomOrgEntropy } from '../../../src/io/entropy/index.js'
import { BareAbortController } from '../bare-abort-controller.js'

type Reply = (response: ServerResponse, count: number) => void
let server: Server | undefined

afterEach(() => {
  server?.closeAllConnections()
  server?.close()
  server = undefined
  vi.useRealTimers()
  vi.unstubAllGlobals()
  delete globalThis[Symbol.for('samedice.quotaPauses')]
})

const say =
  (text: string, status = 200): Reply =>
  (response) =>
    response.writeHead(status).end(text)
const counting: Reply = (response, count) => response.end(Array.from({ length: count }, (_, i) => `${i}\n`).join(''))

/** A loopback stand-in for the service. `log` has 'quota' or the count of integers, for each request. */
async function serve(integers: Reply, quota: Reply = say('1000000\n')) {
  const log: (string | number)[] = []
  const started = createServer((request, response) => {
    const url = new URL(request.url ?? '', 'http://127.0.0.1')
    const count = Number(url.searchParams.get('num'))
    log.push(count || 'quota')
    ;(url.pathname === '/quota/' ? quota : integers)(response, count)
  })
  server = started
  await new Promise<void>((resolve) => started.listen(0, '127.0.0.1', resolve))
  return { baseUrl: `http://127.0.0.1:${(started.address() as AddressInfo).port}`, log }
}

test('the default URLs, through a fake fetch', async () => {
  const fetch = vi.fn(async (url: string) => new Response(url.includes('quota') ? '64\n' : '65535\r\n1\r\n0\r\n2\r\n'))
  expect(await randomOrgEntropy(2, { fetch })).toEqual(Uint32Array.of(0xffff0001, 2))
  expect(fetch.mock.calls.map(([url]) => url)).toEqual([
    'https://www.random.org/quota/?format=plain',
    'https://www.random.org/integers/?num=4&min=0&max=65535&col=1&base=10&format=plain&rnd=new',
  ])
})

test('a large call is cut into requests of 10,000 integers, and an empty one sends none', async () => {
  const { baseUrl, log } = await serve(counting)
  expect(await randomOrgEntropy(0, { baseUrl })).toHaveLength(0)
  const words = await randomOrgEntropy(10_001, { baseUrl: new URL(baseUrl) })
  expect(log).toEqual(['quota', 10_000, 10_000, 2])
  expect([words[4999], words[5000], words[10_000]]).toEqual([9998 * 65536 + 9999, 1, 1])
})

test('calls take turns, also after a failure', async () => {
  const { baseUrl, log } = await serve((response, count) => (count === 4 ? say('', 503) : counting)(response, count))
  const results = await Promise.allSettled([1, 2, 3].map((n) => randomOrgEntropy(n, { baseUrl })))
  expect(results.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled'])
  expect(log).toEqual(['quota', 2, 'quota', 4, 'quota', 6])
})

test.each([
  ['-5\n', 'the quota is -5 bits and 64 are needed'],
  ['63\n', 'the quota is 63 bits'],
  ['<html>', 'the quota reply must be a whole number'],
  ['', 'the quota reply must be a whole number'],
])('the quota reply %j stops the call', async (text, message) => {
  const { baseUrl, log } = await serve(counting, say(text))
  await expect(randomOrgEntropy(2, { baseUrl })).rejects.toThrow(message)
  expect(log).toEqual(['quota'])
})

test.each<[string, Reply]>([
  ['status 503: Error: no bits left', say('Error: no bits left\n', 503)],
  ['status 200: Error: bad num', say('Error: bad num')],
  ['status 404', say('1\n2\n', 404)],
  ['must hold 2 numbers, got 0', say('')],
  ['must hold 2 numbers, got 1', say('1\n')],
  ['must hold 2 numbers, got 3', say('1\n2\n3\n')],
  ['got "65536"', say('1\n65536\n')],
  ['got "-1"', say('1\n-1\n')],
  ['got "1e3"', say('1\n1e3\n')],
  ['failed: ', (response) => response.writeHead(200, { 'content-length': 9 }).write('1\n2', () => response.destroy())],
])('a bad reply is an error, with no retry: %s', async (message, reply) => {
  const { baseUrl, log } = await serve(reply)
  await expect(randomOrgEntropy(1, { baseUrl })).rejects.toThrow(message)
  expect(log).toEqual(['quota', 2])
})

test('a stalled body times out, and so does a fetch that ignores its signal', async () => {
  const { baseUrl } = await serve(counting, (response) => response.write('1'))
  await expect(randomOrgEntropy(1, { baseUrl, timeout: 50 })).rejects.toThrow('timed out after 50 ms')
  const fetch = () => new Promise<Response>(() => {})
  await expect(randomOrgEntropy(1, { baseUrl, fetch, timeout: 5 })).rejects.toHaveProperty('name', 'TimeoutError')
})

test('a signal cancels a call that is running, waiting or yet to start', async () => {
  const { baseUrl, log } = await serve((response, count) => count === 8 && counting(response, count))
  const [running, waiting] = [new AbortController(), new AbortController()]
  const first = randomOrgEntropy(1, { baseUrl, signal: running.signal })
  const second = randomOrgEntropy(2, { baseUrl, signal: waiting.signal })
  await vi.waitFor(() => expect(log).toHaveLength(2), 5000)
  waiting.abort('second')
  await expect(second).rejects.toBe('second')
  running.abort('first')
  await expect(first).rejects.toBe('first')
  await expect(randomOrgEntropy(3, { baseUrl, signal: running.signal })).rejects.toBe('first')
  await randomOrgEntropy(4, { baseUrl })
  expect(log).toEqual(['quota', 2, 'quota', 8])
})

test('after a negative quota nothing is sent for ten minutes, and then for twice as long, up to a day', async () => {
  vi.useFakeTimers({ toFake: ['Date'] })
  let quota = '-1'
  const { baseUrl, log } = await serve(counting, (response) => response.end(quota))
  const call = () => randomOrgEntropy(1, { baseUrl })
  for (const [i, minutes] of [10, 20, 40, 80, 160, 320, 640, 1280, 1440, 1440].entries()) {
    await expect(call()).rejects.toThrow(`the quota is -1 bits and 32 are needed; try again in ${minutes} min`)
    vi.advanceTimersByTime(minutes * 60_000 - 1)
    await expect(call()).rejects.toThrow('no request was sent; try again in 1 min')
    expect(log).toHaveLength(i + 1)
    vi.advanceTimersByTime(1)
  }
  quota = '32'
  expect(await call()).toEqual(Uint32Array.of(1))
  quota = '-1'
  await expect(call()).rejects.toThrow('try again in 10 min')
})

test('calls that wait their turn heed a negative quota too', async () => {
  const { baseUrl, log } = await serve(counting, say('-1'))
  await Promise.allSettled([1, 2, 3].map((n) => randomOrgEntropy(n, { baseUrl })))
  expect(log).toEqual(['quota'])
})

test('more than a free quota can never fit, but a bought one serves', async () => {
  let quota = '999999'
  const { baseUrl } = await serve(counting, (response) => response.end(quota))
  await expect(randomOrgEntropy(31_250, { baseUrl })).rejects.toThrow('wait for it to be topped up')
  await expect(randomOrgEntropy(31_251, { baseUrl })).rejects.toThrow('31251 words can never fit')
  quota = '2000000'
  expect(await randomOrgEntropy(31_251, { baseUrl })).toHaveLength(31_251)
})

test('the contact is in the User-Agent of every request', async () => {
  const { baseUrl } = await serve(counting)
  const agents = []
  server.on('request', (request) => agents.push(request.headers['user-agent']))
  await randomOrgEntropy(1, { baseUrl, contact: 'ops@example.com' })
  expect(agents).toEqual(['samedice (ops@example.com)', 'samedice (ops@example.com)'])
})

test("React Native's signals, which have no reason, cancel and time out", async () => {
  vi.stubGlobal('AbortController', BareAbortController)
  const controller = new BareAbortController()
  const { signal } = controller
  const answer = async (url) => ({ status: 200, text: async () => (url.includes('quota') ? '32' : '0 7') })
  expect(await randomOrgEntropy(1, { fetch: answer, signal })).toEqual(Uint32Array.of(7))

  const fetch = vi.fn((_, init) => new Promise((_, reject) => init.signal.addEventListener('abort', reject)))
  await expect(randomOrgEntropy(1, { fetch, signal, timeout: 5 })).rejects.toHaveProperty('name', 'TimeoutError')
  const running = randomOrgEntropy(1, { fetch, signal })
  await vi.waitFor(() => expect(fetch).toHaveBeenCalledTimes(2))
  controller.abort()
  await expect(running).rejects.toHaveProperty('name', 'AbortError')
  await expect(randomOrgEntropy(1, { fetch, signal })).rejects.toHaveProperty('name', 'AbortError')
  expect(fetch.mock.calls.map(([, init]) => init.signal.aborted)).toEqual([true, true])
})

test.each([
  [-1, {}, 'words'],
  [1, { timeout: 0 }, 'timeout'],
  [1, { timeout: 2 ** 31 }, 'timeout'],
  [1, { baseUrl: '127.0.0.1' }, 'baseUrl'],
  [1, { baseUrl: null }, 'baseUrl'],
  [1, { signal: {} }, 'signal'],
  [1, { contact: 5 }, 'contact'],
  [1, { contact: ' ' }, 'contact'],
  [1, { contact: 'a@example.com\r\nCookie: x' }, 'contact'],
  [1, { baseURL: '' }, 'a parameter name'],
])('bad arguments are refused before any request: %j, %j', async (words, options, name) => {
  const fetch = vi.fn()
  await expect(randomOrgEntropy(words, { fetch, ...options })).rejects.toThrow(`randomOrgEntropy: ${name} must be`)
  expect(fetch).not.toHaveBeenCalled()
})
