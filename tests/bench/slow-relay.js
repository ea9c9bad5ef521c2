// A process that relays to the database and holds each request for a while, as a network would.
import { startRelay } from '../support/tds-relay.js'

const { DATABASE_URL, DELAY_MS } = process.env
const held = []
const neverChanged = new Int32Array(new SharedArrayBuffer(4))

// A timer can be a whole millisecond out. This sleeps in short steps, and lets the sockets be read between them.
function passWhatIsDue() {
  while (held[0]?.dueAt <= performance.now()) held.shift().pass()
  if (held.length === 0) return
  Atomics.wait(neverChanged, 0, 0, Math.min(0.2, held[0].dueAt - performance.now()))
  setImmediate(passWhatIsDue)
}

const relay = await startRelay(DATABASE_URL, (pass) => {
  if (held.push({ pass, dueAt: performance.now() + Number(DELAY_MS) }) === 1) setImmediate(passWhatIsDue)
})
process.on('disconnect', () => process.exit()).send(relay.url)
