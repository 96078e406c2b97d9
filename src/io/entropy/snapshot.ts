// `node --build-snapshot` saves the whole heap. Entropy that is left in it would be the same in every restored process.

/** The part of Node's `process` that we use. */
interface Process {
  readonly execArgv?: readonly string[]
  getBuiltinModule?(name: 'node:v8'): {
    startupSnapshot: { isBuildingSnapshot(): boolean; addSerializeCallback(callback: () => void): void }
  }
  once(event: 'exit', callback: () => void): unknown
}

let pending: Set<() => void> | undefined
/** A process that is not building a snapshot never starts to. */
let isOrdinary = false

/** Arranges one call of `callback` just before the heap is saved. False if no snapshot is being built. */
function schedule(callback: () => void): boolean {
  const { process } = globalThis as unknown as { process?: Process }
  try {
    // An import of node:v8 would break bundles for the browser.
    const snapshot = process?.getBuiltinModule?.('node:v8').startupSnapshot
    if (snapshot?.isBuildingSnapshot()) snapshot.addSerializeCallback(callback)
    // Before 20.16, Node has no `getBuiltinModule`. It saves the heap after the exit event.
    else if (!snapshot && process?.execArgv?.some((flag) => flag.startsWith('--build-snapshot'))) {
      process.once('exit', callback)
    } else return false
    return true
  } catch {
    // Runtimes that imitate Node have no such snapshots, and some throw when asked.
    return false
  }
}

function forgetAll(): void {
  const callbacks = pending ?? []
  pending = undefined
  for (const forget of callbacks) forget()
}

/** If Node is building a startup snapshot, calls `forget` once before the heap is saved. */
export function beforeSnapshot(forget: () => void): void {
  if (isOrdinary) return
  if (pending !== undefined || schedule(forgetAll)) pending = (pending ?? new Set()).add(forget)
  else isOrdinary = true
}
