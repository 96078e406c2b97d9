import type MagicString from 'magic-string'
import type { Node } from './syntax.js'

/** How a module reaches runtime.ts. */
export interface Runtime {
  readonly path: string
  /** Rolldown takes an `import` in CommonJS, and drops what is unused, except in a file named .cjs or .cts. */
  readonly isCommonJs: boolean
}

const BLANK = /(?:\s|\/\/.*|\/\*[\s\S]*?\*\/)*/y

/** The changes to one module, what they need from the runtime, and what they could not make exact. */
export class Edits {
  /** How often each thing that is not exact was met, by its description. */
  readonly doubts = new Map<string, number>()
  private readonly imports = new Set<string>()
  private readonly callEnds = new Set<number>()
  private prefix = '__exact_'

  constructor(readonly text: MagicString) {
    while (text.original.includes(this.prefix)) this.prefix += '_'
  }

  /** The local name of one of the runtime's exports. A space keeps it apart from a keyword, as in `return(a)**b`. */
  use(name: string): string {
    this.imports.add(name)
    return ` ${this.prefix}${name}`
  }

  /** The original text of a node. */
  source({ start, end }: Node): string {
    return this.text.original.slice(start, end)
  }

  /** Notes that `node` may still differ between engines or runs. */
  doubt(node: Node, reason: string): void {
    const code = this.source(node).replace(/\s+/g, ' ')
    const line = `${code.length > 50 ? `${code.slice(0, 47)}...` : code} ${reason}`
    this.doubts.set(line, (this.doubts.get(line) ?? 0) + 1)
  }

  /** The position of the first token from `position` on that is not a closing parenthesis. */
  operatorAfter(position: number): number {
    const next = this.tokenAfter(position)
    return this.text.original[next] === ')' ? this.operatorAfter(next + 1) : next
  }

  /** Puts other text in the place of a node. */
  replace({ start, end }: Node, code: string): void {
    this.text.update(start, end, code)
  }

  /** Makes the text from `start` to `end` the arguments of a call. Inner calls must be made before outer ones. */
  call(name: string, { start, end }: Pick<Node, 'start' | 'end'>): void {
    this.text.prependRight(start, `${this.use(name)}(`).appendLeft(end, ')')
  }

  /** Notes that an expression now ends in a parenthesis, which the next line could continue. */
  guardEnd({ end }: Node): void {
    this.callEnds.add(end)
  }

  /** Adds the import. It comes before all others, so the runtime is ready even inside a cycle of imports. */
  finish(program: Node, runtime: Runtime): void {
    const { original } = this.text
    for (const end of this.callEnds)
      if (/[([`]/.test(original.charAt(this.tokenAfter(end)))) this.text.appendLeft(end, ';')
    if (this.imports.size === 0) return
    // Rollup's plugin for CommonJS has made an ES module of it by now.
    const mustRequire = runtime.isCommonJs && !program.body.some(({ type }) => /^(Import|Export)/.test(type))
    const names = [...this.imports]
      .map((name) => `${name}${mustRequire ? ':' : ' as'} ${this.prefix}${name}`)
      .join(', ')
    const path = JSON.stringify(runtime.path)
    const statement = mustRequire ? `const { ${names} } = require(${path});` : `import { ${names} } from ${path};`
    const first = program.body.findIndex(({ directive }) => typeof directive !== 'string')
    const top = first > 0 ? program.body[first - 1].end : (/^#!.*\r?\n/.exec(original)?.[0].length ?? 0)
    // A JSX pragma counts only before the first statement. Any other comment stays with the code that it annotates.
    const position = original.slice(top, this.tokenAfter(top)).includes('@jsx') ? this.tokenAfter(top) : top
    this.text.appendLeft(position, first > 0 ? `;${statement}` : statement)
  }

  private tokenAfter(position: number): number {
    BLANK.lastIndex = position
    BLANK.test(this.text.original)
    return BLANK.lastIndex
  }
}
