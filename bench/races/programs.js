// Ten planted races. Each is `run(remote, isMended)`, which throws if it goes wrong. With every message as fast as it
// can be, none lost and no timer late, each passes. The mended code is right however long a message takes.
import assert from 'node:assert/strict'
import pDebounce from 'p-debounce'
import pLimit from 'p-limit'
import PQueue from 'p-queue'
import pRetry from 'p-retry'

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
const after = (ms, work) => sleep(ms).then(work)

function within(ms, promise) {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('timed out')), ms)
    promise.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}

/** One value, with a version that counts its writes. */
class Cell {
  version = 0
  constructor(value) {
    this.value = value
  }
  read() {
    return { value: this.value, version: this.version }
  }
  /** Given a `version`, it writes only if that is still the latest. */
  write(value, version = this.version) {
    if (version !== this.version) return false
    this.value = value
    this.version++
    return true
  }
}

async function lostUpdate(remote, isMended) {
  const counter = new Cell(0)
  const cell = remote(counter)
  async function increment() {
    const { value, version } = await cell.read()
    if (!(await cell.write(value + 1, isMended ? version : undefined))) await increment()
  }
  await Promise.all([increment(), after(150, increment)])
  assert.equal(counter.value, 2)
}

async function staleReply(remote, isMended) {
  const index = remote({ search: (query) => `results for ${query}` })
  let latest
  let shown
  const type = pDebounce(async (query) => {
    latest = query
    const results = await index.search(query)
    if (!isMended || query === latest) shown = results
  }, 50)
  await Promise.all([type('d'), after(20, () => type('di')), after(120, () => type('dice'))])
  assert.equal(shown, 'results for dice')
}

async function retryActsTwice(remote, isMended) {
  const charges = new Set()
  const bank = remote({ charge: (key) => void charges.add(key) }, { loss: 0.02 })
  const key = crypto.randomUUID()
  const charge = () => within(1000, bank.charge(isMended ? key : crypto.randomUUID()))
  await pRetry(charge, { retries: Infinity, maxTimeout: 5000, randomize: true })
  assert.equal(charges.size, 1)
}

async function expiredLease(remote, isMended) {
  let [expiry, holder, total] = [0, 0, 0]
  const server = remote({
    acquire() {
      if (Date.now() < expiry) return undefined
      expiry = Date.now() + 300
      return ++holder
    },
    read: () => total,
    write(value, token) {
      if (isMended && token !== holder) return false
      total = value
      return true
    },
  })
  async function work() {
    for (;;) {
      const token = await server.acquire()
      if (token !== undefined && (await server.write((await server.read()) + 1, token))) return
      await sleep(50)
    }
  }
  await Promise.all([work(), work()])
  assert.equal(total, 2)
}

async function timeoutFreesQueue(remote, isMended) {
  let saved = 0
  const store = remote({
    save(draft) {
      if (!isMended || draft > saved) saved = draft
    },
  })
  // A task that times out gives up its place, but its request is still on the way.
  const queue = new PQueue({ concurrency: 1, timeout: 70 })
  const saves = []
  await Promise.allSettled([1, 2, 3].map((draft) => queue.add(() => (saves[draft] = store.save(draft)))))
  await Promise.all(saves)
  assert.equal(saved, 3)
}

async function fillAfterInvalidation(remote, isMended) {
  const database = remote(new Cell('old'))
  let cached
  let epoch = 0
  async function get() {
    if (cached !== undefined) return cached
    const started = epoch
    const { value } = await database.read()
    if (!isMended || started === epoch) cached = value
    return value
  }
  async function set(value) {
    await database.write(value)
    cached = undefined
    epoch++
  }
  await Promise.all([get(), after(40, () => set('new'))])
  assert.equal(await get(), 'new')
}

async function lockOrder(remote, isMended) {
  const ledger = remote({ check() {}, move() {} })
  const locks = { a: pLimit(1), b: pLimit(1) }
  function transfer(from, to) {
    const [first, second] = isMended ? [from, to].sort() : [from, to]
    return locks[first](async () => {
      await ledger.check(from)
      await locks[second](() => ledger.move(from, to))
    })
  }
  await Promise.all([transfer('a', 'b'), after(160, () => transfer('b', 'a'))])
}

async function doubleRefresh(remote, isMended) {
  let valid = 1
  const api = remote({
    fetch: (token) => token === `access ${valid}`,
    // Each refresh token works once.
    refresh(token) {
      assert.equal(token, valid, 'the refresh token was used twice')
      return ++valid
    },
  })
  let session = { access: 'expired', refresh: 1 }
  let refreshing
  async function refresh() {
    const next = await api.refresh(session.refresh)
    session = { access: `access ${next}`, refresh: next }
  }
  async function request() {
    if (!(await api.fetch(session.access))) throw new Error('401')
  }
  function onFailedAttempt() {
    if (!isMended || refreshing === undefined) refreshing = refresh()
    return refreshing
  }
  const send = () => pRetry(request, { onFailedAttempt, minTimeout: 10 })
  await Promise.all([send(), after(200, send)])
}

async function lostWakeUp(remote, isMended) {
  let isDone = false
  let notify
  const job = remote({
    isDone: () => isDone,
    whenDone: () => (isMended && isDone ? undefined : new Promise((resolve) => (notify = resolve))),
  })
  const finished = after(200, () => {
    isDone = true
    notify?.()
  })
  if (!(await job.isDone())) await job.whenDone()
  await finished
}

async function lateRenewal(remote, isMended) {
  const feed = remote({ poll() {} })
  let expiry = Date.now() + 1000
  const renew = () => (expiry = Date.now() + 1000)
  const renewal = setInterval(renew, 995)
  try {
    await sleep(900)
    for (let i = 0; i < 8; i++) {
      if (isMended && Date.now() >= expiry) renew()
      assert.ok(Date.now() < expiry, 'the certificate had expired')
      await Promise.all([feed.poll(), sleep(25)])
    }
  } finally {
    clearInterval(renewal)
  }
}

export const races = {
  'lost update': lostUpdate,
  'stale reply (p-debounce)': staleReply,
  'retry that acts twice (p-retry)': retryActsTwice,
  'expired lease': expiredLease,
  'timeout that frees a queue (p-queue)': timeoutFreesQueue,
  'cache filled after invalidation': fillAfterInvalidation,
  'locks in opposite orders (p-limit)': lockOrder,
  'token refreshed twice (p-retry)': doubleRefresh,
  'lost wake-up': lostWakeUp,
  'renewal that fires late': lateRenewal,
}
