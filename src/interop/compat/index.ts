/** The generators of Apache Commons Math 3.6.1: `MersenneTwister` and `Well19937c`. */
export * as commonsMath from './commons-math.js'
/** `java.util.Random`, as in Java 17. */
export * as java from './java.js'
/** NumPy's `default_rng`. */
export * as numpy from './numpy.js'
/** Python's `random.Random`, as in CPython 3.11. */
export * as python from './python.js'
