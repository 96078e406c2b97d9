import { refuseContent } from './errors.js'

/** The bytes that are gathered before the encoding is chosen. */
const PROBE = 512

/** Windows-1252 from 0x80 to 0x9f, where it differs from Latin-1. Some Node releases decode it as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

/** How files that are not delimited text begin, and what to do with them. */
const SIGNATURES: readonly (readonly [starts: readonly string[], what: string])[] = [
  [['\x1f\x8b'], 'a gzip file; decompress it first'],
  [['\x28\xb5\x2f\xfd', '\xfd7zXZ', 'BZh9'], 'a compressed file; decompress it first'],
  [['PK\x03\x04'], 'a zip archive or an xlsx or ods workbook; unpack it, or save the sheet as CSV'],
  [['\xd0\xcf\x11\xe0'], 'an xls workbook; save the sheet as CSV'],
  [['%PDF-', 'PAR1\x15'], 'a PDF or Parquet file; export the data as CSV'],
  [['\xff\xfe\0\0', '\0\0\xfe\xff'], 'UTF-32 text; save it as UTF-8'],
]

function windows1252(bytes: Uint8Array): string {
  let text = ''
  for (const byte of bytes) text += byte >> 5 === 4 ? WINDOWS_1252[byte - 0x80] : String.fromCharCode(byte)
  return text
}

/** Decodes by the charset that a server named, or else as Windows-1252. */
function legacyDecoder(charset = 'utf-8'): (bytes: Uint8Array) => string {
  try {
    const decoder = new TextDecoder(charset)
    return /^(?:utf-|windows-1252)/.test(decoder.encoding) ? windows1252 : (bytes) => decoder.decode(bytes)
  } catch {
    return windows1252
  }
}

function detect(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, PROBE))
  for (const [starts, what] of SIGNATURES) {
    if (starts.some((signature) => start.startsWith(signature))) refuseContent(`the source is ${what}`)
  }
  if (/^\s*<(?:!doctype|html|\?xml)/i.test(start)) refuseContent('the source is an HTML or XML page, not a data file')
  if (start.startsWith('\xff\xfe')) return 'utf-16le'
  if (start.startsWith('\xfe\xff')) return 'utf-16be'
  // Digits and line ends have a zero high byte in UTF-16, and no other text holds zeros.
  const zeros = [0, 0]
  for (let i = 0; i < start.length; i++) if (start[i] === '\0') zeros[i & 1]++
  if (zeros[0] + zeros[1] === 0) return 'utf-8'
  if (zeros[1] > 4 * zeros[0] && zeros[1] * 16 > start.length) return 'utf-16le'
  if (zeros[0] > 4 * zeros[1] && zeros[0] * 16 > start.length) return 'utf-16be'
  return refuseContent('the source holds zero bytes, so it is not text in UTF-8, UTF-16 or Windows-1252')
}

const isLineEnd = (byte: number): boolean => byte === 10 || byte === 13

/** Turns bytes into text. The text does not depend on where the chunks were cut. */
export class Decoder {
  /** The charset of an HTTP reply. Servers often name a wrong one, so valid UTF-8 is still read as UTF-8. */
  charset: string | undefined
  private held: Uint8Array = new Uint8Array(0)
  private decoder: TextDecoder | undefined

  constructor(private readonly maxLineLength: number) {}

  /** The text that `chunk` completes. With `last`, all that is left. */
  decode(chunk: Uint8Array, last: boolean): string {
    const bytes = new Uint8Array(this.held.length + chunk.length)
    bytes.set(this.held)
    bytes.set(chunk, this.held.length)
    this.held = bytes
    if (this.decoder === undefined) {
      if (bytes.length < PROBE && !last) return ''
      const encoding = detect(bytes)
      this.decoder = new TextDecoder(encoding, { fatal: encoding === 'utf-8' })
    }
    const { decoder } = this
    let end = bytes.length
    if (decoder.fatal && !last) {
      while (end > 0 && !isLineEnd(bytes[end - 1])) end--
      // A character takes at most three bytes, so this line is too long: pass it on, to be refused with its number.
      if (bytes.length - end > 3 * this.maxLineLength + 6) end = bytes.length
    }
    this.held = bytes.subarray(end)
    return decoder.fatal
      ? decodeLines(bytes.subarray(0, end), decoder, this.charset)
      : decoder.decode(bytes, { stream: !last })
  }
}

/** Decodes each line as UTF-8 if it is valid, else by `charset`. Digits are the same in both. */
function decodeLines(bytes: Uint8Array, utf8: TextDecoder, charset: string | undefined): string {
  const attempt = (part: Uint8Array): string | undefined => {
    try {
      return utf8.decode(part)
    } catch {
      return undefined
    }
  }
  const whole = attempt(bytes)
  if (whole !== undefined) return whole
  const legacy = legacyDecoder(charset)
  let text = ''
  for (let start = 0, i = 0; i < bytes.length; i++) {
    if (!isLineEnd(bytes[i]) && i < bytes.length - 1) continue
    const line = bytes.subarray(start, i + 1)
    text += attempt(line) ?? legacy(line)
    start = i + 1
  }
  return text
}
