import module from 'node:module'

/** Gives the code to run for a file. */
export type Rewrite = (source: string, path: string) => string

/** What a `load` hook of Node gives. */
export interface Loaded {
  readonly format?: string | null | undefined
  readonly source?: string | ArrayBufferView | ArrayBuffer | null | undefined
}

/** The JavaScript of a file in one of Node's formats. Newer versions of Node run TypeScript, by erasing its types. */
export function scriptOf(source: string, format: string | null | undefined): string {
  const { stripTypeScriptTypes } = module as { stripTypeScriptTypes?: (source: string) => string }
  if (!format?.includes('typescript') || stripTypeScriptTypes === undefined) return source
  // Node would warn that the function is experimental, though it is about to do the same itself.
  const { emitWarning } = process
  process.emitWarning = () => {}
  try {
    return stripTypeScriptTypes(source)
  } catch {
    // Another loader may know its syntax, and if not, Node says what is wrong.
    return source
  } finally {
    process.emitWarning = emitWarning
  }
}

/** `loaded` with probes, if it is a module whose source is at hand. */
export function rewritten(loaded: Loaded, url: string, rewrite: Rewrite): Loaded {
  const { format, source } = loaded
  if (!/^(module|commonjs)/.test(format ?? '') || source === null || source === undefined) return loaded
  const script = scriptOf(typeof source === 'string' ? source : new TextDecoder().decode(source as ArrayBuffer), format)
  const code = rewrite(script, url)
  return code === script ? loaded : { ...loaded, source: code }
}
