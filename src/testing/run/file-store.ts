import { createHash } from 'node:crypto'
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import { threadId } from 'node:worker_threads'
import { areItems, type Item } from '../choice/saved.js'
import { asciiJson } from '../choice/token.js'
import { fs } from './files.js'
import type { OpenStore, Store } from './store.js'
import { testAt } from './test-title.js'

// Saved failures, version 1: <saved>/<test's name or file>/<case>.json. The useful cases of a hunt lie in a folder beside
// them, in the same form. docs/format.md specifies both.

const FAILURE = 'samedice failure'
const USEFUL = 'samedice case'
const USEFUL_FOLDER = 'cases'
const VERSION = 1
/** A file quotes at most this many lines of its report. */
const MAX_LINES = 100

interface SavedCase {
  readonly test: string
  readonly code: string
  readonly choices: Item[]
}

const hashOf = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 12)

/** A name that every file system takes, and that differs for different keys even where case is ignored. */
const folderName = (label: string, key: string): string =>
  `${
    label
      .toLowerCase()
      .replace(/[^a-z0-9]+/g, '-')
      .slice(0, 48)
      .replace(/^-|-$/g, '') || 'test'
  }-${hashOf(key)}`

const reasonOf = (error: unknown): string => String((error as Error)?.message ?? error)

const nounOf = (format: string): string => (format === FAILURE ? 'failure' : 'case')

function warn(text: string): void {
  console.warn(`samedice: ${text}`)
}

function parse(text: string, expected: string): SavedCase {
  const { format, version, test, code, choices } = JSON.parse(text.replace(/^\ufeff/, '')) ?? {}
  if (format === expected && version > VERSION)
    throw new Error(`its version is ${version}; upgrade samedice to read it`)
  if (format !== expected || version !== VERSION || typeof test !== 'string' || !areItems(choices)) {
    throw new Error(`it is damaged, or is no saved ${nounOf(expected)}`)
  }
  return { test, code, choices }
}

/** Where the failures of one test lie. */
interface Shelf {
  readonly folder: string
  readonly title: string
  /** The titles of the other tests that share the folder. */
  readonly others: readonly string[]
}

class FileStore implements Store {
  found: Shelf | undefined = undefined
  isWritable = true
  /** The files that hold a finished case. One error's draft may be another's end. */
  readonly finished = new Set<string>()

  constructor(
    readonly root: string,
    readonly name: string | undefined,
    readonly site: Error,
    readonly code: unknown,
  ) {}

  /** It is looked for only when needed, since reading a stack takes longer than a quick check. */
  get shelf(): Shelf {
    if (this.found !== undefined) return this.found
    const { root, name } = this
    if (name !== undefined)
      this.found = { folder: join(root, folderName(name, `name ${name}`)), title: name, others: [] }
    else {
      const { file, title, titles } = testAt(this.site)
      const path = file === '' ? '' : relative(dirname(root), file).split(sep).join('/')
      const folder = join(root, folderName(basename(file), `file ${path}`))
      this.found = { folder, title, others: titles.filter((other) => other !== title) }
    }
    return this.found
  }

  read(path: string, format: string): SavedCase[] {
    try {
      return [parse(fs.readFileSync(path, 'utf8'), format)]
    } catch (error) {
      // Another process may have replaced its draft since the folder was listed.
      if (fs.existsSync(path)) warn(`skipped the saved ${nounOf(format)} ${path}: ${reasonOf(error)}`)
      return []
    }
  }

  /** The cases in `folder` that may be this test's. One whose title is gone may be any test's, since one has been renamed. */
  *readAll(folder: string, format: string): Generator<SavedCase> {
    let names: string[] = []
    try {
      if (fs.existsSync(folder)) names = fs.readdirSync(folder).filter((name) => name.endsWith('.json'))
    } catch (error) {
      warn(`cannot read the saved ${nounOf(format)}s in ${folder}: ${reasonOf(error)}`)
    }
    for (const name of names.sort())
      yield* this.read(join(folder, name), format).filter(({ test }) => !this.shelf.others.includes(test))
  }

  load(): Item[][] {
    if (!fs.existsSync(this.root)) return []
    const failures = [...this.readAll(this.shelf.folder, FAILURE)]
    const code = hashOf(String(this.code))
    const rank = (failure: SavedCase): number =>
      2 * Number(failure.test !== this.shelf.title) + Number(failure.code !== code)
    return failures.sort((a, b) => rank(a) - rank(b)).map(({ choices }) => choices)
  }

  *loadUseful(): Generator<Item[]> {
    for (const { choices } of this.readAll(join(this.shelf.folder, USEFUL_FOLDER), USEFUL)) yield choices
  }

  pathOf(saved: Item[], subfolder = ''): string {
    const { folder, title } = this.shelf
    return join(folder, subfolder, `${hashOf(asciiJson([title, saved]))}.json`)
  }

  /** Whether the file was written. A reader sees all of it or none, since it gets its name only when it is whole. */
  write(path: string, saved: Item[], lines: readonly string[], format = FAILURE): boolean {
    if (!this.isWritable) return false
    const report = lines.flatMap((line) => line.split('\n')).slice(0, MAX_LINES)
    const fields = {
      format,
      version: VERSION,
      test: this.shelf.title,
      code: hashOf(String(this.code)),
      report,
    }
    const head = JSON.stringify(fields, null, 2).slice(0, -2)
    const partial = `${path}.${process.pid}-${threadId}.tmp`
    try {
      fs.mkdirSync(dirname(path), { recursive: true })
      fs.writeFileSync(partial, `${head},\n  "choices": ${asciiJson(saved)}\n}\n`)
      fs.renameSync(partial, path)
    } catch (error) {
      this.isWritable = false
      warn(
        `cannot save the ${nounOf(format)} in ${this.root}: ${reasonOf(error)}; set the option saved to another folder, or to false`,
      )
      remove(partial)
    }
    return this.isWritable
  }

  draft(saved: Item[]): string | undefined {
    const path = this.pathOf(saved)
    return !fs.existsSync(path) && this.write(path, saved, []) ? path : undefined
  }

  save(saved: Item[], lines: readonly string[], draft: string | undefined): string | undefined {
    const path = this.pathOf(saved)
    const isKnown = path !== draft && fs.existsSync(path) && this.holds(path)
    if (!isKnown && !this.write(path, saved, lines)) return undefined
    this.finished.add(path)
    if (draft !== undefined && !this.finished.has(draft)) remove(draft)
    const near = relative('.', path)
    return near.startsWith('..') || isAbsolute(near) ? path : near
  }

  keep(saved: Item[], former: string | undefined): string | undefined {
    const path = this.pathOf(saved, USEFUL_FOLDER)
    if (fs.existsSync(path) || !this.write(path, saved, [], USEFUL)) return undefined
    if (former !== undefined) remove(former)
    return path
  }

  /** Whether `path` is a file that can be read. A damaged one is written anew. */
  holds(path: string): boolean {
    try {
      return parse(fs.readFileSync(path, 'utf8'), FAILURE).test === this.shelf.title
    } catch {
      return false
    }
  }
}

function remove(path: string): void {
  try {
    fs.rmSync(path, { force: true })
  } catch {
    // A file that stays is harmless: a draft is a failing case too, and a partial file is never read.
  }
}

/** Keeps a test's failures in files. */
export const openFileStore: OpenStore = ({ saved, name, site }, code) =>
  new FileStore(resolve(saved as string), name, site, code)
