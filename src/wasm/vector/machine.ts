import { code as counts } from '../compiled/vector/counts.js'
import { code as uniform } from '../compiled/vector/uniform.js'
import { code as words } from '../compiled/vector/words.js'
import { code as ziggurat } from '../compiled/vector/ziggurat.js'
import { instantiate } from '../kernel.js'
import { PAGES } from './layout.js'

/** A module in kernels/vector. There are several, so that each is small enough to compile on a browser's main thread. */
export type ModuleName = 'words' | 'uniform' | 'ziggurat' | 'counts'

/** The functions of a module. */
export type Functions = Record<string, (...addresses: number[]) => number>

/** The one memory of the vector path, and the modules that work in it. */
export class Machine {
  readonly buffer: ArrayBuffer
  readonly ints: Int32Array
  readonly doubles: Float64Array
  /** The table whose copy is in the memory. */
  table: object | null = null
  /** Whether the default algorithm's jump has been worked out. */
  canJump = false
  /** Whether a fill is under way. A user's algorithm or a setter of the target might start another. */
  isBusy = false
  readonly modules: Partial<Record<ModuleName, Functions | null>> = {}

  constructor(readonly memory: WebAssembly.Memory) {
    this.buffer = memory.buffer
    this.ints = new Int32Array(this.buffer)
    this.doubles = new Float64Array(this.buffer)
  }

  /** Compiles a module on first need. Gives null if the host refuses. */
  load(name: ModuleName): Functions | null {
    if (this.modules[name] === undefined) {
      const code = { words, uniform, ziggurat, counts }[name]
      this.modules[name] = instantiate(code, { env: { memory: this.memory } }) as Functions | null
    }
    return this.modules[name]
  }

  /** The module that makes the default algorithm's words, and casts values. */
  get words(): Functions {
    return this.modules.words as Functions
  }
}

let machine: Machine | null | undefined

function start(): Machine | null {
  try {
    const started = new Machine(new WebAssembly.Memory({ initial: PAGES, maximum: PAGES }))
    return started.load('words') === null ? null : started
  } catch {
    // No WebAssembly, or no memory for it.
    return null
  }
}

/** The machine, which starts on first need. Gives null if this host has none, or it is busy. */
export function idleMachine(): Machine | null {
  if (machine === undefined) machine = start()
  return machine?.isBusy ? null : machine
}
