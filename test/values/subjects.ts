// All that the suite needs of one copy of the library. It is loaded as it is, and after React Native's transforms.
import { algorithms } from '../../src/algorithms/index.js'
import { unlisted } from '../../src/algorithms/unlisted.js'
import * as D from '../../src/dist/index.js'
import * as R from '../../src/index.js'
import { java } from '../../src/interop/compat/index.js'
import { algorithms as wasm } from '../../src/wasm/index.js'

export { D, java, R }

const counter = R.defineAlgorithm({ name: 'counter', stateSize: 1, next: (s) => Math.imul(++s[0], 0x9e3779b9) })

/** Every algorithm, by a title. */
export const everyAlgorithm = [
  ...[...algorithms, ...unlisted(), counter].map((algorithm) => [algorithm.name, algorithm]),
  ...wasm.map((algorithm) => [`${algorithm.name} in WebAssembly`, algorithm]),
]
