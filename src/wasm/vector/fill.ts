// A value takes at least a known number of words, so a fill takes from its source only words that it is sure to use. The
// source therefore stands just past the buffer, and at the end just past the last value, with nothing to rewind.
import { wholeOutputs } from '../../algorithms/numpy-pcg64.js'
import type { Fillable, Random } from '../../core/random/random.js'
import { type Reader, Source } from '../../core/state/source.js'
import { uint32 } from '../../core/values/words.js'
import { type Conversion, conversionOf } from './conversions.js'
import { BATCH, PARAMETERS, POSITION, VALUES, WORDS } from './layout.js'
import { type Functions, idleMachine, type Machine } from './machine.js'
import { kindOf, storeFor } from './store.js'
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

function convertAll(
  machine: Machine,
  convert: Functions[string],
  conversion: Conversion,
  random: Random<unknown>,
  source: Source,
  target: Fillable<unknown>,
): void {
  const { ints, doubles } = machine
  const { words, constants, isInt } = conversion
  conversion.load?.(machine)
  for (let i = 0; i < constants.length; i++) doubles[(PARAMETERS >> 3) + i] = constants[i]
  const store = storeFor(machine, conversion, target)
  const sampler = conversion.indexed ?? random
  const buffer = new BufferReader(ints, source)
  const buffered = new Source(buffer as Omit<Reader, 'freeze'> as Reader, 0, 0, 0, 0)
  const shift = isInt ? 2 : 3
  const first = VALUES >> shift

  for (let done = 0, length = target.length; done < length; ) {
    const left = buffer.end - buffer.position
    const count = Math.min((length - done) * words - left, BATCH)
    for (let i = 0; i < left; i++) ints[FIRST - left + i] = ints[buffer.position + i]
    makeWords(machine, source, count)
    buffer.position = FIRST - left
    buffer.end = FIRST + count

    const last = first + Math.min(length - done, 2 * BATCH)
    let out = first
    while (out < last) {
      out = convert(buffer.position << 2, buffer.end << 2, out << shift) >> shift
      buffer.position = ints[POSITION >> 2] >> 2
      const unread = buffer.end - buffer.position
      if (out === last || (unread < FEW && (last - out) * words - unread >= FEW)) break
      const value = sampler.drawFrom(buffered, 0) as number
      if (isInt) ints[out++] = value
      else doubles[out++] = value
    }
    store(done, out - first)
    done += out - first
  }
}

/** Whether writing numbers to `target` cannot throw. Where it can, the core's fill knows which state is left. */
function takesNumbers(target: unknown): boolean {
  if (Array.isArray(target)) return Object.isExtensible(target)
  return kindOf(target) !== undefined && typeof (target as Fillable<unknown>)[0] === 'number'
}

function fillWithWords(source: Source, { buffer, byteOffset, length }: Int32Array): boolean {
  const machine = idleMachine()
  if (machine !== null) fillWords(machine, source, new Int32Array(buffer, byteOffset, length))
  return machine !== null
}

/** Fills `target` by the vector path if that can be done, and says whether it was. If not, nothing has changed. */
export function fillVectorized(source: Source, target: Fillable<unknown>, random: Random<unknown>): boolean {
  if (random.drawFrom === uint32.drawFrom) {
    const kind = kindOf(target)
    if (kind === 'Uint32Array' || kind === 'Int32Array') return fillWithWords(source, target as Int32Array)
  }
  const conversion = conversionOf(random)
  if (conversion === null || target.length < (conversion.shortest ?? 0) || !takesNumbers(target)) return false
  const machine = idleMachine()
  const functions = machine?.load(conversion.module)
  if (!machine || !functions) return false
  machine.isBusy = true
  try {
    const words = conversion.isWide ? wholeOutputs(source) : source
    convertAll(machine, functions[conversion.name], conversion, random, words, target)
  } finally {
    machine.isBusy = false
  }
  return true
}
