// The JavaScript of lib/: esbuild strips the types, and Rollup joins the modules into chunks.
import { readFileSync } from 'node:fs'
import { join, posix, resolve } from 'node:path'
import { transform } from 'esbuild'
import { rollup } from 'rollup'
import { minify } from 'terser'
import { constantBindings } from './constant-bindings.js'
import { droppable } from './droppable.js'
import { commandStem, libraryStems, peers, reExportsOf, root, sourceOf } from './entry-points.js'

/**
 * Node's time to import goes largely by the number of files, so each of these folders is one chunk. A chunk also takes
 * what it imports and no earlier chunk holds, so each has the mathematics that it is the first to use.
 */
const CHUNKS = ['core', 'algorithms', 'dist', 'math/rounded']

/**
 * `samedice/lite` is built apart, as one file with just the code that it reaches. Chunks shared with the full library
 * would add files to the import of both, and the samplers' calls would meet two classes of generator.
 */
const LITE = 'lite/index'

/** What `samedice/test/guide` hands to Node's loader, and where the build puts a copy of the parser that it uses. */
const HOOKS = 'testing/guide/hooks'
export const PARSER = 'testing/guide/acorn.js'

/** Modules behind an `export * as`. Each stays a file, so that a user's bundler can drop its unused members. */
const namespaces = libraryStems.flatMap((stem) =>
  reExportsOf(stem)
    .filter(({ isNamespace }) => isNamespace)
    .map(({ from }) => ({ importer: sourceOf(stem), stem: from, path: `./${posix.relative(`${stem}/..`, from)}.js` })),
)

const { compilerOptions } = JSON.parse(readFileSync(join(root, 'tsconfig.json'), 'utf8'))
// Each chunk gets one directive, in place of one for each module in it.
const tsconfigRaw = { compilerOptions: { ...compilerOptions, alwaysStrict: false } }

const typescript = {
  name: 'typescript',
  resolveId(id, importer) {
    if (importer === undefined) return id
    if (id.startsWith('node:') || peers.some((peer) => `${id}/`.startsWith(`${peer}/`))) return false
    if (id === 'acorn') return { id: join(root, 'src', PARSER), external: 'relative' }
    if (namespaces.some((entry) => entry.importer === importer && entry.path === id)) return { id, external: true }
    return id.startsWith('.') ? resolve(importer, '..', id.replace(/\.js$/, '.ts')) : null
  },
  // Rollup's own stand-in takes jsdom for a browser.
  resolveImportMeta: (_, { format }) =>
    format === 'cjs' ? "require('node:url').pathToFileURL(__filename).href" : null,
  transform: (code, id) =>
    transform(code, { loader: 'ts', target: 'es2022', tsconfigRaw, sourcefile: id, sourcemap: true }),
}

/**
 * Importing a large chunk is mostly parsing it, so this takes out its white space and shortens local names. It rewrites
 * no expression, and keeps the names that show in a stack trace. Lines stay short, as Node prints the one that threw.
 */
const compact = {
  name: 'compact',
  renderChunk(code, { name, isEntry }) {
    if (name !== LITE && (isEntry || !CHUNKS.includes(name))) return null
    const format = { preserve_annotations: true, max_line_len: 200 }
    return minify(code, { compress: false, keep_classnames: true, keep_fnames: true, format, sourceMap: true })
  },
}

/** The chunk of each module that has one in `CHUNKS`. */
function assignChunks({ getModuleIds, getModuleInfo }) {
  const chunks = new Map()
  function claim(id, name) {
    const { isExternal, isEntry, importedIds } = getModuleInfo(id)
    if (isExternal || chunks.has(id)) return
    if (!isEntry) chunks.set(id, name)
    for (const imported of importedIds) claim(imported, name)
  }
  for (const name of CHUNKS) {
    for (const id of getModuleIds()) if (id.startsWith(join(root, 'src', name, '/'))) claim(id, name)
  }
  return chunks
}

/** Writes lib/esm or lib/cjs. The command, the hooks and the plugin's runtime are ES modules only. */
export async function bundle(format) {
  const stems = [
    ...libraryStems.filter((stem) => stem !== LITE),
    ...namespaces.map(({ stem }) => stem),
    ...(format === 'esm' ? [commandStem, HOOKS, 'plugin/runtime'] : []),
  ]
  await write(format, stems, false)
  await write(format, [LITE], true)
}

/** Builds `stems` together, and if they are `apart` from the rest, with no chunks and no code that they do not reach. */
async function write(format, stems, apart) {
  const build = await rollup({
    input: Object.fromEntries(stems.map((stem) => [stem, sourceOf(stem)])),
    plugins: [typescript],
    makeAbsoluteExternalsRelative: false,
    // The rest ships as it was written and tested. What is unused is for the user's bundler to drop.
    treeshake: apart && 'smallest',
    onLog: (level, log, report) => report(level === 'warn' ? 'error' : level, log),
  })
  let chunks
  await build.write({
    format,
    dir: join(root, 'lib', format),
    chunkFileNames: 'chunks/[name].js',
    manualChunks(id, graph) {
      if (apart) return null
      chunks ??= assignChunks(graph)
      return chunks.get(id)
    },
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    generatedCode: { constBindings: true },
    // React Native's Babel preset turns a module into sloppy code, where a write to a frozen object fails silently.
    banner: "'use strict';",
    strict: false,
    // CommonJS exports are plain properties, which V8 can treat as constants. A getter would be a call at each use.
    externalLiveBindings: false,
    esModule: true,
    interop: (id) => (id?.startsWith('node:') ? 'default' : 'esModule'),
    sourcemap: true,
    // The package holds src.
    sourcemapExcludeSources: true,
    plugins: format === 'esm' ? [constantBindings, droppable, compact] : [],
  })
  await build.close()
}
