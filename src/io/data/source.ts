import { refuseType, typeError } from '../../check/errors.js'
import { type DataSource, FN, type Settings } from './options.js'

/** Reads a source from its start. A chunk is valid until the next is asked for. Leaving early releases the source. */
export type Open = (onCharset: (charset: string | undefined) => void) => AsyncIterable<Uint8Array>

/** Reads a local file, where the platform has them. */
export type ReadFile = (path: string | URL) => AsyncIterable<Uint8Array>

/** The error for a source that could not be opened or that broke off. */
export function unreadable(name: string, cause: unknown): Error {
  const { message, cause: inner } = Object(cause) as { message?: string; cause?: { message?: string } }
  const detail = inner?.message ? ` (${inner.message})` : ''
  return new Error(`${FN}: could not read ${name}: ${message ?? cause}${detail}`, { cause })
}

// Not every browser can iterate over a ReadableStream.
async function* readStream(stream: ReadableStream<Uint8Array>, name: string): AsyncIterable<Uint8Array> {
  const reader = stream.getReader()
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value
  } catch (error) {
    throw unreadable(name, error)
  } finally {
    await reader.cancel().catch(() => {})
  }
}

async function* readUrl(
  url: URL,
  signal: Settings['signal'],
  onCharset: Parameters<Open>[0],
): AsyncIterable<Uint8Array> {
  // The query may hold a token, and messages end up in logs.
  const name = url.protocol.startsWith('http') ? url.origin + url.pathname : `the ${url.protocol} URL`
  const refuse = (error: unknown): never => {
    throw unreadable(name, error)
  }
  const response = await fetch(url, { signal: signal as AbortSignal | undefined }).catch(refuse)
  if (!response.ok || response.status === 206) {
    await response.body?.cancel().catch(() => {})
    throw new Error(`${FN}: ${name} answered HTTP ${response.status} ${response.statusText}`.trimEnd())
  }
  onCharset(/;\s*charset="?([\w-]+)/i.exec(response.headers?.get('content-type') ?? '')?.[1])
  if (response.body) yield* readStream(response.body, name)
  else if (response.body === undefined) {
    // React Native's fetch has no streams.
    yield new Uint8Array(await response.arrayBuffer().catch(refuse))
  }
}

/** Checks a source and returns the way to read it, as often as needed. */
export function opener(source: DataSource, signal: Settings['signal'], readFile?: ReadFile): Open {
  const blob = source as Blob
  if (typeof blob?.stream === 'function') return () => readStream(blob.stream(), (blob as File).name ?? 'the Blob')
  const text = typeof source === 'string' ? source : (source as URL)?.href
  if (typeof text !== 'string' || text === '') refuseType(FN, 'source', 'a path, a URL, a Blob or a File', source)

  // A scheme of one letter is a Windows drive.
  const isUrl = typeof source !== 'string' || /^(?:https?:|file:|blob:|data:[^,]*,|[a-z][a-z\d+.-]+:\/\/)/i.test(text)
  if (!isUrl && readFile) return () => readFile(text)
  let url: URL
  try {
    url = new URL(text, globalThis.document?.baseURI ?? globalThis.location?.href)
  } catch {
    refuseType(FN, 'source', isUrl ? 'a valid URL' : 'a URL, a Blob or a File, since paths need Node', text)
  }
  if (url.protocol === 'file:' && readFile) return () => readFile(url)
  if (!['http:', 'https:', 'blob:', 'data:'].includes(url.protocol)) {
    refuseType(FN, "the URL's scheme", `${readFile ? 'file:, ' : ''}http:, https:, blob: or data:`, url.protocol)
  }
  if (url.username || url.password) throw typeError(`${FN}: the URL must not hold a user name or password`)
  return (onCharset) => readUrl(url, signal, onCharset)
}
