/** Work that may have to wait. It yields each promise, and gets back its value or its error. */
export type Job<Result> = Generator<PromiseLike<unknown>, Result, unknown>

/** Whether `await` would wait for `value`. */
export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'

/** Whether `f` was declared `async`. Its caller expects a promise even if it never comes to be called. */
export const isAsync = (f: unknown): boolean => Object.prototype.toString.call(f) === '[object AsyncFunction]'

async function goOn<Result>(job: Job<Result>, first: PromiseLike<unknown> | undefined): Promise<Result> {
  let step = first === undefined ? job.next() : { done: false as const, value: first }
  while (!step.done) {
    let value: unknown
    try {
      value = await step.value
    } catch (error) {
      step = job.throw(error)
      continue
    }
    step = job.next(value)
  }
  return step.value
}

/** Runs `job` at once, and gives its result. From its first wait on, or with `promises`, that result is a promise. */
export function perform<Result>(job: Job<Result>, promises: boolean): Result | Promise<Result> {
  if (promises) return goOn(job, undefined)
  const step = job.next()
  return step.done ? step.value : goOn(job, step.value)
}
