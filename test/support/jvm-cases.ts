import * as R from '../../src/index.js'
import { commonsMath, java, randomData, seedrandom } from '../../src/interop/compat/index.js'

/** `random` on a state of the module's own, which a drawn word seeds, and then that state's next word. */
const onOwnState = (seed, random) => R.int32.map((word) => R.evaluate(R.tuple(random, R.uint32), seed(word)))
const between = (normal) => R.tuple(normal, R.uint32, normal, normal)

/** One `Random` for each code path of the normals, bounded doubles and deviates of Java and Commons Math. */
export const jvmCases = {
  'java.nextGaussian': java.nextGaussian(),
  'java.nextGaussian, with a spare': onOwnState(java.seed, between(java.nextGaussian())),
  'java.nextDouble, bounded': java.nextDouble(-3, 7.5),
  'java.nextDouble, rounding up': java.nextDouble(1, 1 + 2 * Number.EPSILON),
  'java.nextDouble, wide': java.nextDouble(-1e308, 1.5e308),
  'commonsMath.nextGaussian': commonsMath.nextGaussian(),
  'randomData.nextHexString': randomData.nextHexString(8),
  'randomData.nextInt': randomData.nextInt(1, 6),
  'randomData.nextInt, wide': randomData.nextInt(-2147483648, 5),
  'randomData.nextLong': randomData.nextLong(1, 6),
  'randomData.nextLong, from bytes': randomData.nextLong(-1n, 2n ** 62n),
  'randomData.nextLong, wide': randomData.nextLong(-(2n ** 63n), 5),
  'randomData.nextUniform': randomData.nextUniform(-2, 5),
  'randomData.nextPermutation': randomData.nextPermutation(6, 3),
  'randomData.nextSample': randomData.nextSample('abcde', 2),
  'randomData.nextGaussian': randomData.nextGaussian(170, 8),
  'randomData.nextExponential': randomData.nextExponential(3),
  'randomData.nextGamma': randomData.nextGamma(2.5, 2),
  'randomData.nextGamma, small shape': randomData.nextGamma(0.4, 2),
  'randomData.nextBeta': randomData.nextBeta(5, 2),
  'randomData.nextBeta, small shape': randomData.nextBeta(0.5, 2),
  'randomData.nextCauchy': randomData.nextCauchy(1, 2),
  'randomData.nextWeibull': randomData.nextWeibull(1.5, 2),
  'randomData.nextChiSquare': randomData.nextChiSquare(4),
  'randomData.nextF': randomData.nextF(4, 6),
  'randomData.nextT': randomData.nextT(5),
  'randomData.nextBinomial': randomData.nextBinomial(10, 0.3),
  'randomData.nextHypergeometric': randomData.nextHypergeometric(20, 7, 5),
  'randomData.nextPascal': randomData.nextPascal(3, 0.6),
  'randomData.nextPoisson': randomData.nextPoisson(3),
  'randomData.nextPoisson, large mean': randomData.nextPoisson(45.5),
  'randomData.nextZipf': randomData.nextZipf(100, 1.2),
}

const calls = R.tuple(seedrandom.random(), seedrandom.int32(), seedrandom.double(), seedrandom.quick())

/** The same for seedrandom. */
export const seedrandomCases = {
  'every call': calls,
  'every call, on Alea': onOwnState((word) => seedrandom.seed(word / 8, 'alea'), calls),
}
