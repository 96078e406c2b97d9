// The text of a state, version 1: sd1.<algorithm>.<state words>.<checksum>. docs/format.md specifies it.

/** The digits of base64url (RFC 4648, section 5). */
export const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_'

/** The CRC-32 of ASCII text (the one of zlib and PNG), as eight hexadecimal digits. */
export function checksum(text: string): string {
  let crc = -1
  for (let i = 0; i < text.length; i++) {
    crc ^= text.charCodeAt(i)
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (-(crc & 1) & 0xedb88320)
  }
  return (~crc >>> 0).toString(16).padStart(8, '0')
}

/** The text of the state of algorithm `name` with these words. */
export function formatState(name: string, words: ArrayLike<number>): string {
  let text = `sd1.${name}.`
  let bits = 0
  let held = 0
  for (let i = 0; i < 4 * words.length; i++) {
    // A shift count is taken modulo 32, which finds each byte within its word.
    bits = (bits << 8) | ((words[i >> 2] >>> (8 * i)) & 255)
    for (held += 8; held >= 6; held -= 6) text += DIGITS[(bits >> (held - 6)) & 63]
  }
  if (held > 0) text += DIGITS[(bits << (6 - held)) & 63]
  return `${text}.${checksum(text)}`
}
