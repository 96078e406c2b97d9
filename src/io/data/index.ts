import type { EmpiricalDistribution } from '../../dist/empirical/empirical.js'
import { load } from './load.js'
import type { DataSource, LoadOptions } from './options.js'

export type { DataSource, Line, LoadOptions, LoadReport } from './options.js'

/**
 * The empirical distribution of the numbers at an HTTP URL or in a `Blob` or `File`: one a line, or one column of a
 * CSV or TSV. The source is streamed twice. Bad or ambiguous content rejects with a `SyntaxError` that names the line.
 *
 * @example
 * const latency = await loadEmpirical(input.files[0], { column: 'ms' })
 */
export function loadEmpirical(source: DataSource, options: LoadOptions = {}): Promise<EmpiricalDistribution> {
  return load(source, options)
}
