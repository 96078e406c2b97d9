/** Something that is to happen: a timer fires, or a message arrives. */
export interface Event {
  /** Milliseconds from the start of the simulation. */
  readonly due: number
  /** Of two events that are due together, the one that was scheduled first happens first. */
  readonly order: number
  /** Its index in the heap, or -1 once it has happened or been cancelled. */
  place: number
  readonly subject: Subject
}

/** What an event does, and what a report calls it. */
export interface Subject {
  happen(): void
  describe(): string
}

const precedes = (a: Event, b: Event): boolean => a.due < b.due || (a.due === b.due && a.order < b.order)

/** Virtual time, and the events to come in a binary heap. */
export class Clock {
  /** Milliseconds from the start of the simulation. */
  now = 0
  private scheduled = 0
  private readonly heap: Event[] = []

  schedule(due: number, subject: Subject): Event {
    const event: Event = { due, order: this.scheduled++, place: this.heap.length, subject }
    this.heap.push(event)
    this.settle(event, event.place)
    return event
  }

  cancel(event: Event): void {
    if (event.place < 0) return
    const last = this.heap.pop() as Event
    if (last !== event) this.settle(last, event.place)
    event.place = -1
  }

  get isIdle(): boolean {
    return this.heap.length === 0
  }

  /** Jumps to the next event, and makes it happen. */
  advance(): void {
    const event = this.heap[0]
    this.cancel(event)
    this.now = event.due
    event.subject.happen()
  }

  /** A few of the events to come, the next among them, in no order. */
  soon(): Event[] {
    return this.heap.slice(0, 15)
  }

  /** The events to come, in order. */
  pending(): Event[] {
    return [...this.heap].sort((a, b) => (precedes(a, b) ? -1 : 1))
  }

  /** Moves `event` up or down from the index `start` to where it belongs. */
  private settle(event: Event, start: number): void {
    const { heap } = this
    let place = start
    for (;;) {
      let next = (place - 1) >> 1
      if (place === 0 || !precedes(event, heap[next])) {
        next = 2 * place + 1
        if (next + 1 < heap.length && precedes(heap[next + 1], heap[next])) next++
        if (next >= heap.length || !precedes(heap[next], event)) break
      }
      heap[place] = heap[next]
      heap[place].place = place
      place = next
    }
    heap[place] = event
    event.place = place
  }
}
