import { type Flag, Flags, refuseExtra } from './args.js'
import { catalog, type Entry, entryNamed, flagsOf, type Subject, subjectOf, usageOf } from './catalog.js'
import { FORMATS, writeValues } from './formats.js'
import { FILE_FLAGS, loadFile } from './from-file.js'
import type { Io } from './io.js'
import { mistake, named } from './mistake.js'
import { plot } from './plot.js'
import { SEED_FLAGS, seeding } from './seed.js'

const PLOT_COUNT = 10_000

function flagsFor(entry: Entry | undefined, given: readonly Flag[]): Flags {
  const common = [...SEED_FLAGS, '--count', '--format', '--plot', '--from']
  const hasFile = given.some(([name]) => name === '--from')
  if (entry === undefined) {
    // Without a file, what is wrong with `sample --shape 2` is the missing distribution.
    return new Flags(given, [...common, ...FILE_FLAGS, ...(hasFile ? [] : catalog().flatMap(flagsOf))])
  }
  if (hasFile) mistake(`give ${entry.name} or --from, not both`)
  for (const [name] of given) if (FILE_FLAGS.includes(name)) mistake(`${name} goes with --from, not with ${entry.name}`)
  return new Flags(given, [...flagsOf(entry), ...common], ` (${entry.name} takes ${usageOf(entry) || 'no parameter'})`)
}

async function subjectFor(entry: Entry | undefined, flags: Flags, io: Io): Promise<Subject> {
  if (entry !== undefined) return subjectOf(entry, flags)
  const source = flags.text('--from') ?? mistake('sample needs a distribution or --from FILE; see samedice list')
  const model = await loadFile(source, flags, io)
  return { random: model, model }
}

/** `samedice sample`: prints or plots values of a distribution. */
export async function sample(words: readonly string[], given: readonly Flag[], io: Io): Promise<void> {
  const entry = words.length > 0 ? entryNamed(words[0]) : undefined
  const flags = flagsFor(entry, given)
  refuseExtra(words, 1)
  flags.exclude('--plot', '--format')
  const isPlot = flags.has('--plot')
  const count = flags.whole('--count', isPlot ? 1 : 0) ?? (isPlot ? PLOT_COUNT : 1)
  const format = named('format', flags.text('--format') ?? FORMATS[0].name, FORMATS)
  const start = seeding(flags, io)
  const { random, model } = await subjectFor(entry, flags, io)
  if (isPlot && model === undefined) mistake(`--plot needs a distribution of numbers, which ${words[0]} is not`)
  const generator = start()
  if (isPlot && model) await io.write(plot(model, () => generator.draw(random) as number, count, io.columns))
  else await writeValues(() => generator.draw(random), count, format, io)
}
