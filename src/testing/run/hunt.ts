import type { Log } from '../choice/log.js'
import { type Item, savedOf } from '../choice/saved.js'
import type { Merit } from '../generate/guided/director.js'
import type { Store } from './store.js'

/** The seconds between two lines of progress, which is also how often the case with the best score is saved. */
const TICK = 0.5

/** Writes to the terminal, if there is one. A test framework's worker has only a pipe, and opens the terminal itself. */
function toTerminal(text: string): void {
  const host = globalThis.process
  if (host?.stderr?.isTTY) host.stderr.write(text)
  else if (host?.env?.VITEST || host?.env?.JEST_WORKER_ID || host?.env?.NODE_TEST_CONTEXT) {
    try {
      const fs = host.getBuiltinModule('node:fs')
      const terminal = fs.openSync('/dev/tty', fs.constants.O_WRONLY)
      fs.writeSync(terminal, text)
      fs.closeSync(terminal)
    } catch {
      // There is no terminal.
    }
  }
}

/** A clock in seconds. A test may fake the timers, but none of them fakes the uptime. */
function clock(): () => number {
  const uptime = globalThis.process?.uptime
  if (typeof uptime === 'function' && uptime() > 0) return uptime
  const now = Date.now
  return () => now() / 1000
}

/** A check that runs for a time, and saves the cases that the next one should go on from. */
export class Hunt {
  readonly now = clock()
  readonly start = this.now()
  nextTick = TICK
  /** The cases that did something new, in this hunt or in earlier ones. */
  useful = 0
  /** The case with the best score, until it is saved, and the file of the one before. */
  best: Log | undefined = undefined
  bestFile: string | undefined = undefined

  constructor(
    readonly seconds: number,
    readonly store: Store | undefined,
  ) {}

  /** The useful cases of earlier hunts. */
  earlier(): Iterable<Item[]> {
    return this.store?.loadUseful() ?? []
  }

  /** Whether there is time for another case, after `runs` of them. */
  goesOn(runs: number): boolean {
    const elapsed = this.now() - this.start
    if (elapsed >= this.nextTick) {
      this.nextTick = elapsed + TICK
      this.saveBest()
      toTerminal(`\rsamedice: ${Math.floor(elapsed)} of ${this.seconds} s, ${runs} cases, ${this.useful} useful\x1b[K`)
    }
    return elapsed < this.seconds
  }

  hear(merit: Merit, log: Log, isSaved: boolean): void {
    if (merit.isNew) this.useful++
    if (merit.isNew && !isSaved) this.store?.keep(savedOf(log), undefined)
    if (merit.isBest) this.best = merit.isNew || isSaved ? undefined : log
  }

  saveBest(): void {
    if (this.best !== undefined) this.bestFile = this.store?.keep(savedOf(this.best), this.bestFile)
    this.best = undefined
  }

  end(): void {
    this.saveBest()
    if (this.nextTick > TICK) toTerminal('\r\x1b[K')
  }
}
