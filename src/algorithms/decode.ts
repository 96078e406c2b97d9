import { copyItems } from '../check/arguments.js'
import { checkAlgorithm } from '../core/state/algorithm.js'
import { decodeWith } from '../core/state/codec.js'
import type { Algorithm } from '../core/state/engine.js'
import type { RandomState } from '../core/state/state.js'
import { algorithms as builtIn } from './registry.js'
import { unlisted } from './unlisted.js'

/**
 * The state that `encode` wrote. It knows the built-in algorithms, and tries `algorithms` before them. Truncated or
 * altered text, an unknown version or algorithm, and a degenerate state are each a `RangeError` that says so.
 * White space, line breaks, a byte-order mark and quotes around the text are passed over.
 */
export function decode(text: string, algorithms: Iterable<Algorithm> = []): RandomState {
  const given = copyItems('decode', 'algorithms', algorithms)
  for (const algorithm of given) checkAlgorithm('decode', algorithm, 'each of algorithms')
  return decodeWith(text, [...given, ...builtIn, ...unlisted()])
}
