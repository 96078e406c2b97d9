import { describe } from '../check/errors.js'
import { type EmpiricalDistribution, type EmpiricalKernel, uniform } from '../dist/index.js'
import { type Line, type LoadOptions, type LoadReport, loadEmpirical } from '../io/data/node.js'
import type { Flags } from './args.js'
import type { Io } from './io.js'
import { mistake, named } from './mistake.js'

/** The flags that say how to read the file of `--from`. */
export const FILE_FLAGS: readonly string[] = [
  '--column',
  '--column-name',
  '--decimal',
  '--delimiter',
  '--header',
  '--no-header',
  '--footer',
  '--no-footer',
  '--footer-rows',
  '--skip',
  '--missing',
  '--comment',
  '--max-line-length',
  '--bins',
  '--kernel',
  '--timeout',
]

const KERNELS: readonly { name: string; kernel?: EmpiricalKernel }[] = [
  { name: 'gaussian' },
  { name: 'uniform', kernel: (bin) => uniform({ min: bin.lower, max: bin.upper }) },
]

function optionsOf(flags: Flags): LoadOptions {
  const either = (name: string): boolean | undefined => {
    flags.exclude(`--${name}`, `--no-${name}`)
    return flags.has(`--${name}`) ? true : flags.has(`--no-${name}`) ? false : undefined
  }
  flags.exclude('--column', '--column-name')
  flags.exclude('--footer', '--footer-rows')
  flags.exclude('--no-footer', '--footer-rows')
  const column = flags.text('--column')
  const delimiter = flags.text('--delimiter')
  const seconds = flags.whole('--timeout', 1, 1_000_000)
  return {
    column: /^\d+$/.test(column ?? '') ? Number(column) : (column ?? flags.text('--column-name')),
    decimal: flags.text('--decimal') as LoadOptions['decimal'],
    delimiter: delimiter === 'tab' || delimiter === '\\t' ? '\t' : delimiter,
    header: either('header'),
    footer: flags.whole('--footer-rows', 0, 1000) ?? either('footer'),
    skip: flags.number('--skip'),
    missing: flags.all('--missing'),
    comment: flags.text('--comment'),
    maxLineLength: flags.number('--max-line-length'),
    bins: flags.number('--bins'),
    kernel: named('kernel', flags.text('--kernel') ?? 'gaussian', KERNELS).kernel,
    signal: seconds === undefined ? undefined : AbortSignal.timeout(seconds * 1000),
  }
}

/** A message of the loader, with flags in place of its options. Text quoted from the file stays as it is. */
function withFlags(message: string): string {
  const translate = (text: string): string =>
    text
      .replace(/\b(header|footer): true/g, '--$1')
      .replace(/\b(header|footer): false/g, '--no-$1')
      .replace(/\bfooter: (?=\d)/g, '--footer-rows ')
      .replace(/\bcolumn: '(\d+)'/g, '--column-name $1')
      .replace(/, or parse it and .*/, '')
      .replace(/\b(column|decimal|delimiter|comment|skip): /g, '--$1 ')
      .replace(/\b(set|and|list it in|leave out) (column|skip|delimiter|missing)\b/g, '$1 --$2')
      .replace(/^(column|decimal|delimiter|skip|comment|bins) must/, '--$1 must')
      .replace(/\bmaxLineLength\b/g, '--max-line-length')
  const parts = message.split(/("(?:[^"\\]|\\.)*")/)
  return parts.map((part, i) => (i % 2 === 0 ? translate(part) : part)).join('')
}

function tell({ titles, header, footers = [], unit, missing, comments }: LoadReport, io: Io): void {
  const taken = (role: string, { line, text }: Line): void =>
    io.note(`line ${line} taken as ${role}: ${describe(text)}`)
  for (const title of titles) taken('a title', title)
  if (header) taken('the header', header)
  for (const footer of footers) taken('the footer', footer)
  if (unit) io.note(`values read as written, without their unit ${describe(unit)}`)
  if (missing > 0) io.note(`rows left out by --missing: ${missing}`)
  if (comments > 0) io.note(`lines left out by --comment: ${comments}`)
}

/** The distribution of the data in `source`. It says on standard error which lines were not read as data. */
export async function loadFile(source: string, flags: Flags, io: Io): Promise<EmpiricalDistribution> {
  if (source === '') mistake('--from needs a value')
  if (source === '-') mistake('--from cannot read standard input, since the data is read twice; save it to a file')
  const options = optionsOf(flags)
  try {
    return await loadEmpirical(source, { ...options, onReport: (report) => tell(report, io) })
  } catch (error) {
    if (options.signal?.aborted) mistake(`${source} was not read within --timeout ${flags.text('--timeout')}`)
    const { name, message } = error as Error
    const problem = message.replace(/^loadEmpirical: /, '')
    // A plain Error is about reaching the source, and holds its name unquoted.
    if (name === 'Error') mistake(problem)
    return mistake(name === 'SyntaxError' ? `${source}: ${withFlags(problem)}` : withFlags(problem))
  }
}
