import { isBuiltin } from 'node:module'
import { checkNames } from '../check/arguments.js'
import { refuseType } from '../check/errors.js'
import { type Context, type Filter, filterOf, transform } from './transform.js'

/** Which modules `exactMath` rewrites. A relative glob starts at the working directory. */
export interface ExactMathOptions {
  /** Globs or regular expressions for the paths to rewrite. By default that is all of them, with dependencies. */
  readonly include?: string | RegExp | readonly (string | RegExp)[]
  /** Paths to leave alone, such as those of code that only draws. It wins over `include`. */
  readonly exclude?: string | RegExp | readonly (string | RegExp)[]
}

/** A plugin for Vite, Rollup and Rolldown. Its hooks are left out of the type, which so fits each of them. */
export interface ExactMathPlugin {
  /** The name that the bundler shows with its warnings. */
  readonly name: string
}

type Bundle = Record<string, { readonly imports?: readonly string[]; readonly dynamicImports?: readonly string[] }>

interface ViteConfig {
  readonly cacheDir: string
  readonly logger: { warn(message: string): void }
}

const NAME = 'samedice:exact-math'

function checkPatterns(name: string, patterns: unknown): void {
  if (patterns === undefined) return
  for (const pattern of [patterns].flat()) {
    if (pattern instanceof RegExp || (typeof pattern === 'string' && pattern !== '')) continue
    refuseType('exactMath', name, 'a glob, a regular expression or an array of them', pattern)
  }
}

/**
 * A bundler plugin that makes your code and its dependencies compute the same bits on every engine. It puts the
 * functions of `samedice/math` in the place of `Math.sin` and the like, and of `**` on numbers. It warns of what it
 * cannot make exact, such as `Math.random`. It needs magic-string, estree-walker and `@rollup/pluginutils`.
 *
 * @example
 * export default defineConfig({ plugins: [exactMath({ exclude: 'src/drawing/**' })] })
 */
export function exactMath(options: ExactMathOptions = {}): ExactMathPlugin {
  checkNames('exactMath', options, ['include', 'exclude'])
  const { include, exclude } = options
  checkPatterns('include', include)
  checkPatterns('exclude', exclude)

  let filter: Promise<Filter> | undefined
  let vite: ViteConfig | undefined
  let rewritesWhilePrebundling = false

  async function handler(this: Context, code: string, id: string, meta?: { moduleType?: string }) {
    // The dev server's own script has no part in the game, and would only add a warning.
    if (id.includes('/vite/dist/client/')) return null
    filter ??= filterOf(include, exclude)
    const isWanted = await filter
    // Before version 8, Vite pre-bundles with esbuild. There its output is rewritten, in which the paths are lost.
    const isPrebundled = vite !== undefined && id.startsWith(`${vite.cacheDir}/deps`)
    return (isPrebundled ? !rewritesWhilePrebundling : isWanted(id))
      ? transform(this, code, id, meta?.moduleType)
      : null
  }

  async function generateBundle(this: Context, _: unknown, bundle: Bundle) {
    const isKept = await filterOf(undefined, exclude)
    const imports = Object.values(bundle).flatMap(({ imports = [], dynamicImports = [] }) => [
      ...imports,
      ...dynamicImports,
    ])
    const external = [...new Set(imports)].filter(
      (id) => !(id in bundle || isBuiltin(id) || /^samedice(\/|$)/.test(id)) && isKept(id),
    )
    if (external.length > 0)
      this.warn(`exactMath: these are outside the bundle, and not rewritten: ${external.join(', ')}`)
  }

  const prebundling = {
    // Vite keeps pre-bundled dependencies until the names of the plugins change.
    name: `${NAME} include ${include} exclude ${exclude}`,
    transform(this: Context, code: string, id: string, meta?: { moduleType?: string }) {
      // Vite hides the warnings of this step.
      const context: Context = { parse: this.parse.bind(this), warn: (message) => vite?.logger.warn(message) }
      return handler.call(context, code, id, meta)
    },
  }

  const plugin = {
    name: NAME,
    // Last, when other plugins have made JavaScript modules of everything.
    transform: { order: 'post', handler },
    generateBundle,
    // Vite must still resolve the import that we add, and `order` would put us after that. `enforce` does not.
    enforce: 'post',
    applyToEnvironment: () => ({ name: NAME, transform: handler, generateBundle }),
    config(this: { meta?: { rolldownVersion?: string } } | undefined) {
      rewritesWhilePrebundling = this?.meta?.rolldownVersion !== undefined
      return {
        worker: { plugins: () => [exactMath(options)] },
        ...(rewritesWhilePrebundling && { optimizeDeps: { rolldownOptions: { plugins: [prebundling] } } }),
      }
    },
    configResolved(config: ViteConfig) {
      vite = config
    },
  }
  return plugin
}
