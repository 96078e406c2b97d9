// A value takes at least a known number of words, so a fill takes from its source only words that it is sure to use. The
// source therefore stands just past the buffer, and at the end just past the last value, with nothing to rewind
// unless the target throws.
import { wholeOutputs } from '../../algorithms/numpy-pcg64.js'
import { fillEach, runsOf } from '../../core/random/fill.js'
import { SourceGenerator } from '../../core/random/generator.js'
import type { Fillable, Random } from '../../core/random/random.js'
import { type Reader, Source } from '../../core/state/source.js'
import type { RandomState } from '../../core/state/state.js'
import { stateOf } from '../../core/state/xoshiro128plusplus.js'
import { type Conversion, conversionOf } from './conversions.js'
import { BATCH, PARAMETERS, POSITION, VALUES, WORDS } from './layout.js'
import { type Functions, idleMachine, type Machine } from './machine.js'
import { FailedStore, isCopied, kindOf, storeFor, storeRest } from './store.js'
import { fillWords, makeWords } from './words.js'

/** With fewer words than this left, the buffer is topped up. With fewer than this still to make, it is not worth it. */
const FEW = 16
const FIRST = WORDS >> 2

/** What a value that is handed back reads: the buffer, and past its end the source. No sampler with a recipe freezes. */
class BufferReader implements Omit<Reader, 'freeze'> {
  position = FIRST
  end = FIRST

  constructor(
    readonly ints: Int32Array,
    readonly source: Source,
  ) {}

  next(): number {
    return this.position < this.end ? this.ints[this.position++] : this.source.next()
  }
}

/** Fills `target` from its start while at least `least` words are still to be made, and returns the index reached. */
function convertMost(
  machine: Machine,
  conversion: Conversion,
  random: Random<unknown>,
  source: Source,
  target: Fillable<unknown>,
  least: number,
): number {
  const { ints, doubles } = machine
  const { words, constants, isInt } = conversion
  const convert = (machine.load(conversion.module) as Functions)[conversion.name]
  conversion.load?.(machine)
  for (let i = 0; i < constants.length; i++) doubles[(PARAMETERS >> 3) + i] = constants[i]
  const store = storeFor(machine, conversion, target)
  const sampler = conversion.indexed ?? random
  const buffer = new BufferReader(ints, source)
  const buffered = new Source(buffer as Omit<Reader, 'freeze'> as Reader, 0, 0, 0, 0)
  const shift = isInt ? 2 : 3
  const first = VALUES >> shift
  const length = target.length
  let done = 0
  let unread = 0
  for (let owed = length * words; owed >= least; ) {
    const count = Math.min(owed, BATCH)
    for (let i = 0; i < unread; i++) ints[FIRST - unread + i] = ints[buffer.position + i]
    makeWords(machine, source, count)
    buffer.position = FIRST - unread
    buffer.end = FIRST + count
    let out = first
    for (;;) {
      out = convert(buffer.position << 2, buffer.end << 2, out << shift) >> shift
      buffer.position = ints[POSITION >> 2] >> 2
      unread = buffer.end - buffer.position
      owed = (length - done - (out - first)) * words - unread
      if (unread === 0 || (unread < FEW && owed >= least)) break
      const value = sampler.drawFrom(buffered, 0) as number
      if (isInt) ints[out++] = value
      else doubles[out++] = value
    }
    store(done, out - first)
    done += out - first
  }
  return done
}

/** Whether `target` is an array, or a typed array of numbers and not of bigints. */
const takesNumbers = (target: Fillable<unknown>): boolean =>
  Array.isArray(target) || (kindOf(target) !== undefined && typeof target[0] === 'number')

/**
 * Throws what the target threw, and leaves the state that the core's fill would. To find it, that fill runs from `start`
 * on a stand-in that throws at the same index, so that no setter of the real target runs twice.
 */
function failAsCore(
  source: Source,
  start: RandomState,
  length: number,
  random: Random<unknown>,
  failure: FailedStore,
): never {
  const failing = `${failure.index}`
  const set = (_: object, key: string | symbol): boolean => {
    if (key === failing) throw failure.error
    return true
  }
  const get = (_: object, key: string | symbol): number | undefined => (key === 'length' ? length : undefined)
  source.moveTo(start)
  new SourceGenerator(source).fill(new Proxy<unknown[]>([], { get, set }), random)
  throw failure.error
}

function fillWithWords(source: Source, { buffer, byteOffset, length }: Int32Array): boolean {
  const machine = idleMachine()
  if (machine !== null) fillWords(machine, source, new Int32Array(buffer, byteOffset, length))
  return machine !== null
}

/** Fills `target` by the vector path if that pays, and says whether it did. If not, nothing has changed. */
export function fillVectorized(source: Source, target: Fillable<unknown>, random: Random<unknown>): boolean {
  const kind = kindOf(target)
  const isWord = random.recipe?.()?.kind === 'uint32'
  if (isWord && (kind === 'Uint32Array' || kind === 'Int32Array')) return fillWithWords(source, target as Int32Array)
  const conversion = conversionOf(random)
  if (conversion === null || target.length < (conversion.shortest ?? 0) || !takesNumbers(target)) return false
  // The core's loops with the state in registers are beaten only by whole batches that are copied out in one piece.
  const isQuick = source.reader === null && runsOf(random) !== undefined
  const least = isQuick ? BATCH : FEW
  if (target.length * conversion.words < least) return false
  if ((isQuick || isWord) && !isCopied(kind, conversion.isInt)) return false
  const machine = idleMachine()
  if (!machine?.load(conversion.module)) return false
  // Numbers always go into a typed array. Any other store may throw.
  const start = kind === undefined || conversion.indexed !== undefined ? stateOf(source) : undefined
  const length = target.length
  machine.isBusy = true
  try {
    const words = conversion.isWide ? wholeOutputs(source) : source
    const done = convertMost(machine, conversion, random, words, target, least)
    if (start === undefined) fillEach(random, source, target, done)
    else storeRest(random, source, target, done)
  } catch (error) {
    if (start !== undefined && error instanceof FailedStore) failAsCore(source, start, length, random, error)
    throw error
  } finally {
    machine.isBusy = false
  }
  return true
}
