// MurmurHash3_x86_128 (Austin Appleby, SMHasher, 2011), for messages that are whole 16-byte blocks.

const C1 = 0x239b961b
const C2 = 0xab0e9789 | 0
const C3 = 0x38b34ae5
const C4 = 0xa1e38b93 | 0

const rotl = (x: number, bits: number): number => (x << bits) | (x >>> -bits)

const fmix = (word: number): number => {
  const a = Math.imul(word ^ (word >>> 16), 0x85ebca6b)
  const b = Math.imul(a ^ (a >>> 13), 0xc2b2ae35)
  return b ^ (b >>> 16)
}

/** Hashes the first `length` words of `message`, a multiple of 4, into `out[at..at + 4)`. `start` is its seed. */
export const murmur128 = (
  message: ArrayLike<number>,
  length: number,
  start: number,
  out: Int32Array,
  at: number,
): void => {
  let h1 = start | 0
  let h2 = h1
  let h3 = h1
  let h4 = h1
  for (let i = 0; i < length; i += 4) {
    h1 = (Math.imul(rotl(h1 ^ Math.imul(rotl(Math.imul(message[i], C1), 15), C2), 19) + h2, 5) + 0x561ccd1b) | 0
    h2 = (Math.imul(rotl(h2 ^ Math.imul(rotl(Math.imul(message[i + 1], C2), 16), C3), 17) + h3, 5) + 0x0bcaa747) | 0
    h3 = (Math.imul(rotl(h3 ^ Math.imul(rotl(Math.imul(message[i + 2], C3), 17), C4), 15) + h4, 5) + 0x96cd1c35) | 0
    h4 = (Math.imul(rotl(h4 ^ Math.imul(rotl(Math.imul(message[i + 3], C4), 18), C1), 13) + h1, 5) + 0x32ac3b17) | 0
  }
  const bytes = length << 2
  const sum = ((h1 ^ bytes) + (h2 ^ bytes) + (h3 ^ bytes) + (h4 ^ bytes)) | 0
  h2 = fmix(((h2 ^ bytes) + sum) | 0)
  h3 = fmix(((h3 ^ bytes) + sum) | 0)
  h4 = fmix(((h4 ^ bytes) + sum) | 0)
  h1 = (fmix(sum) + h2 + h3 + h4) | 0
  out[at] = h1
  out[at + 1] = h2 + h1
  out[at + 2] = h3 + h1
  out[at + 3] = h4 + h1
}
