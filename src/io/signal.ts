// React Native's AbortSignal has `aborted` and the event, but neither `reason` nor `throwIfAborted`.

/** What we read of an `AbortSignal`. */
interface Abortable {
  readonly aborted: boolean
  readonly reason?: unknown
  throwIfAborted?(): void
}

/** Whether `throwIfAborted` can be given this value. */
export const isSignal = (value: Abortable | undefined): boolean =>
  typeof value?.aborted === 'boolean' || typeof value?.throwIfAborted === 'function'

/** Why an aborted signal was aborted. One that does not say gets an `AbortError`, as the standard has it. */
export const reasonOf = ({ reason }: Abortable): unknown =>
  reason === undefined ? Object.assign(new Error('This operation was aborted'), { name: 'AbortError' }) : reason

/** Throws the signal's reason, if there is a signal and it is aborted. */
export function throwIfAborted(signal: Abortable | undefined): void {
  signal?.throwIfAborted?.()
  if (signal?.aborted) throw reasonOf(signal)
}
