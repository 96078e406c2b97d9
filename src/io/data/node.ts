import { type FileHandle, open, stat } from 'node:fs/promises'
import type { EmpiricalDistribution } from '../../dist/empirical/empirical.js'
import { load } from './load.js'
import type { DataSource, LoadOptions } from './options.js'
import { unreadable } from './source.js'

export type { DataSource, Line, LoadOptions, LoadReport } from './options.js'

async function* readFile(path: string | URL): AsyncIterable<Uint8Array> {
  let file: FileHandle | undefined
  try {
    // Checked before opening, which would wait for ever on a pipe that has no writer.
    const stats = await stat(path)
    if (stats.isDirectory()) throw new Error('it is a folder')
    if (!stats.isFile()) throw new Error('a pipe or device cannot be read twice; save it to a file')
    file = await open(path)
    const buffer = new Uint8Array(65_536)
    for (;;) {
      const { bytesRead } = await file.read(buffer, 0, buffer.length)
      if (bytesRead === 0) return
      yield buffer.subarray(0, bytesRead)
    }
  } catch (error) {
    throw unreadable(String(path), error)
  } finally {
    await file?.close()
  }
}

/**
 * The empirical distribution of the numbers at a path or URL or in a `Blob` or `File`: one a line, or one column of a
 * CSV or TSV. The source is streamed twice. Bad or ambiguous content rejects with a `SyntaxError` that names the line.
 *
 * @example
 * const latency = await loadEmpirical('requests.csv', { column: 'ms' })
 */
export function loadEmpirical(source: DataSource, options: LoadOptions = {}): Promise<EmpiricalDistribution> {
  return load(source, options, readFile)
}
