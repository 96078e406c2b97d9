// The real event loop, on which a simulation runs.
import { unsimulated } from '../io/simulated.js'

/** A module of Node, where there is one. An import would break bundles for the browser. */
export const builtin = <Module>(name: string): Module | undefined =>
  globalThis.process?.getBuiltinModule?.(`node:${name}`) as Module | undefined

/** Read on import, before a test framework's fake timers can replace it. */
const immediate = /* @__PURE__ */ (() => builtin<typeof import('node:timers')>('timers')?.setImmediate)()

/** Whether the runtime is Node, or has its modules. */
export const hasNodeModules = (): boolean => immediate !== undefined

let knownProcess: NodeJS.Process | undefined

/** The process that hears of errors. Jest hands a test a copy, which hears of none. */
function realProcess(): NodeJS.Process | undefined {
  knownProcess ??= builtin<typeof import('node:vm')>('vm')?.runInThisContext('globalThis.process')
  return knownProcess
}

/** Calls one function again and again, each time in a task of its own, so that all microtasks run between two calls. */
export interface Pump {
  /** Queues `count` calls. Node runs them in a row, with no timer or I/O of anyone else's between them. */
  queue(count: number): void
  close(): void
}

export function pumpOf(task: () => void): Pump {
  if (immediate !== undefined) {
    const queue = (count: number): void => {
      for (let i = 0; i < count; i++) immediate(task)
    }
    return { queue: (count) => unsimulated(() => queue(count)), close() {} }
  }
  const { port1, port2 } = new MessageChannel()
  port1.onmessage = task
  return {
    queue(count) {
      for (let i = 0; i < count; i++) port2.postMessage(0)
    },
    close: () => port1.close(),
  }
}

type Listener = (error: unknown) => void

function divert(process: NodeJS.EventEmitter, event: string, listener: Listener): () => void {
  const others = process.rawListeners(event) as Listener[]
  process.on(event, listener)
  for (const other of others) process.removeListener(event, other)
  return () => {
    for (const other of others.reverse()) process.prependListener(event, other)
    process.removeListener(event, listener)
  }
}

/** Takes unhandled rejections and uncaught errors away from the test framework, until the result is called. */
export function divertErrors(onRejection: Listener, onError: Listener): () => void {
  const process = realProcess()
  if (process !== undefined) {
    const undo = [divert(process, 'unhandledRejection', onRejection), divert(process, 'uncaughtException', onError)]
    return () => {
      for (const step of undo) step()
    }
  }
  const listener = (event: Event): void => {
    event.preventDefault()
    event.stopImmediatePropagation()
    if (event.type === 'error') onError((event as ErrorEvent).error)
    else onRejection((event as PromiseRejectionEvent).reason)
  }
  const types = ['unhandledrejection', 'error']
  for (const type of types) globalThis.addEventListener?.(type, listener, true)
  return () => {
    for (const type of types) globalThis.removeEventListener?.(type, listener, true)
  }
}

/** The kind of each real request, handle and timer that is open, such as `FSReqPromise`. Only Node tells them. */
export const openResources = (): string[] =>
  realProcess()
    ?.getActiveResourcesInfo?.()
    .filter((kind) => kind !== 'Immediate') ?? []
