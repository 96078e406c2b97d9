// The bundler's `transform` hook: which modules it takes, how it parses them, and what it reports.
import { relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { rewrite, SUSPECT } from './rewrite.js'
import type { Node } from './syntax.js'

/** Globs or regular expressions over the paths of modules. A relative glob starts at the working directory. */
export type Patterns = string | RegExp | readonly (string | RegExp)[]

/** What the hooks use of the context that Rollup, Rolldown and Vite give them. */
export interface Context {
  parse(code: string, options?: object): unknown
  warn(message: string): void
}

/** Whether a module is to be rewritten. */
export type Filter = (id: string) => boolean

// Peers load on first use. Some are ES modules only, which the CommonJS build could not require.
async function loadPeers() {
  try {
    const [{ default: MagicString }, { walk }, { createFilter }] = await Promise.all([
      import('magic-string'),
      import('estree-walker'),
      import('@rollup/pluginutils'),
    ])
    return { MagicString, walk, createFilter }
  } catch (cause) {
    const advice = 'npm install -D magic-string estree-walker @rollup/pluginutils'
    throw new Error(`exactMath: a package that it needs did not load; run ${advice}`, { cause })
  }
}

let peers: ReturnType<typeof loadPeers> | undefined

/** The filter for the options. It passes modules that other plugins make up, unless `include` is given. */
export async function filterOf(include?: Patterns, exclude?: Patterns): Promise<Filter> {
  peers ??= loadPeers()
  const filter = (await peers).createFilter(include, exclude)
  return (id) => filter(id.replaceAll('\0', '').replace(/\?.*/, ''))
}

/** One message for all that is not exact in a file. */
const report = (id: string, doubts: readonly string[]): string =>
  [`exactMath: in ${relative('.', id.replaceAll('\0', ''))}, this may not replay:`, ...doubts].join('\n  ')

/** Rolldown strips types and JSX after its plugins have run, so `lang` may be any of them. */
function parse(context: Context, code: string, lang: string): Node {
  try {
    return context.parse(code, { lang }) as Node
  } catch {
    // CommonJS may be sloppy, and may return at the top level.
    return context.parse(code, { lang, sourceType: 'commonjs', allowReturnOutsideFunction: true }) as Node
  }
}

/** Rewrites one module, or returns null if there is nothing to change. */
export async function transform(context: Context, code: string, id: string, moduleType = 'js') {
  // This file is in lib/esm/plugin or lib/cjs/plugin. A path, unlike a name, resolves from inside any dependency.
  const lib = fileURLToPath(new URL('../..', import.meta.url)).replaceAll('\\', '/')
  if (!/^[jt]sx?$/.test(moduleType) || id.replaceAll('\\', '/').startsWith(lib) || !SUSPECT.test(code)) return null
  peers ??= loadPeers()
  const { MagicString, walk } = await peers
  let program: Node
  try {
    program = parse(context, code, moduleType)
  } catch (error) {
    context.warn(report(id, [`the whole file, which did not parse: ${(error as Error).message}`]))
    return null
  }
  const text = new MagicString(code)
  const runtime = { path: `${lib}esm/plugin/runtime.js`, isCommonJs: /\.c[jt]s$/.test(id) }
  const doubts = rewrite(text, program, runtime, walk)
  if (doubts.length > 0) context.warn(report(id, doubts))
  return text.hasChanged() ? { code: text.toString(), map: text.generateMap({ hires: 'boundary' }).toString() } : null
}
