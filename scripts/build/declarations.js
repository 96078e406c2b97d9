// The published types: one declaration file a source file, with its TSDoc.
import { join, posix } from 'node:path'
import ts from 'typescript'
import { libraryStems, root, sourceOf } from './entry-points.js'

const isInternal = (node) => ts.getJSDocTags(ts.getOriginalNode(node)).some((tag) => tag.tagName.text === 'internal')

/**
 * Hides the members that are tagged `@internal`, and the methods of a tagged subclass. tsc's `stripInternal` would drop
 * whole tagged declarations too, and leave other declarations importing them.
 */
const withoutInternalMembers = (context) => (file) => {
  const hide = (node) => ((ts.isClassElement(node) || ts.isTypeElement(node)) && isInternal(node) ? undefined : node)
  // Without its methods, a class no longer has what its `implements` says.
  const isImplements = (node) => ts.isHeritageClause(node) && node.token === ts.SyntaxKind.ImplementsKeyword
  const hideMethods = (node) => (ts.isMethodDeclaration(node) || isImplements(node) ? undefined : hide(node))
  const isInternalSubclass = (node) => ts.isClassDeclaration(node) && node.heritageClauses && isInternal(node)
  const visit = (statement) => ts.visitEachChild(statement, isInternalSubclass(statement) ? hideMethods : hide, context)
  return ts.visitEachChild(file, visit, context)
}

/** The text of each declaration file, by its path under lib/cjs. Checking the types is left to `npm run typecheck`. */
export function declarations() {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root)
  const program = ts.createProgram(libraryStems.map(sourceOf), { ...options, noCheck: true, emitDeclarationOnly: true })
  const files = new Map()
  const keep = (path, text) => files.set(posix.relative(options.outDir, path), text)
  const { diagnostics } = program.emit(undefined, keep, undefined, true, {
    afterDeclarations: [withoutInternalMembers],
  })
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)))
  return files
}

/**
 * The twin under lib/esm of a declaration file. It re-exports the CommonJS one, so that a program which meets both
 * builds sees one `Random`. Entry points are copied, and so is a file that imports a peer, whose types differ by format.
 */
export function forModules(path, text) {
  const stem = path.slice(0, -'.d.ts'.length)
  const importsPeer = ts.preProcessFile(text).importedFiles.some(({ fileName }) => !fileName.startsWith('.'))
  if (importsPeer || libraryStems.includes(stem)) return text
  return `export * from '${posix.relative(`esm/${stem}/..`, `cjs/${stem}.js`)}';\n`
}
