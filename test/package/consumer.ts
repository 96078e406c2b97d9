import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** The repository's folder. */
export const root = fileURLToPath(new URL('../..', import.meta.url))

/** Everything that decides what the tarball holds. */
const INPUTS = ['src', 'scripts', 'docs', 'examples', 'package.json', 'tsconfig.json', 'README.md', 'LICENSE']

/** A project outside the repository, with the packed package in its node_modules. */
export interface Consumer {
  readonly folder: string
  /** Writes a file, at a path relative to the project. */
  write(path: string, text: string): void
  /** Copies a file or folder of the repository to a path relative to the project. */
  copy(from: string, to: string): void
  /** Runs Node in the project and returns its standard output. Throws, with all output, if it fails. */
  node(...args: string[]): string
  /** The same, by the Node at `path`. */
  nodeAt(path: string, ...args: string[]): string
  remove(): void
}

function execute(command: string, args: string[], cwd: string): string {
  // Package runners set NODE_PATH, through which the project could see our development dependencies.
  const result = spawnSync(command, args, { cwd, encoding: 'utf8', env: { ...process.env, NODE_PATH: '' } })
  if (result.status === 0) return result.stdout
  throw new Error(`${command} ${args.join(' ')} failed:\n${result.error ?? result.stdout + result.stderr}`)
}

function hashOf(path: string): string {
  const content = fs.statSync(path).isDirectory()
    ? fs
        .readdirSync(path)
        .map((name) => `${name}:${hashOf(join(path, name))}`)
        .join()
    : fs.readFileSync(path)
  return createHash('sha256').update(content).digest('hex')
}

/** Builds and packs a copy of the sources, which leaves lib/ alone. Test files share the result until an input changes. */
function tarball(): string {
  const hashes = [...INPUTS, 'package-lock.json'].map((input) => hashOf(join(root, input)))
  const cache = join(root, '.cache', 'package')
  const cached = join(cache, `${createHash('sha256').update(hashes.join()).digest('hex').slice(0, 16)}.tgz`)
  if (fs.existsSync(cached)) return cached

  fs.mkdirSync(cache, { recursive: true })
  const stage = fs.mkdtempSync(join(cache, 'stage-'))
  try {
    for (const input of INPUTS) fs.cpSync(join(root, input), join(stage, input), { recursive: true })
    const [{ filename }] = JSON.parse(execute('npm', ['pack', '--json', '--offline', '--ignore-scripts=false'], stage))
    // A rename is atomic, so a test file that runs alongside never reads half a tarball.
    fs.renameSync(join(stage, filename), cached)
  } finally {
    fs.rmSync(stage, { recursive: true, force: true })
  }
  return cached
}

/** Makes a consumer project, offline. It sees samedice and the named `peers`, linked from our node_modules. */
export function createConsumer(peers: readonly string[] = []): Consumer {
  const packed = tarball()
  const folder = fs.mkdtempSync(join(tmpdir(), 'samedice-consumer-'))
  const place = (path: string): string => {
    fs.mkdirSync(dirname(join(folder, path)), { recursive: true })
    return join(folder, path)
  }
  const installed = place('node_modules/samedice')
  fs.mkdirSync(installed)
  execute('tar', ['-xzf', packed, '--strip-components=1'], installed)
  for (const peer of peers) fs.symlinkSync(join(root, 'node_modules', peer), place(`node_modules/${peer}`), 'junction')
  fs.writeFileSync(place('package.json'), JSON.stringify({ name: 'consumer', private: true, type: 'module' }))

  return {
    folder,
    write: (path, text) => fs.writeFileSync(place(path), text),
    copy: (from, to) => fs.cpSync(join(root, from), place(to), { recursive: true }),
    node: (...args) => execute(process.execPath, args, folder),
    nodeAt: (path, ...args) => execute(path, args, folder),
    remove: () => fs.rmSync(folder, { recursive: true, force: true }),
  }
}

/** Type-checks `files` strictly, our declarations included, with no DOM and no Node types. Throws on any error. */
export function typeCheck(consumer: Consumer, resolution: 'node16' | 'bundler', files: readonly string[]): void {
  const compilerOptions = {
    module: resolution === 'node16' ? 'node16' : 'esnext',
    moduleResolution: resolution,
    target: 'es2022',
    lib: ['es2022'],
    types: [],
    strict: true,
    noEmit: true,
  }
  consumer.write('tsconfig.check.json', JSON.stringify({ compilerOptions, files }))
  consumer.node(join(root, 'node_modules/typescript/bin/tsc'), '-p', 'tsconfig.check.json')
}
