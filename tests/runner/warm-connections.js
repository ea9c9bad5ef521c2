import { openConnection as openCold } from '../../src/db/mssql/connection.ts'

const parked = new Map()
const methods = ['execSql', 'beginTransaction', 'commitTransaction', 'rollbackTransaction']

/**
 * Lends a connection that an earlier test closed while it was idle. Babelfish warms its parser up anew for
 * each connection, which costs more than the rest of a typical test.
 */
export async function openConnection(address, timeoutMs, identities) {
  if ('clientId' in address) return openCold(address, timeoutMs, identities)
  const key = JSON.stringify([address, timeoutMs])
  const idle = (parked.get(key) ?? []).filter((each) => !each.closed)
  parked.set(key, idle)
  const real = idle.shift() ?? (await openCold(address, timeoutMs))

  let isReturned = false
  return {
    ...Object.fromEntries(methods.map((name) => [name, real[name].bind(real)])),
    get closed() {
      return isReturned || real.closed
    },
    get inTransaction() {
      return !isReturned && real.inTransaction
    },
    close() {
      if (isReturned) return
      isReturned = true
      if (real.inTransaction || real.state !== real.STATE.LOGGED_IN) real.close()
      else parked.get(key).push(real)
    },
  }
}
