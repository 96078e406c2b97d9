import { cpSync, existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../../test/package/consumer.js'

/** A release's list of the algorithms that no entry point lists. `decode` gives the package's own for each. */
const UNLISTED = `import { decode } from 'samedice'
import { seed } from '../core/seeding/seeding.js'
import { encode } from '../core/state/codec.js'
import { unlisted as released } from './unlisted-released.js'

export const unlisted = () => released().map((algorithm) => decode(encode(seed(0, algorithm))).algorithm)
`

/** Pairs of a file under the release's src, and the entry point that has what the cases import from that file. */
function publicFiles(release: string): [string, string][] {
  const { exports } = JSON.parse(readFileSync(join(release, 'package.json'), 'utf8'))
  const entryPoints = Object.entries<{ import?: string }>(exports).flatMap(([path, target]): [string, string][] =>
    target.import === undefined
      ? []
      : [[target.import.replace(/^\.\/lib\/esm\/(.*)js$/, '$1ts'), `samedice${path.slice(1)}`]],
  )
  const families = readdirSync(join(release, 'src/dist'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .map((name): [string, string] => [`dist/${name}`, 'samedice/dist'])
  return [...entryPoints, ...families]
}

/**
 * Puts the release's cases in `project`, and returns the path of the program that hashes them. Whatever is public comes
 * from the package that `project` knows as samedice. An internal file that a case imports stays the release's own, so
 * the present source is free to move or drop it.
 */
export function placeCases(release: string, project: string): string {
  const folder = join(project, 'cases')
  for (const path of ['test', 'src', 'examples']) cpSync(join(release, path), join(folder, path), { recursive: true })
  for (const [path, name] of publicFiles(release)) writeFileSync(join(folder, 'src', path), `export * from '${name}'\n`)
  const unlisted = join(folder, 'src/algorithms/unlisted.ts')
  if (existsSync(unlisted)) {
    renameSync(unlisted, join(folder, 'src/algorithms/unlisted-released.ts'))
    writeFileSync(unlisted, UNLISTED)
  }
  cpSync(join(root, 'test/support/arbitrary-paths.ts'), join(folder, 'test/support/arbitrary-paths.ts'))
  // At the same depth as in the repository, for the sake of its relative imports.
  const program = join(folder, 'scripts/release/program.ts')
  cpSync(join(root, 'scripts/release/program.ts'), program)
  return program
}
