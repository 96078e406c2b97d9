import { checkBetween, checkFunction, checkLength, checkNames } from '../../check/arguments.js'
import { describe, refuseRange, refuseType } from '../../check/errors.js'
import { inTurn, type Signal, withTimeout } from './waiting.js'

// A client for the plain HTTP interface described at https://www.random.org/clients/http/.

/** The options of `randomOrgEntropy`. */
export interface RandomOrgOptions {
  /** Makes the requests; the global `fetch` by default. Wrap it to add headers or a proxy. */
  readonly fetch?: (
    url: string,
    init: { signal: Signal; cache: 'no-store' },
  ) => Promise<{ readonly status: number; text(): Promise<string> }>
  /** Where `quota/` and `integers/` are found; `https://www.random.org` by default. */
  readonly baseUrl?: string | { readonly href: string }
  /** Cancels the call, which then rejects with the signal's reason. */
  readonly signal?: Signal
  /** The milliseconds that each request may take; 120,000 by default, since the service asks for patience. */
  readonly timeout?: number
}

const FN = 'randomOrgEntropy'

/** A request gives at most 10,000 integers, none above 10^9, so a word is made of two 16-bit halves. */
const MAX_WORDS_A_REQUEST = 5000

function checkBaseUrl(baseUrl: string | { readonly href: string }): URL {
  const rule = 'an http or https URL with no query'
  const text = typeof baseUrl === 'string' ? baseUrl : baseUrl?.href
  if (typeof text !== 'string') refuseType(FN, 'baseUrl', rule, baseUrl)
  if (!/^https?:\/\/[^?#]+$/i.test(text)) refuseRange(FN, 'baseUrl', rule, text)
  try {
    return new URL(text.endsWith('/') ? text : `${text}/`)
  } catch {
    return refuseRange(FN, 'baseUrl', rule, text)
  }
}

/** The trimmed text of a successful reply. */
async function request(fetch: NonNullable<RandomOrgOptions['fetch']>, url: URL, signal: Signal): Promise<string> {
  let status: number
  let text: string
  try {
    const response = await fetch(url.href, { signal, cache: 'no-store' })
    status = response.status
    text = (await response.text()).trim()
  } catch (cause) {
    throw new Error(`${FN}: the request to ${url.host} failed: ${(cause as Error)?.message ?? describe(cause)}`, {
      cause,
    })
  }
  // The service marks a failure with status 503, and with "Error:" at the start of the reply.
  const isError = text.startsWith('Error:')
  if (status === 200 && !isError) return text
  throw new Error(`${FN}: ${url.host} replied with status ${status}: ${isError ? text.slice(0, 300) : describe(text)}`)
}

function checkQuota(reply: string, bits: number): void {
  if (!/^-?\d+$/.test(reply)) throw new Error(`${FN}: the quota reply must be a whole number, got ${describe(reply)}`)
  if (Number(reply) < bits) {
    throw new Error(`${FN}: the quota is ${reply} bits and ${bits} are needed; wait for it to be topped up`)
  }
}

function parseWords(reply: string, target: Uint32Array): void {
  const halves = reply === '' ? [] : reply.split(/\s+/)
  const bad = halves.find((half) => !/^\d{1,5}$/.test(half) || Number(half) > 0xffff)
  if (bad !== undefined) {
    throw new Error(`${FN}: the reply must hold only whole numbers from 0 to 65535, got ${describe(bad)}`)
  }
  if (halves.length !== 2 * target.length) {
    throw new Error(`${FN}: the reply must hold ${2 * target.length} numbers, got ${halves.length}`)
  }
  for (let i = 0; i < target.length; i++) target[i] = (Number(halves[2 * i]) << 16) | Number(halves[2 * i + 1])
}

/**
 * `words` 32-bit seed words from random.org. It checks the quota first, sends one request at a time and never retries.
 * An error reply, a short or malformed one and a time-out each reject. The service sees the words: keep no secret
 * with them.
 * @example
 * const state = seed(await randomOrgEntropy(4))
 */
export async function randomOrgEntropy(words: number, options: RandomOrgOptions = {}): Promise<Uint32Array> {
  checkLength(FN, 'words', words)
  checkNames(FN, options, ['fetch', 'baseUrl', 'signal', 'timeout'])
  const { fetch = globalThis.fetch, baseUrl = 'https://www.random.org', signal, timeout = 120_000 } = options
  checkFunction(FN, 'fetch', fetch)
  // A timer fires at once if its delay does not fit in an int32.
  checkBetween(FN, 'timeout', timeout, 1, 0x7fffffff)
  if (signal !== undefined && typeof signal?.throwIfAborted !== 'function') {
    refuseType(FN, 'signal', 'an AbortSignal', signal)
  }
  const base = checkBaseUrl(baseUrl)
  signal?.throwIfAborted()
  if (words === 0) return new Uint32Array(0)

  const late = `${FN}: the request to ${base.host} timed out after ${timeout} ms`
  const get = (path: string): Promise<string> =>
    withTimeout(timeout, late, signal, (limited) => request(fetch, new URL(path, base), limited))

  return inTurn(base.origin, signal, async () => {
    checkQuota(await get('quota/?format=plain'), 32 * words)
    const result = new Uint32Array(words)
    for (let at = 0; at < words; at += MAX_WORDS_A_REQUEST) {
      const part = result.subarray(at, at + MAX_WORDS_A_REQUEST)
      parseWords(await get(`integers/?num=${2 * part.length}&min=0&max=65535&col=1&base=10&format=plain&rnd=new`), part)
    }
    return result
  })
}
