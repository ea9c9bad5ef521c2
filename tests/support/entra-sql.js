import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { Duplex } from 'node:stream'
import { TLSSocket } from 'node:tls'

// The numbers and layouts are those of Microsoft's [MS-TDS] specification.
const types = { reply: 4, token: 8, login: 16, prelogin: 18 }
const bytes = (...values) => Buffer.from(values)
const wide = (text) => Buffer.from(text, 'utf16le')
const uint16 = (value) => Buffer.from(Uint16Array.of(value).buffer)
const uint32 = (value) => Buffer.from(Uint32Array.of(value).buffer)

function packet(type, ...parts) {
  const body = Buffer.concat(parts)
  return Buffer.concat([bytes(type, 1), uint16(body.length + 8).reverse(), bytes(0, 0, 1, 0), body])
}

function token(type, size, ...parts) {
  const body = Buffer.concat(parts)
  return Buffer.concat([bytes(type), size(body.length), body])
}

/** Two options: encryption is on, and sign-in with a token is offered. */
const preloginAnswer = bytes(1, 0, 11, 0, 1, 6, 0, 12, 0, 1, 0xff, 1, 1)
const done = Buffer.concat([bytes(0xfd), Buffer.alloc(12)])
const loginAccepted = token(0xad, uint16, bytes(1, 0x74, 0, 0, 4, 0, 12, 0, 0, 0))
const tokenAccepted = bytes(0xae, 2, 0, 0, 0, 0, 0xff)

function loginError(number, text) {
  return token(0xaa, uint16, uint32(number), bytes(1, 14), uint16(text.length), wide(text), Buffer.alloc(6))
}

const loginRefused = loginError(18456, "Login failed for user '<token-identified principal>'.")

function tokenWanted() {
  const [issuer, audience] = [wide('https://issuer.invalid/tenant'), wide('https://database.windows.net/')]
  const entry = (id, text, offset) => Buffer.concat([bytes(id), uint32(text.length), uint32(offset)])
  return token(
    0xee,
    uint32,
    uint32(2),
    entry(1, issuer, 22),
    entry(2, audience, 22 + issuer.length),
    issuer,
    audience,
  )
}

/** Calls `handle(type, body)` for each whole message, which may come in several packets. */
function messageReader(handle) {
  let unread = Buffer.alloc(0)
  const bodies = []
  return (chunk) => {
    unread = Buffer.concat([unread, chunk])
    while (unread.length >= 8 && unread.length >= unread.readUInt16BE(2)) {
      const [type, isLast] = [unread[0], unread[1] & 1]
      bodies.push(unread.subarray(8, unread.readUInt16BE(2)))
      unread = unread.subarray(unread.readUInt16BE(2))
      if (isLast) handle(type, Buffer.concat(bodies.splice(0)))
    }
  }
}

/** TDS sends the TLS handshake inside prelogin packets, and everything after it inside TLS. */
function secured(socket, pem) {
  let isSecure = false
  const wire = new Duplex({
    read() {},
    write: (chunk, _, next) => socket.write(isSecure ? chunk : packet(types.prelogin, chunk), next),
  })
  const handshake = messageReader((_, body) => wire.push(body))
  socket.on('data', (chunk) => {
    isSecure ||= chunk[0] !== types.prelogin
    if (isSecure) wire.push(chunk)
    else handshake(chunk)
  })
  return new TLSSocket(wire, { isServer: true, key: pem, cert: pem }).on('error', () => socket.destroy())
}

function loginField(login, at) {
  const start = login.readUInt16LE(at)
  return login.toString('utf16le', start, start + 2 * login.readUInt16LE(at + 2))
}

/**
 * A stand-in for Azure SQL on loopback. It lets in the tokens that `accepts` likes, and answers every statement
 * with no rows. `logins` holds what each connection sent. The next logins get the error numbers put in `errors`.
 */
export async function startEntraSql(accepts) {
  const command = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost -keyout -'
  const pem = execFileSync('openssl', command.split(' '), { stdio: ['ignore', 'pipe', 'ignore'] })
  const logins = []
  const errors = []
  const sockets = []

  function converse(stream) {
    const login = {}
    const reply = (...tokens) => stream.write(packet(types.reply, ...tokens, done))
    return messageReader((type, body) => {
      if (type === types.login) {
        const [user, password, database] = [40, 44, 68].map((at) => loginField(body, at))
        logins.push(Object.assign(login, { user, password, database }))
        reply(tokenWanted())
      } else if (type === types.token) {
        login.token = body.toString('utf16le', 8)
        if (errors.length > 0) reply(loginError(errors.shift(), 'The database is not currently available.'))
        else if (accepts(login.token)) reply(loginAccepted, tokenAccepted)
        else reply(loginRefused)
      } else reply()
    })
  }

  const server = createServer((socket) => {
    sockets.push(socket.on('error', () => {}))
    socket.once('data', () => {
      socket.write(packet(types.reply, preloginAnswer))
      const stream = secured(socket, pem)
      stream.on('data', converse(stream))
    })
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    port: server.address().port,
    logins,
    errors,
    close() {
      for (const socket of sockets) socket.destroy()
      server.close()
    },
  }
}
