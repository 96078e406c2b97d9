// Node runs this on its thread for loader hooks.
import type { MessagePort } from 'node:worker_threads'
import { type Loaded, rewritten } from './loaded.js'
import { Rewriter, type Setup } from './rewriter.js'

let rewriter: Rewriter

/** Node calls this first. */
export function initialize({ setup, port }: { setup: Setup; port: MessagePort }): void {
  rewriter = new Rewriter(setup)
  rewriter.ports.push(port)
}

/** Node calls this for each module that is imported. */
export async function load(
  url: string,
  context: unknown,
  next: (url: string, context: unknown) => Promise<Loaded>,
): Promise<Loaded> {
  return rewritten(await next(url, context), url, (source, path) => rewriter.rewrite(source, path))
}
