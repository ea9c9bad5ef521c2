import { createClient } from '../support/client.js'
import { signIn } from '../support/installation.js'
import { startProgram } from '../support/program.js'

/** Server processes on one installation. `admin` and `visitor` send each request to any that is alive. */
export function serversOf(env, count, random) {
  const alive = new Set()
  let session

  async function startOne(triesLeft = 3) {
    let server
    try {
      server = await startProgram(env)
    } catch (error) {
      // A start whose own commit is cut ends with an error, and the platform starts it again.
      if (triesLeft === 0 || !/may have been saved/.test(error.message)) throw error
      return startOne(triesLeft - 1)
    }
    const clients = { admin: createClient(server.url), visitor: createClient(server.url) }
    alive.add(Object.assign(server, clients))
    session ??= signIn(server.url)
    for (const cookie of (await session).cookies) server.admin.cookies.set(...cookie)
  }

  const pick = () => [...alive][Math.floor(random() * alive.size)]

  function balanced(who) {
    const send = (verb) => async (path, body) => {
      if (alive.size === 0) throw new Error('No server is running.')
      return pick()[who][verb](path, body)
    }
    return Object.fromEntries(['get', 'post', 'patch', 'upload'].map((verb) => [verb, send(verb)]))
  }

  function stop(servers, signal) {
    for (const server of servers) alive.delete(server)
    return Promise.all(servers.map((server) => server.stop(signal)))
  }

  return {
    admin: balanced('admin'),
    visitor: balanced('visitor'),
    areAllDead: () => alive.size === 0,
    startMissing: () => Promise.all(Array.from({ length: count - alive.size }, () => startOne())),
    killOne: () => stop([pick()], 'SIGKILL'),
    stopAll: (signal) => stop([...alive], signal),
  }
}
