import { mt19937Spare, oneOfPair } from '../../algorithms/spare.js'
import { checkFinite } from '../../check/arguments.js'
import { refuseRange } from '../../check/errors.js'
import type { Random } from '../../core/random/random.js'
import { sampler } from '../../core/random/sampler.js'
import type { Source } from '../../core/state/source.js'
import { log } from '../../math/rounded/log.js'
import { cos, sin } from '../../math/rounded/trig.js'
import { checkArgumentCount, checkOneArgumentOrIndex } from './arguments.js'

type NormalParameters = [mu?: number, sigma?: number]

function scaled(fn: string, parameters: NormalParameters, standard: (source: Source) => number): Random<number> {
  checkArgumentCount(fn, parameters.length, 2)
  const [mu = 0, sigma = 1] = parameters
  checkFinite(fn, 'mu', mu)
  checkFinite(fn, 'sigma', sigma)
  return sampler((source) => mu + standard(source) * sigma)
}

/** Box and Muller, "A Note on the Generation of Random Normal Deviates", 1958. */
function boxMuller(source: Source): [number, number] {
  const angle = source.float() * (2 * Math.PI)
  const radius = Math.sqrt(-2 * log(1 - source.float()))
  return [cos(angle) * radius, sin(angle) * radius]
}

/** `gauss(mu, sigma)`. Every other call leaves a spare normal in the state, which the next one takes. */
export function gauss(...parameters: [mu?: number, sigma?: number]): Random<number> {
  return scaled('python.gauss', parameters, oneOfPair([mt19937Spare], boxMuller))
}

/** √(8/e), as Python rounds it. */
const RATIO_WIDTH = 1.7155277699214135

/** Kinderman and Monahan, "Computer Generation of Random Variables Using the Ratio of Uniform Deviates", 1977. */
function ratioOfUniforms(source: Source): number {
  for (;;) {
    const numerator = RATIO_WIDTH * (source.float() - 0.5)
    const denominator = 1 - source.float()
    const z = numerator / denominator
    if ((z * z) / 4 <= -log(denominator)) return z
  }
}

/** `normalvariate(mu, sigma)`. It neither takes nor leaves a spare. */
export function normalvariate(...parameters: [mu?: number, sigma?: number]): Random<number> {
  return scaled('python.normalvariate', parameters, ratioOfUniforms)
}

/** `expovariate(lambd)`, where `lambd` is the rate. A negative one gives negative values. */
export function expovariate(...parameters: [lambd?: number]): Random<number> {
  const fn = 'python.expovariate'
  checkOneArgumentOrIndex(fn, parameters[0], parameters.slice(1))
  const [lambd = 1] = parameters
  if (checkFinite(fn, 'lambd', lambd) === 0) refuseRange(fn, 'lambd', 'other than 0', lambd)
  return sampler((source) => -log(1 - source.float()) / lambd)
}

/** `triangular(low, high, mode)`. The mode comes last, and is the midpoint by default. */
export function triangular(...parameters: [low?: number, high?: number, mode?: number | null]): Random<number> {
  const fn = 'python.triangular'
  checkArgumentCount(fn, parameters.length, 3)
  const [low = 0, high = 1, mode] = parameters
  checkFinite(fn, 'low', low)
  const width = checkFinite(fn, 'high - low', checkFinite(fn, 'high', high) - low)
  const share = mode == null ? 0.5 : (checkFinite(fn, 'mode', mode) - low) / width
  return sampler((source) => {
    const u = source.float()
    if (width === 0) return low
    return u > share ? high - width * Math.sqrt((1 - u) * (1 - share)) : low + width * Math.sqrt(u * share)
  })
}
