import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { parseDatabaseUrl } from '../../src/db/mssql/address.ts'

// The numbers and layouts are those of Microsoft's [MS-TDS] specification.
const [procedureCall, transactionRequest, commitRequest] = [3, 14, 7]

/** What a message's first packet asks for. A `write` is one outside a transaction, which commits by itself. */
function statementIn(packet) {
  if (packet[0] !== procedureCall && packet[0] !== transactionRequest) return null
  if (packet[0] === transactionRequest)
    return {
      kind: packet.readUInt16LE(8 + packet.readUInt32LE(8)) === commitRequest ? 'commit' : 'other',
      text: '',
    }
  const text = packet.toString('latin1').replaceAll('\0', '')
  const isWrite = packet.readBigUInt64LE(18) === 0n && /(insert into|update|delete from) "/.test(text)
  return { kind: isWrite ? 'write' : 'other', text }
}

/** Calls `handle(packet, isFirst)` for each whole packet. `isFirst` is true if it begins a message. */
function packetReader(handle) {
  let unread = Buffer.alloc(0)
  let isFirst = true
  return (chunk) => {
    unread = Buffer.concat([unread, chunk])
    while (unread.length >= 8 && unread.length >= unread.readUInt16BE(2)) {
      const packet = unread.subarray(0, unread.readUInt16BE(2))
      unread = unread.subarray(packet.length)
      handle(packet, isFirst)
      isFirst = (packet[1] & 1) === 1
    }
  }
}

/**
 * A loopback relay to the test server, which `become('down' | 'hanging' | 'up')` breaks and mends.
 * With `encrypt=false` it also asks `cut({ kind, text })` about each statement. That may answer 'before', so the
 * server never gets it, or 'after', so the server does it and its answer is lost. `cuts` lists what was cut.
 * `hold(pass)` is called for all that goes to the server, and may delay it.
 */
export async function startRelay(databaseUrl, hold = (pass) => pass()) {
  const { host, port, database, user, password, encrypt } = parseDatabaseUrl(databaseUrl)
  const sockets = new Set()
  let state = 'up'

  function join(socket) {
    const inner = connect(port ?? 1433, host).setNoDelay()
    let losesAnswer = false
    const pass = (bytes) => hold(() => state === 'up' && !socket.destroyed && inner.write(bytes))
    const inspect = packetReader((packet, isFirst) => {
      const statement = isFirst && statementIn(packet)
      const when = statement && relay.cut(statement)
      if (when) relay.cuts.push(`${when} ${statement.kind}`)
      if (when === 'before') socket.destroy()
      losesAnswer ||= when === 'after'
      pass(packet)
    })
    socket.on('data', encrypt ? pass : inspect).on('close', () => inner.destroy())
    inner.on('data', (bytes) => (losesAnswer ? socket.destroy() : socket.write(bytes)))
    inner.on('error', () => {}).on('close', () => socket.destroy())
  }

  const server = createServer({ noDelay: true }, (socket) => {
    sockets.add(socket.on('error', () => {}).on('close', () => sockets.delete(socket)))
    if (state === 'up') return join(socket)
    if (state === 'down') socket.destroy()
    relay.onRefused()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')

  const login = `${encodeURIComponent(user)}:${encodeURIComponent(password)}`
  const relay = {
    url: `mssql://${login}@127.0.0.1:${server.address().port}/${database}?encrypt=${encrypt}&trustServerCertificate=true`,
    cut: () => null,
    cuts: [],
    onRefused() {},
    become(next) {
      state = next
      if (next !== 'hanging') for (const socket of sockets) socket.destroy()
    },
    close() {
      relay.become('down')
      server.close()
    },
  }
  return relay
}
