import { checkBetween, checkFunction, checkLength, checkNames } from '../../check/arguments.js'
import { describe, refuseRange, refuseType } from '../../check/errors.js'
import { isSignal, throwIfAborted } from '../signal.js'
import { checkQuota } from './quota.js'
import { inTurn, type Signal, withTimeout } from './waiting.js'

// A client for the plain HTTP interface described at https://www.random.org/clients/http/.

/** The options of `randomOrgEntropy`. */
export interface RandomOrgOptions {
  /** Makes the requests; the global `fetch` by default. Wrap it to add headers or a proxy. */
  readonly fetch?: (
    url: string,
    init: { signal: Signal; cache: 'no-store'; headers?: Record<string, string> },
  ) => Promise<{ readonly status: number; text(): Promise<string> }>
  /** Where `quota/` and `integers/` are found; `https://www.random.org` by default. */
  readonly baseUrl?: string | { readonly href: string }
  /** Your email address, sent in `User-Agent`. The service asks for it, to write to you if your client causes trouble. */
  readonly contact?: string
  /** Cancels the call, which then rejects with the signal's reason. */
  readonly signal?: Signal
  /** The milliseconds that each request may take; 120,000 by default, since the service asks for patience. */
  readonly timeout?: number
}

const FN = 'randomOrgEntropy'

/** A request gives at most 10,000 integers, none above 10^9, so a word is made of two 16-bit halves. */
const MAX_WORDS_A_REQUEST = 5000

/** The URL as text that ends in a slash. Older versions of React Native can read no other part of a `URL`. */
function checkBaseUrl(baseUrl: string | { readonly href: string }): string {
  const rule = 'an http or https URL with no query'
  const text = typeof baseUrl === 'string' ? baseUrl : baseUrl?.href
  if (typeof text !== 'string') refuseType(FN, 'baseUrl', rule, baseUrl)
  if (!/^https?:\/\/[^?#]+$/i.test(text)) refuseRange(FN, 'baseUrl', rule, text)
  try {
    return new URL(text.endsWith('/') ? text : `${text}/`).href
  } catch {
    return refuseRange(FN, 'baseUrl', rule, text)
  }
}

/** The headers that tell the service whom to write to. */
function headersFor(contact: string): Record<string, string> {
  const rule = 'an email address, in printable ASCII'
  if (typeof contact !== 'string') refuseType(FN, 'contact', rule, contact)
  if (!/^[ -~]+$/.test(contact) || contact.trim() === '') refuseRange(FN, 'contact', rule, contact)
  return { 'User-Agent': `samedice (${contact.replace(/[()\\]/g, '\\$&')})` }
}

/** The trimmed text of a successful reply from `host`. */
async function request(host: string, send: () => ReturnType<NonNullable<RandomOrgOptions['fetch']>>): Promise<string> {
  let status: number
  let text: string
  try {
    const response = await send()
    status = response.status
    text = (await response.text()).trim()
  } catch (cause) {
    throw new Error(`${FN}: the request to ${host} failed: ${(cause as Error)?.message ?? describe(cause)}`, {
      cause,
    })
  }
  // The service marks a failure with status 503, and with "Error:" at the start of the reply.
  const isError = text.startsWith('Error:')
  if (status === 200 && !isError) return text
  throw new Error(`${FN}: ${host} replied with status ${status}: ${isError ? text.slice(0, 300) : describe(text)}`)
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
 * An error reply, a short or malformed one and a time-out each reject. After a negative quota, calls reject for a while
 * without a request. The service sees the words: keep no secret with them.
 * @example
 * const state = seed(await randomOrgEntropy(4))
 */
export async function randomOrgEntropy(words: number, options: RandomOrgOptions = {}): Promise<Uint32Array> {
  checkLength(FN, 'words', words)
  checkNames(FN, options, ['fetch', 'baseUrl', 'contact', 'signal', 'timeout'])
  const { fetch = globalThis.fetch, baseUrl = 'https://www.random.org', contact, signal, timeout = 120_000 } = options
  checkFunction(FN, 'fetch', fetch)
  // A timer fires at once if its delay does not fit in an int32.
  checkBetween(FN, 'timeout', timeout, 1, 0x7fffffff)
  if (signal !== undefined && !(isSignal(signal) && typeof signal.addEventListener === 'function')) {
    refuseType(FN, 'signal', 'an AbortSignal', signal)
  }
  const base = checkBaseUrl(baseUrl)
  const identity = contact === undefined ? {} : { headers: headersFor(contact) }
  throwIfAborted(signal)
  if (words === 0) return new Uint32Array(0)

  const host = base.split('/')[2].replace(/.*@/, '')
  const late = `${FN}: the request to ${host} timed out after ${timeout} ms`
  const get = (path: string): Promise<string> =>
    withTimeout(timeout, late, signal, (limited) =>
      request(host, () => fetch(base + path, { signal: limited, cache: 'no-store', ...identity })),
    )

  return inTurn(`${base.split('/')[0]}//${host}`, signal, async () => {
    await checkQuota(FN, base, 32 * words, () => get('quota/?format=plain'))
    const result = new Uint32Array(words)
    for (let at = 0; at < words; at += MAX_WORDS_A_REQUEST) {
      const part = result.subarray(at, at + MAX_WORDS_A_REQUEST)
      parseWords(await get(`integers/?num=${2 * part.length}&min=0&max=65535&col=1&base=10&format=plain&rnd=new`), part)
    }
    return result
  })
}
