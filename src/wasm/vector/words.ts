import { chacha20 as plainChacha20 } from '../../algorithms/chacha20.js'
import { mt19937 as plainMt19937 } from '../../algorithms/mt19937.js'
import { pcg32 as plainPcg32 } from '../../algorithms/pcg32.js'
import { pcg64 as plainPcg64 } from '../../algorithms/pcg64.js'
import { philox4x32 as plainPhilox4x32 } from '../../algorithms/philox4x32.js'
import type { Engine } from '../../core/state/engine.js'
import type { Source } from '../../core/state/source.js'
import { chacha20 } from '../chacha20.js'
import { mt19937 } from '../mt19937.js'
import { pcg32 } from '../pcg32.js'
import { pcg64 } from '../pcg64.js'
import { philox4x32 } from '../philox4x32.js'
import { BATCH, STATE, WORDS } from './layout.js'
import type { Machine } from './machine.js'

/** The engine with a kernel that gives the words of `engine`, or else that itself. A name could be a user's. */
function faster(engine: Engine): Engine {
  if (engine === plainPcg64.engine) return pcg64.engine
  if (engine === plainPcg32.engine) return pcg32.engine
  if (engine === plainMt19937.engine) return mt19937.engine
  if (engine === plainPhilox4x32.engine) return philox4x32.engine
  return engine === plainChacha20.engine ? chacha20.engine : engine
}

/** Writes the next words of any algorithm but the default over all of `out`. */
function readWords(source: Source, out: Int32Array): void {
  if (source.reader?.fill !== undefined) source.reader.fill(out, faster)
  else for (let i = 0; i < out.length; i++) out[i] = source.next()
}

/** Takes `count` words, a batch at most, from `source`, and puts them at `WORDS`. */
export function makeWords(machine: Machine, source: Source, count: number): void {
  if (source.reader !== null) {
    readWords(source, new Int32Array(machine.buffer, WORDS, count))
    return
  }
  const { ints, words } = machine
  const at = STATE >> 2
  ints[at] = source.s0
  ints[at + 1] = source.s1
  ints[at + 2] = source.s2
  ints[at + 3] = source.s3
  if (count < BATCH) words.some(count)
  else {
    if (!machine.canJump) words.prepare()
    machine.canJump = true
    words.batch()
  }
  source.setWords(ints[at], ints[at + 1], ints[at + 2], ints[at + 3])
}

/** Writes the next words of `source` over all of `out`. */
export function fillWords(machine: Machine, source: Source, out: Int32Array): void {
  if (source.reader !== null) {
    readWords(source, out)
    return
  }
  const batch = new Int32Array(machine.buffer, WORDS, BATCH)
  for (let done = 0; done < out.length; done += BATCH) {
    const count = Math.min(out.length - done, BATCH)
    makeWords(machine, source, count)
    out.set(count === BATCH ? batch : batch.subarray(0, count), done)
  }
}
