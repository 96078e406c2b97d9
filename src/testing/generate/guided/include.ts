/** Names code: a package, a folder, a file, a glob of those, or an expression that its path matches. */
export type Pattern = string | RegExp

const MODULES = '/node_modules/'

/** A path or a file URL as a path with forward slashes. */
export function slashed(path: string): string {
  const text = path.startsWith('file://')
    ? decodeURIComponent(path.replace(/^file:\/\/(\/(?=\w:))?|[?#].*/g, ''))
    : path
  return text.replaceAll('\\', '/')
}

export const isInPackage = (path: string): boolean => path.includes(MODULES)

const WILDCARDS: Readonly<Record<string, string>> = { '**/': '(?:.*/)?', '**': '.*', '*': '[^/]*' }

function fits(pattern: Pattern, path: string): boolean {
  if (typeof pattern !== 'string') return path.search(pattern) >= 0
  const name = slashed(pattern).replace(/^(\.\.?\/)+|^\/|\/$/g, '')
  const source = name.replace(/\*\*\/?|[^\w/]/g, (part) => WILDCARDS[part] ?? `\\${part}`)
  // In a package a name counts from the package's own, so that `src` does not bring in every package that has one.
  const start = isInPackage(path) && !name.includes('node_modules') ? MODULES : '(?:^|/)'
  return !(start === MODULES && name.startsWith('*')) && new RegExp(`${start}${source}(?:/|$)`).test(path)
}

/** Whether the file at `path` is code under test. With no patterns, that is whatever lies outside node_modules. */
export const isIncluded = (patterns: readonly Pattern[] | undefined, path: string): boolean =>
  patterns === undefined ? !isInPackage(path) : patterns.some((pattern) => fits(pattern, path))
