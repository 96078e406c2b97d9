// The one list of entry points is `exports` in package.json. The build, the references and the checks read it here.
import { readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'

/** The repository's folder. */
export const root = fileURLToPath(new URL('../..', import.meta.url))

const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

/** The path, with no extension, that a module has both under src and under lib/esm. */
const stemOf = (target) => target.slice('./lib/esm/'.length, -'.js'.length)

/** Each entry point's `name` as users import it, its `stem`, and its `nodeStem`, which may be a variant for Node. */
export const entryPoints = Object.entries(manifest.exports)
  .filter(([, target]) => typeof target === 'object')
  .map(([path, target]) => ({
    name: manifest.name + path.slice(1),
    stem: stemOf(target.import),
    nodeStem: stemOf((target.node ?? target).import),
  }))

/** The stems of all modules that users can import. */
export const libraryStems = [...new Set(entryPoints.flatMap(({ stem, nodeStem }) => [stem, nodeStem]))]

/** The patterns of the files that a user's bundler must keep, though nothing is imported from them by name. */
export const { sideEffects } = manifest

/** The stems of the entry points that are imported for their effect: those whose name ends in /install or /guide. */
export const effectStems = entryPoints
  .filter(({ name }) => /\/(install|guide)$/.test(name))
  .flatMap(({ stem, nodeStem }) => [stem, nodeStem])

/** The stem of the `samedice` command. */
export const commandStem = stemOf(manifest.bin.samedice)

/** The source file of a stem. */
export const sourceOf = (stem) => join(root, 'src', `${stem}.ts`)

/** The packages that the library may import: its optional peers. */
export const peers = Object.keys(manifest.peerDependencies)

/** A module's `export … from` lines: the stem `from` which each takes values, and their `names` here and there. */
export function reExportsOf(stem) {
  const { statements } = ts.createSourceFile('index.ts', readFileSync(sourceOf(stem), 'utf8'), ts.ScriptTarget.Latest)
  return statements
    .filter((line) => ts.isExportDeclaration(line) && line.moduleSpecifier && line.exportClause && !line.isTypeOnly)
    .map(({ moduleSpecifier, exportClause }) => ({
      from: posix.join(stem, '..', moduleSpecifier.text.replace(/\.js$/, '')),
      isNamespace: ts.isNamespaceExport(exportClause),
      names: (exportClause.elements ?? [])
        .filter(({ isTypeOnly }) => !isTypeOnly)
        .map(({ name, propertyName = name }) => ({ here: name.text, there: propertyName.text })),
    }))
}
