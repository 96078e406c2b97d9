import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../package/consumer.js'

/** A fenced code block. `line` is that of its opening fence. */
export interface Block {
  readonly page: string
  readonly line: number
  readonly language: string
  readonly code: string
}

const FENCE = /^( *)```(\w*).*\n((?:.*\n)*?) *```$/gm

/** The manual's pages, by their paths in the repository. */
export const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]

const read = (page: string): string => readFileSync(join(root, page), 'utf8')

/** A page's text without its code blocks. */
export const proseOf = (page: string): string => read(page).replace(FENCE, '')

export const blocks: Block[] = pages.flatMap((page) => {
  const text = read(page)
  return [...text.matchAll(FENCE)].map(({ 1: indent, 2: language, 3: code, index }) => ({
    page,
    line: text.slice(0, index).split('\n').length,
    language,
    code: code.replace(new RegExp(`^${indent}`, 'gm'), ''),
  }))
})
