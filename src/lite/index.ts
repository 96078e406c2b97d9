// biome-ignore-all assist/source/organizeImports: esbuild inlines only the constants that come first in a file.
export { derive, seed } from './seeding.js'
export { pick, shuffle } from './collections.js'
export { binomial, exponential, gamma, normal, poisson } from './distributions.js'
export { clone, type LiteGenerator } from './generator.js'
export { decode, encode } from './saving.js'
export { chance, float, int, uint32 } from './values.js'
