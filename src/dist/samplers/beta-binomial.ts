// Beta-binomial counts: by inversion for few trials, and else as a binomial count whose probability is a beta value.
// Both count the rarer outcome, so that P(0) cannot underflow and 1 - p is never rounded.
import type { Fillable } from '../../core/random/random.js'
import type { Source } from '../../core/state/source.js'
import { exp } from '../../math/elementary/exp.js'
import { pow } from '../../math/elementary/pow.js'
import { type CountSampler, drawBinomial } from './counts.js'
import { standardExponential } from './curves.js'
import { gammaC, gammaD, marsagliaTsang } from './gamma.js'

// About here a first draw by inversion costs what a beta and a binomial value do. Later ones cost a tenth of that.
const MOST_INVERTED = 100
const TWO_32 = 4294967296
const GUIDE_CELL = 16777216

// Below, the shape a is at most b. As in count-inversion.ts, one word names a cell of width 2^-32, which is the unit of
// the masses, and more words are read only if a step of the cdf lies inside that cell.

/** P(0): the product of (b + i) / (a + b + i) for i below n. Two factors share a division. */
function firstMass(n: number, a: number, b: number): number {
  const sum = a + b
  let mass = n & 1 ? TWO_32 * (b / sum) : TWO_32
  for (let i = n & 1; i < n; i += 2) mass *= ((b + i) * (b + (i + 1))) / ((sum + i) * (sum + (i + 1)))
  return mass
}

/** P(k + 1) / P(k). It repeats `massRatio`, so that a gain in accuracy there cannot move a stream. */
const rise = (n: number, a: number, b: number, k: number): number => ((n - k) * (a + k)) / ((k + 1) * (b + (n - k - 1)))

function allMasses(n: number, a: number, b: number): number[] {
  const masses = [firstMass(n, a, b)]
  for (let k = 0; k < n; k++) masses.push(masses[k] * rise(n, a, b, k))
  return masses
}

/** Settles a cell that holds a step. It sums from the nearer end, so that a tiny tail keeps its digits. */
function refine(source: Source, word: number, n: number, a: number, b: number): number {
  const masses = allMasses(n, a, b)
  if (word < 0) masses.reverse()
  // e^-E is a uniform value that keeps its digits however small it is.
  const level = (word < 0 ? ~word : word) + exp(-standardExponential(source))
  let k = 0
  for (let tail = masses[0]; tail < level && k < n; ) tail += masses[++k]
  return word < 0 ? n - k : k
}

/** Inversion by sequential search. */
function invert(source: Source, word: number, n: number, a: number, b: number): number {
  const cell = word >>> 0
  let mass = firstMass(n, a, b)
  let cdf = mass
  let k = 0
  for (; cdf <= cell && k < n; cdf += mass) mass *= rise(n, a, b, k++)
  // The last cell always holds the end of the tail, even where the cdf has rounded to 1.
  return cdf >= cell + 1 && word !== -1 ? k : refine(source, word, n, a, b)
}

/**
 * Jöhnk's method (1964) for two shapes below 1, in the form that beta.ts explains. It gives the smaller of p and 1 - p,
 * with a minus sign if that is 1 - p.
 */
function johnk(source: Source, a: number, b: number): number {
  const sum = a + b
  for (;;) {
    const u = source.float() * sum
    const isLow = u < b
    // The floor keeps the sign where the power underflows.
    const r = Math.max(exp(-standardExponential(source) / (isLow ? a : b)), 1e-300)
    const level = isLow ? u / b : (u - b) / a
    if (level * (1 + sum * r * (1 + 0.5 * r)) <= 1 || level * pow(1 + r, sum) <= 1) return (isLow ? r : -r) / (1 + r)
  }
}

/** The same as `johnk` where b is at least 1, as one gamma value's share in the sum of two. */
function gammaShare(source: Source, a: number, b: number): number {
  let x = 0.5
  let y = 0.5
  // One call site serves both values: V8 has room to inline the sampler once, but not twice.
  for (let i = 0; i < 2; i++) {
    const d = gammaD(i === 0 ? a : b)
    x = y
    y = marsagliaTsang(source, d, gammaC(d))
  }
  if (a < 1) x *= exp(-standardExponential(source) / a)
  return (x <= y ? x : -y) / (x + y)
}

function compound(source: Source, n: number, a: number, b: number): number {
  const p = b < 1 ? johnk(source, a, b) : gammaShare(source, a, b)
  const count = drawBinomial(source, n, Math.abs(p))
  return p < 0 ? n - count : count
}

/** A beta-binomial count, for a safe integer n from 0 up and shapes from 1e-100 to 1e100. */
export function drawBetaBinomial(source: Source, n: number, alpha: number, beta: number): number {
  const a = Math.min(alpha, beta)
  const b = Math.max(alpha, beta)
  const count = n <= MOST_INVERTED ? invert(source, source.next(), n, a, b) : compound(source, n, a, b)
  return alpha <= beta ? count : n - count
}

/** Draws what `drawBetaBinomial` does, faster, after a few microseconds of setting up. Null where it cannot. */
export const betaBinomialSampler = (n: number, alpha: number, beta: number): CountSampler | null =>
  n <= MOST_INVERTED ? new GuidedSearch(n, Math.min(alpha, beta), Math.max(alpha, beta), alpha > beta) : null

/** `invert` on a table of the same sums. A guide (Chen and Asau, 1974) starts the search from a word's top byte. */
class GuidedSearch implements CountSampler {
  readonly cdf: Float64Array
  readonly guide: Uint8Array = new Uint8Array(256)

  constructor(
    readonly n: number,
    readonly a: number,
    readonly b: number,
    readonly isMirrored: boolean,
  ) {
    const cdf = Float64Array.from(allMasses(n, a, b))
    for (let k = 1; k <= n; k++) cdf[k] += cdf[k - 1]
    for (let i = 0, k = 0; i < 256; i++) {
      while (cdf[k] <= i * GUIDE_CELL) k++
      this.guide[i] = k
    }
    this.cdf = cdf
  }

  draw(source: Source, word: number): number {
    const { cdf, n } = this
    const cell = word >>> 0
    let k = this.guide[word >>> 24]
    while (cdf[k] <= cell && k < n) k++
    if (!(cdf[k] >= cell + 1 && word !== -1)) k = refine(source, word, n, this.a, this.b)
    return this.isMirrored ? n - k : k
  }

  fill(source: Source, target: Fillable<unknown>): void {
    for (let i = 0, length = target.length; i < length; i++) target[i] = this.draw(source, source.next())
  }
}
