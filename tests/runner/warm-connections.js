import { parseDatabaseUrl } from '../../src/db/mssql/address.ts'
import { openConnection as openCold } from '../../src/db/mssql/connection.ts'
import { withPlanCache } from '../support/plan-cache.js'

const parked = new Map()
const methods = ['execSql', 'beginTransaction', 'commitTransaction', 'rollbackTransaction']

/** A relay counts and reads the requests on the wire, so those that go through one are left as they are. */
async function open(address, timeoutMs) {
  const connection = await openCold(address, timeoutMs)
  const { TEST_DATABASE_URL, TEST_PLAN_CACHE } = process.env
  if (TEST_PLAN_CACHE && address.port === parseDatabaseUrl(TEST_DATABASE_URL).port)
    connection.execSql = withPlanCache(connection)
  return connection
}

/**
 * Lends a connection that an earlier test closed while it was idle. Babelfish warms its parser up anew for
 * each connection, which costs more than the rest of a typical test.
 */
export async function openConnection(address, timeoutMs, identities) {
  if ('clientId' in address) return openCold(address, timeoutMs, identities)
  const key = JSON.stringify([address, timeoutMs])
  const idle = (parked.get(key) ?? []).filter((each) => !each.closed)
  parked.set(key, idle)
  const real = idle.shift() ?? (await open(address, timeoutMs))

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
