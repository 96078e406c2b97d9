import { isAbsolute } from 'node:path'
import { type MessagePort, receiveMessageOnPort } from 'node:worker_threads'
import { GLOBAL, type Unit } from '../generate/guided/guide.js'
import { isIncluded, isInPackage, type Pattern, slashed } from '../generate/guided/include.js'
import { applied, Instrumenter, numbered } from './instrument.js'
import { includesIn } from './literals.js'
import { withMovedMap } from './source-map.js'
import { treeOf } from './syntax.js'

/** What a rewriter starts from. Node loads ES modules on another thread, which has a rewriter of its own. */
export interface Setup {
  /** The folder of this library, which is never under test. */
  readonly own: string
  /** The number of sites so far, in shared memory. */
  readonly sites: Int32Array
  /** The packages to instrument, besides all that lies outside node_modules. */
  readonly patterns: Pattern[]
  isCoverageOn: boolean
}

/** What one rewriter tells the others of a file. */
interface News {
  readonly unit: Unit
  readonly patterns: readonly Pattern[]
}

/** Adds probes to files as they load, and keeps the list of those files. */
export class Rewriter {
  readonly units: Unit[] = []
  readonly ports: MessagePort[] = []

  constructor(readonly setup: Setup) {}

  take(news: News, from?: MessagePort): void {
    this.units.push(news.unit)
    this.setup.patterns.push(...news.patterns)
    for (const port of this.ports) if (port !== from) port.postMessage(news)
  }

  /** Reads what the other threads have told. */
  catchUp(): this {
    for (const port of this.ports) {
      for (let item = receiveMessageOnPort(port); item !== undefined; item = receiveMessageOnPort(port))
        this.take(item.message, port)
    }
    return this
  }

  wants(path: string): boolean {
    if (!isAbsolute(path) || path.startsWith(this.setup.own) || /\/node_modules\/samedice\//.test(path)) return false
    return !isInPackage(path) || isIncluded(this.catchUp().setup.patterns, path)
  }

  /** The code to run for the file at `place`, a path or a URL. It never throws: at worst that is `source` itself. */
  rewrite(source: string, place: string): string {
    const path = slashed(place)
    if (!this.wants(path) || source.includes(` ${GLOBAL}.`)) return source
    try {
      const tree = treeOf(source)
      const instrumenter = new Instrumenter(source)
      instrumenter.visit(tree, -1)
      // A framework finds an inline snapshot by its column.
      const count = this.setup.isCoverageOn || source.includes('InlineSnapshot(') ? 0 : instrumenter.sites
      const base = Atomics.add(this.setup.sites, 0, count)
      const edits = count === 0 ? [] : numbered(instrumenter.edits, base)
      const code = count === 0 ? source : withMovedMap(applied(source, edits), source, edits)
      // A test file loads before the packages that it imports, and long before its checks say what they include.
      const patterns = source.includes('include') ? includesIn(tree) : []
      this.take({ unit: { path, base, count, literals: instrumenter.literals }, patterns })
      return code
    } catch (error) {
      this.take({ unit: { path, base: 0, count: 0, literals: new Map(), error: String(error) }, patterns: [] })
      return source
    }
  }
}
