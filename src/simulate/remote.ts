import { checkBetween, checkNames } from '../check/arguments.js'
import { refuseType } from '../check/errors.js'
import { checkRandom, type Random } from '../core/random/random.js'
import { tuple } from '../core/random/sequence.js'
import { chanceFor } from '../core/values/chance.js'
import { hinted } from '../testing/choice/hint.js'
import { show } from '../testing/run/show.js'
import { milliseconds, racingLatencies, usualLatency } from './decisions.js'
import type { Stage } from './stage.js'
import { ms } from './timeline.js'
import type { Remote, RemoteOptions } from './world.js'

const FN = 'world.remote'
/** The most characters of a value that a line of the timeline shows. */
const WIDTH = 60

type Service = Record<string, (...args: unknown[]) => unknown>

/** The latency of a request and of its reply, and whether each is lost. */
type Fate = readonly [there: number, back: number, losesRequest?: boolean, losesReply?: boolean]

function brief(value: unknown): string {
  const text = show(value)
    .replace(/,?\n\s*(?=[\]})])/g, ' ')
    .replace(/\n\s*/g, ' ')
  return text.length > WIDTH ? `${text.slice(0, WIDTH - 1)}…` : text
}

/** The names of the methods of `service`, its classes' included. No getter is called. */
function methodsOf(service: object): Set<string> {
  const names = new Set<string>()
  // The last prototype is that of all objects, in whichever realm.
  for (
    let owner = service;
    owner === service || (owner && Object.getPrototypeOf(owner));
    owner = Object.getPrototypeOf(owner)
  ) {
    for (const name of Object.getOwnPropertyNames(owner)) {
      const isMethod = typeof Object.getOwnPropertyDescriptor(owner, name)?.value === 'function'
      if (isMethod && name !== 'constructor') names.add(name)
    }
  }
  return names
}

/** A call that has not settled. */
interface Call {
  /** Its number, and its service and method. */
  readonly title: string
  status: string
}

/** The calls between the code of one simulation and its remotes. */
export class Network {
  readonly open = new Set<Call>()
  private calls = 0

  constructor(private readonly stage: Stage) {}

  remote<S extends object>(service: S, options: RemoteOptions = {}): Remote<S> {
    const methods = typeof service === 'object' && service !== null ? [...methodsOf(service)] : []
    if (methods.length === 0)
      refuseType(FN, 'service', 'an object with methods', service, 'wrap a function as { call }')
    if (methods.includes('then')) refuseType(FN, 'service', 'no promise', service, 'await it first')
    checkNames(FN, options, ['latency', 'loss', 'name'])
    const kind = service.constructor?.name
    const { latency = usualLatency, loss = 0, name = kind === 'Object' ? '' : (kind ?? '') } = options
    if (typeof name !== 'string') refuseType(FN, 'name', 'a string', name)
    const delay = milliseconds(FN, 'latency', checkRandom(FN, 'latency', latency))
    const isLost = chanceFor(FN, checkBetween(FN, 'loss', loss, 0, 1))
    // One draw decides a whole call, so that shrinking one latency does not hand the later choices to other messages.
    const legs: Random<Fate> = loss === 0 ? tuple(delay, delay) : tuple(delay, delay, isLost, isLost)
    const fate = hinted(legs, racingLatencies(latency, this.stage.clock))
    const wrap = (method: string) => {
      const label = name === '' ? method : `${name}.${method}`
      return (...args: unknown[]) => this.call(label, fate, args, () => (service as Service)[method](...args))
    }
    return Object.fromEntries(methods.map((method) => [method, wrap(method)])) as Remote<S>
  }

  private call(label: string, fate: Random<Fate>, args: unknown[], serve: () => unknown): Promise<unknown> {
    const { clock, decisions, timeline } = this.stage
    return new Promise((resolve, reject) => {
      this.stage.checkInside(`the call of ${label}`)
      const [there, back, losesRequest = false, losesReply = false] = decisions.draw(fate, '~call')
      const call: Call = { title: `#${++this.calls} ${label}`, status: '' }
      this.open.add(call)
      timeline?.add(clock.now, `${call.title}(${args.map(brief).join(', ')}) is called`)

      const send = (message: string, latency: number, isLost: boolean, happen: () => void): void => {
        call.status = `its ${message} ${isLost ? 'was lost' : 'is on the way'}`
        if (isLost) timeline?.add(clock.now, `${call.title}: the ${message} is LOST`, true)
        else clock.schedule(clock.now + latency, { happen, describe: () => `the ${message} of ${call.title}` })
      }
      const reply = (verb: string, settle: (result: unknown) => void) => (result: unknown) => {
        // Shown now, since the service may write to it while it is on the way.
        const text =
          timeline && `${call.title} ${verb}${result === undefined ? '' : ` ${brief(result)}`}, after ${ms(back)}`
        send('reply', back, losesReply, () => {
          timeline?.add(clock.now, text as string)
          this.open.delete(call)
          settle(result)
        })
      }
      send('request', there, losesRequest, () => {
        timeline?.add(clock.now, `${call.title} arrives, after ${ms(there)}`)
        call.status = 'the service has not answered'
        new Promise((answer) => answer(serve())).then(reply('returns', resolve), reply('throws', reject))
      })
    })
  }
}
