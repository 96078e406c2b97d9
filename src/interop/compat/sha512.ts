// SHA-512 (FIPS 180-4), for Python's seeds. A 64-bit word is two int32, the high one first.

/** The first 64 bits of the fraction of the square or cube root of each of the first `count` primes. */
function rootFractions(count: number, degree: 2 | 3): Int32Array {
  const primes: number[] = []
  for (let n = 2; primes.length < count; n++) if (primes.every((prime) => n % prime !== 0)) primes.push(n)
  const words = primes.flatMap((prime) => {
    const power = BigInt(prime) << BigInt(64 * degree)
    let root = 0n
    for (let bit = 1n << 66n; bit > 0n; bit >>= 1n) {
      const trial = root | bit
      if (trial * trial * (degree === 3 ? trial : 1n) <= power) root = trial
    }
    return [Number((root >> 32n) & 0xffffffffn), Number(root & 0xffffffffn)]
  })
  return new Int32Array(words)
}

let constants: { readonly initial: Int32Array; readonly rounds: Int32Array } | undefined

/** One half of word `at` rotated right by `bits`. `at ^ 1` is the other half. */
function rotated(words: Int32Array, at: number, bits: number): number {
  const from = bits < 32 ? at : at ^ 1
  return (words[from] >>> bits) | (words[from ^ 1] << -bits)
}

/** One half of Σ. */
const bigSigma = (words: Int32Array, at: number, a: number, b: number, c: number): number =>
  (rotated(words, at, a) ^ rotated(words, at, b) ^ rotated(words, at, c)) >>> 0

/** One half of σ, whose last term is a shift. */
const smallSigma = (words: Int32Array, at: number, a: number, b: number, shift: number): number =>
  (rotated(words, at, a) ^ rotated(words, at, b) ^ (at & 1 ? rotated(words, at, shift) : words[at] >>> shift)) >>> 0

/** Stores a word from the sums of its terms' unsigned halves. */
function store(words: Int32Array, at: number, high: number, low: number): void {
  words[at] = high + Math.floor(low / 0x1_0000_0000)
  words[at + 1] = low
}

/** One half of a word of the schedule, before the carry. */
const scheduled = (w: Int32Array, at: number): number =>
  smallSigma(w, at - 4, 19, 61, 6) + (w[at - 14] >>> 0) + smallSigma(w, at - 30, 1, 8, 7) + (w[at - 32] >>> 0)

/** One half of h + Σ1(e) + Ch(e, f, g). */
const fromE = (v: Int32Array, half: number): number =>
  (v[14 + half] >>> 0) +
  bigSigma(v, 8 + half, 14, 18, 41) +
  (((v[8 + half] & v[10 + half]) ^ (~v[8 + half] & v[12 + half])) >>> 0)

/** One half of Σ0(a) + Maj(a, b, c). */
const fromA = (v: Int32Array, half: number): number =>
  bigSigma(v, half, 28, 34, 39) + (((v[half] & (v[2 + half] ^ v[4 + half])) ^ (v[2 + half] & v[4 + half])) >>> 0)

/** Mixes the block at the start of the schedule `w` into `hash`. */
function compress(hash: Int32Array, w: Int32Array, k: Int32Array): void {
  const v = hash.slice()
  for (let at = 0; at < 160; at += 2) {
    if (at >= 32) store(w, at, scheduled(w, at), scheduled(w, at + 1))
    const high = fromE(v, 0) + k[at] + w[at]
    const low = fromE(v, 1) + (k[at + 1] >>> 0) + (w[at + 1] >>> 0)
    const [highA, lowA] = [fromA(v, 0), fromA(v, 1)]
    v.copyWithin(2, 0)
    store(v, 8, v[8] + high, (v[9] >>> 0) + low)
    store(v, 0, highA + high, lowA + low)
  }
  for (let at = 0; at < 16; at += 2) store(hash, at, hash[at] + v[at], (hash[at + 1] >>> 0) + (v[at + 1] >>> 0))
}

/** The digest of `bytes`, as sixteen int32, the first bytes first. */
export function sha512(bytes: ArrayLike<number>): Int32Array {
  constants ??= { initial: rootFractions(8, 2), rounds: rootFractions(80, 3) }
  const message = new Int32Array(32 * Math.ceil((bytes.length + 17) / 128))
  for (let i = 0; i <= bytes.length; i++) message[i >>> 2] |= (i < bytes.length ? bytes[i] : 0x80) << (24 - 8 * (i & 3))
  store(message, message.length - 2, 0, 8 * bytes.length)
  const hash = constants.initial.slice()
  const schedule = new Int32Array(160)
  for (let at = 0; at < message.length; at += 32) {
    schedule.set(message.subarray(at, at + 32))
    compress(hash, schedule, constants.rounds)
  }
  return hash
}
