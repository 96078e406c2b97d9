import type { Writable } from 'node:stream'

/** Where a command's output goes. */
export interface Io {
  /** Writes to standard output. It settles once the chunk has left, so awaiting it heeds back-pressure. */
  write(chunk: string | Uint8Array): Promise<void>
  /** Writes one line to standard error. */
  note(line: string): void
  /** Whether standard output is a terminal. */
  readonly isTerminal: boolean
  /** The width of a line, in characters. */
  readonly columns: number
}

/** The `Io` of a pair of streams. */
export function streamIo(out: Writable & { isTTY?: boolean; columns?: number }, err: Writable): Io {
  // A failed write reaches its callback. Without a listener it would also end the process with a stack trace.
  for (const stream of [out, err]) stream.on('error', () => {})
  return {
    write: (chunk) =>
      new Promise((resolve, reject) => out.write(chunk, (error) => (error ? reject(error) : resolve()))),
    note: (line) => void err.write(`samedice: ${line.replace(/\p{Cc}+/gu, ' ')}\n`),
    isTerminal: out.isTTY === true,
    columns: out.columns || 80,
  }
}

/** Whether a write failed because the reader has gone, as `head` does once it has enough. */
export function isClosedPipe(error: unknown): boolean {
  const { code, syscall } = error as NodeJS.ErrnoException
  return syscall === 'write' && (code === 'EPIPE' || code === 'ECONNRESET' || code === 'EOF')
}
