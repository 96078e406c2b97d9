import { namedAlgorithms } from '../algorithms/registry.js'
import { type Flag, Flags, refuseExtra } from './args.js'
import { catalog, type Entry, usageOf } from './catalog.js'
import type { Io } from './io.js'

/** `samedice list`: shows the algorithms, and the distributions with their parameters. */
export async function list(words: readonly string[], given: readonly Flag[], io: Io): Promise<void> {
  new Flags(given, [], ' (list takes no flag)')
  refuseExtra(words, 0)
  const row = (name: string, rest: string): string => `  ${name.padEnd(18)} ${rest}`.trimEnd()
  const rows = (kind: Entry['kind']): string[] =>
    catalog().flatMap((entry) => (entry.kind === kind ? [row(entry.name, usageOf(entry))] : []))
  const sections = [
    ['Algorithms', ...namedAlgorithms().map(({ name }, i) => row(name, i === 0 ? '(default)' : ''))],
    ['Continuous distributions (optional parameters in brackets, with defaults)', ...rows('continuous')],
    ['Discrete distributions', ...rows('discrete')],
    ['Other values', ...rows('value')],
  ]
  await io.write(`${sections.map((lines) => lines.join('\n')).join('\n\n')}\n`)
}
