import { AsyncLocalStorage } from 'node:async_hooks'
import type { Listener } from '../generate/guided/guide.js'

/** What instrumented code calls. Each method does what the code that it stands for did, and tells the listener. */
export class Probes {
  /** The listener of the sync code that is running. */
  current: Listener | undefined = undefined
  /** That of async code, which is slower to look up, and the number of cases that are waiting. */
  readonly storage = new AsyncLocalStorage<Listener>()
  waiting = 0
  /** The value of the latest `switch`. */
  subject: unknown = undefined

  get listener(): Listener | undefined {
    return this.current ?? (this.waiting === 0 ? undefined : this.storage.getStore())
  }

  watch<Result>(listener: Listener, run: () => Result): Result {
    const outer = this.current
    this.current = listener
    try {
      const result = this.storage.run(listener, run)
      const ended = (): number => this.waiting--
      if (result !== undefined) {
        this.waiting++
        Promise.resolve(result).then(ended, ended)
      }
      return result
    } finally {
      this.current = outer
    }
  }

  enter(site: number): void {
    this.listener?.enter(site)
  }

  test<A>(site: number, condition: A): A {
    this.listener?.test(site, Boolean(condition))
    return condition
  }

  equality(site: number, a: unknown, b: unknown, areEqual: boolean): boolean {
    this.listener?.compare(site, a, b, areEqual, false)
    return areEqual
  }

  order(site: number, a: unknown, b: unknown, result: boolean): boolean {
    this.listener?.compare(site, a, b, result, true)
    return result
  }

  same(site: number, a: unknown, b: unknown): boolean {
    return this.equality(site, a, b, a === b)
  }

  alike(site: number, a: unknown, b: unknown): boolean {
    // biome-ignore lint/suspicious/noDoubleEquals: it stands for the user's own
    return this.equality(site, a, b, a == b)
  }

  below(site: number, a: number, b: number): boolean {
    return this.order(site, a, b, a < b)
  }

  atMost(site: number, a: number, b: number): boolean {
    return this.order(site, a, b, a <= b)
  }

  above(site: number, a: number, b: number): boolean {
    return this.order(site, a, b, a > b)
  }

  atLeast(site: number, a: number, b: number): boolean {
    return this.order(site, a, b, a >= b)
  }

  switchOn<A>(subject: A): A {
    this.subject = subject
    return subject
  }

  label<A>(site: number, label: A): A {
    this.same(site, this.subject, label)
    return label
  }

  seek<A>(site: number, needle: A, haystack?: unknown): A {
    this.listener?.seek(site, needle, haystack)
    return needle
  }
}
