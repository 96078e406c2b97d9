// What `samedice/simulate` shares with the entropy functions, and with every other loaded copy of the library.

/** Answers a call of a global in place of the `real` function. */
export type Handler = (args: unknown[], real: (...args: unknown[]) => unknown) => unknown

/** The handlers of one simulation, by the name of the function that each stands in for. */
export type Handlers = Readonly<Record<string, Handler>>

interface Slot {
  /** Set while the code of a simulation runs, and at no other time. */
  inside: Handlers | undefined
  /** Settles when the last simulation that is waiting for its turn has ended. */
  queue: Promise<unknown> | undefined
  /** The stand-in for each real function. A stand-in maps to itself. */
  readonly standIns: WeakMap<object, object>
}

const KEY = /* @__PURE__ */ Symbol.for('samedice.simulation')

const slots = (): Record<symbol, Slot | undefined> => globalThis as never

/** The one slot of this realm. */
export function simulationSlot(): Slot {
  slots()[KEY] ??= { inside: undefined, queue: undefined, standIns: new WeakMap() }
  return slots()[KEY] as Slot
}

/** Calls `work` with the real clocks and the real entropy, even from inside a simulation. */
export function unsimulated<A>(work: () => A): A {
  const slot = slots()[KEY]
  if (slot?.inside === undefined) return work()
  const { inside } = slot
  slot.inside = undefined
  try {
    return work()
  } finally {
    slot.inside = inside
  }
}
