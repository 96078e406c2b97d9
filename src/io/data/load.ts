import { Digest } from '../../dist/empirical/digest.js'
import {
  checkEmpiricalOptions,
  type EmpiricalDistribution,
  empiricalFromDigest,
} from '../../dist/empirical/empirical.js'
import { throwIfAborted } from '../signal.js'
import { Checksum } from './checksum.js'
import { Decoder } from './decoder.js'
import { LineSplitter } from './lines.js'
import { checkLoadOptions, type DataSource, FN, type LoadOptions, type LoadReport, type Settings } from './options.js'
import { Scanner } from './scanner.js'
import { type Open, opener, type ReadFile } from './source.js'

/** A Blob may arrive as one chunk. Taking it in slices keeps the text and lines in memory few. */
const SLICE = 16_384
/** A time-out cannot fire until the event loop turns, so under a signal it gets a turn after this many bytes. */
const TURN = 262_144

async function pass(open: Open, settings: Settings, emit: (value: number) => void): Promise<[LoadReport, string]> {
  const checksum = new Checksum()
  const decoder = new Decoder(settings.maxLineLength)
  const scanner = new Scanner(settings, emit)
  const lines = new LineSplitter(settings.maxLineLength, (line) => scanner.push(line))
  const onCharset = (charset: string | undefined): void => {
    decoder.charset = charset
  }
  let unbroken = 0
  try {
    throwIfAborted(settings.signal)
    for await (const chunk of open(onCharset)) {
      throwIfAborted(settings.signal)
      for (let at = 0; at < chunk.length; at += SLICE) {
        const slice = chunk.subarray(at, at + SLICE)
        checksum.update(slice)
        lines.push(decoder.decode(slice, false), false)
        unbroken += slice.length
        if (settings.signal === undefined || unbroken < TURN) continue
        unbroken = 0
        await new Promise((resolve) => setTimeout(resolve))
        throwIfAborted(settings.signal)
      }
    }
  } catch (error) {
    throwIfAborted(settings.signal)
    throw error
  }
  lines.push(decoder.decode(new Uint8Array(0), true), true)
  return [scanner.finish(), checksum.toString()]
}

function refuseChange(options?: ErrorOptions): never {
  throw new Error(`${FN}: the source changed between the two passes; load a copy that stays the same`, options)
}

/** `loadEmpirical`, given the platform's way to read files. One pass finds the range, and one fills the bins. */
export async function load(
  source: DataSource,
  options: LoadOptions,
  readFile?: ReadFile,
): Promise<EmpiricalDistribution> {
  const settings = checkLoadOptions(options)
  const { bins, kernel } = checkEmpiricalOptions(FN, settings)
  const open = opener(source, settings.signal, readFile)

  let min = Infinity
  let max = -Infinity
  const [report, before] = await pass(open, settings, (value) => {
    if (value < min) min = value
    if (value > max) max = value
  })

  const digest = new Digest(min, max, bins)
  const add = (value: number): void => {
    if (value < min || value > max) refuseChange()
    digest.add(value)
  }
  const [, after] = await pass(open, settings, add).catch((cause: unknown) => {
    // The same bytes would have parsed as they did before.
    if (cause instanceof SyntaxError) refuseChange({ cause })
    throw cause
  })
  if (after !== before) refuseChange()

  const distribution = empiricalFromDigest(digest, kernel)
  settings.onReport?.(report)
  return distribution
}
