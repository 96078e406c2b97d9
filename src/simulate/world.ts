import type { Random } from '../core/random/random.js'

/** What the body of a simulation is handed. It is good until the body ends. */
export interface World {
  /**
   * Puts `service` across a simulated network. Each call's request takes a `latency` and may be lost, and so does its
   * reply. Arguments and results are not copied.
   * @example
   * const bank = world.remote(new Bank(), { latency: int(5, 200), loss: 0.01 })
   */
  remote<Service extends object>(service: Service, options?: RemoteOptions): Remote<Service>
}

/** The options of `world.remote`. */
export interface RemoteOptions {
  /** The milliseconds that a request takes, and again its reply. By default 1 to 100, and one time in ten up to 1,000. */
  readonly latency?: Random<number>
  /** The probability that a request is lost, and again that its reply is; 0 by default. The call then never settles. */
  readonly loss?: number
  /** What reports call the service; the name of its class by default. */
  readonly name?: string
}

/** The methods of `Service`, each giving a promise. */
export type Remote<Service> = {
  [Key in keyof Service as Service[Key] extends (...args: never) => unknown
    ? Key & string
    : never]: Service[Key] extends (...args: never) => Promise<unknown>
    ? Service[Key]
    : Service[Key] extends (...args: infer Args) => infer Result
      ? (...args: Args) => Promise<Awaited<Result>>
      : never
}
