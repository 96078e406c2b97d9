import type { Value } from './catalog.js'
import type { Io } from './io.js'

/** A way to write a run of values. */
interface Format {
  readonly name: string
  readonly start: string
  item(value: Value, index: number): string
  readonly end: string
}

function asJson(value: Value): string {
  // Most parsers would round a 64-bit integer, and they read an overflowing number as an infinity.
  if (typeof value === 'bigint' || typeof value === 'string') return `"${value}"`
  return value === Infinity ? '1e999' : value === -Infinity ? '-1e999' : `${value}`
}

/** The formats, the default first. No value in the catalog holds a character that needs escaping. */
export const FORMATS: readonly Format[] = [
  { name: 'lines', start: '', item: (value) => `${value}\n`, end: '' },
  { name: 'json', start: '[', item: (value, index) => (index === 0 ? '' : ',') + asJson(value), end: ']\n' },
  { name: 'csv', start: 'value\n', item: (value) => `${value}\n`, end: '' },
]

const CHUNK_LENGTH = 32_768

/** Writes `count` values, holding one chunk at a time. */
export async function writeValues(draw: () => Value, count: number, format: Format, io: Io): Promise<void> {
  let chunk = format.start
  for (let i = 0; i < count; i++) {
    chunk += format.item(draw(), i)
    if (chunk.length >= CHUNK_LENGTH) {
      await io.write(chunk)
      chunk = ''
    }
  }
  await io.write(chunk + format.end)
}
