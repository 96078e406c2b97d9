import { expect } from 'vitest'
import { run } from '../../src/cli/run.js'

/** Runs a command line in this process. A string is split at its spaces. */
export async function cli(line: string | string[], isTerminal = false) {
  const chunks: Buffer[] = []
  const notes: string[] = []
  const code = await run(typeof line === 'string' ? line.split(' ').filter(Boolean) : line, {
    write: async (chunk) => void chunks.push(Buffer.from(chunk)),
    note: (note) => void notes.push(note),
    isTerminal,
    columns: 80,
  })
  const raw = Buffer.concat(chunks)
  return { code, notes, raw, out: raw.toString() }
}

/** Checks that a command line prints nothing but one message, which holds each of `parts`, and exits with 2. */
export async function expectMistake(line: string | string[], ...parts: string[]): Promise<void> {
  const { code, notes, out } = await cli(line)
  expect({ code, out, lines: notes.length }).toEqual({ code: 2, out: '', lines: 1 })
  for (const part of parts) expect(notes[0]).toContain(part)
}

/** The rows of a plot, with their shares in percent. */
export function rowsOf(plot: string): { label: string; drawn: number; expected: number }[] {
  const lines = plot.trimEnd().split('\n').slice(2)
  const percent = (text: string): number => (text === '<0.01' ? 0 : Number(text))
  return lines.map((line) => {
    const [, label, drawn, expected] = /^ *(.+?) +(\S+)% +(\S+)%/.exec(line) ?? []
    return { label, drawn: percent(drawn), expected: percent(expected) }
  })
}
