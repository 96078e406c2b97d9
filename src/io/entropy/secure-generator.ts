import { checkLength } from '../../check/arguments.js'
import { typeError } from '../../check/errors.js'
import {
  type Lender,
  type MutableGenerator,
  SourceGenerator,
  type ThawedGenerator,
} from '../../core/random/generator.js'
import type { Fillable, Random } from '../../core/random/random.js'
import type { Seed } from '../../core/seeding/seed-hash.js'
import { INSPECT } from '../../core/state/inspect.js'
import { Source } from '../../core/state/source.js'
import { type ByteSource, checkByteSource } from './byte-source.js'
import { SecureReader } from './secure-reader.js'
import { webCrypto } from './system.js'

/** A generator for secrets. It has no state to save, so it has no `freeze`, `clone`, `restore` or JSON form. */
export interface SecureGenerator extends Omit<MutableGenerator, 'freeze' | 'clone'> {
  /** Reads `n` words, at most 2^25, and drops them. */
  discard(n: number | bigint): void
  /** Mixes up to 128 bits of `value` into all later words. It adds to the source's entropy, and never replaces it. */
  reseed(value: Seed): void
}

class SecureSource extends Source implements Lender {
  declare reader: SecureReader

  constructor(reader: SecureReader) {
    super(reader, 0, 0, 0, 0)
  }

  /** Ignores the state that comes back from `fromStep`: its function has seen that state, or made it up. */
  override moveTo(): void {}

  lend<A>(borrower: (generator: MutableGenerator) => A): A {
    const inner = new SourceGenerator(this)
    try {
      return borrower(new SecureFacade(inner))
    } finally {
      inner.source = new SecureSource(this.reader.sibling())
    }
  }
}

/** Wraps a generator on a `SecureSource`, and replaces the methods that work through a state. */
class SecureFacade implements ThawedGenerator {
  /**
   * Only a closure is out of reach of a deep copy, a deep freeze and a logger, and still works through a proxy. A private
   * field throws there, and React Native makes it a plain property. So every copy draws from the one buffer.
   */
  readonly inner: () => SourceGenerator

  constructor(inner: SourceGenerator) {
    this.inner = () => inner
  }

  uint32(): number {
    return this.inner().uint32()
  }

  float(): number {
    return this.inner().float()
  }

  int(min: number, max: number): number {
    return this.inner().int(min, max)
  }

  draw<A>(random: Random<A>): A {
    return this.inner().draw(random)
  }

  fill<A, Target extends Fillable<A>>(target: Target, random: Random<A & Target[number]>): Target {
    return this.inner().fill<A, Target>(target, random)
  }

  discard(n: number | bigint): void {
    const count = checkLength('discard', 'n', typeof n === 'bigint' ? Number(n) : n)
    for (let i = 0; i < count; i++) this.inner().uint32()
  }

  reseed(value: Seed): void {
    ;(this.inner().source as SecureSource).reader.reseed(value)
  }

  clone(): never {
    throw typeError('clone: a secure generator cannot be cloned, since the clone would repeat its values')
  }

  freeze(): never {
    throw typeError('freeze: a secure generator cannot be frozen, since the state would reveal its values')
  }

  restore(): never {
    throw typeError('restore: a secure generator cannot be restored, since the state would decide its values')
  }

  toJSON(): never {
    throw typeError('toJSON: a secure generator cannot be saved, since the text would reveal its values')
  }

  [INSPECT](): string {
    return 'SecureGenerator()'
  }
}

/**
 * A generator for tokens, keys and passwords. It draws any `Random` from Web Crypto, or from `source`. Until it is
 * reseeded, its words are the source's bytes in little-endian order. A source that throws, is asynchronous or gives
 * too few bytes makes the draw throw.
 * @example
 * const token = secureGenerator().draw(hex(32))
 */
export function secureGenerator(source: ByteSource = webCrypto('secureGenerator')): SecureGenerator {
  return new SecureFacade(new SourceGenerator(new SecureSource(new SecureReader(checkByteSource(source)))))
}
