/** The generators of Apache Commons Math 3.6.1: `MersenneTwister` and `Well19937c`. */
export * as commonsMath from './commons-math.js'
/** `java.util.Random`, as in Java 17. */
export * as java from './java.js'
/** NumPy's `default_rng`. */
export * as numpy from './numpy.js'
/** NumPy's `RandomState`, and so `np.random.seed` and the functions beside it. */
export * as numpyLegacy from './numpy-legacy.js'
/** Python's `random.Random`, as in CPython 3.14. */
export * as python from './python.js'
/** Commons Math's `RandomDataGenerator`, on a state from `commonsMath.seed`. */
export * as randomData from './random-data.js'
/** The seedrandom package, version 3: its default, ARC4, and Alea. */
export * as seedrandom from './seedrandom.js'
