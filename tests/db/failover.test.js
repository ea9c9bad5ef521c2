import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { failover, outlastFailover } from '../../src/db/engine/retry.ts'
import { CommitUnknown, Disconnected } from '../../src/db/errors.ts'
import { parseDatabaseUrl } from '../../src/db/mssql/address.ts'
import { openConnection } from '../../src/db/mssql/connection.ts'
import { connectionPool } from '../../src/db/mssql/pool.ts'
import { Unavailable } from '../../src/services/failures.ts'
import { failureOf } from '../support/bare-database.js'
import { startEntraSql } from '../support/entra-sql.js'

const test = suite('A failover')
const quick = { ...failover, pauseMs: 1 }
const madeUp = () => ({
  getToken: async () => ({ token: 'made-up', expiresOnTimestamp: Date.now() + 60_000 }),
})

/** The real driver and pool, against a stand-in that refuses logins on cue. */
async function withPool(timing, work) {
  const server = await startEntraSql(() => true)
  const address = parseDatabaseUrl(
    `mssql://localhost:${server.port}/files?authentication=ActiveDirectoryManagedIdentity&trustServerCertificate=true`,
  )
  const pool = connectionPool(() => openConnection(address, 30_000, madeUp), 2, 30_000, timing)
  const [warnings, print] = [[], console.error]
  console.error = (text) => warnings.push(text)
  try {
    await work(pool, server, warnings)
  } finally {
    console.error = print
    await pool.close()
    server.close()
  }
}

test('start-up and commands outlast every transient error at login, and say so once', () =>
  withPool(quick, async (pool, server, warnings) => {
    // The driver itself tries four times for some of these.
    server.errors.push(
      ...Array(4).fill(40613),
      615,
      926,
      4221,
      49918,
      49919,
      49920,
      4060,
      10928,
      40197,
      40501,
    )
    pool.release(await pool.acquire())
    assert.equal([server.logins.length, warnings.length], [15, 1])
    assert.match(warnings[0], 'not currently available')
    assert.equal(pool.use(), { busy: 0, idle: 1, waiting: 0 })
  }))

test('a refused login is reported at once, and so is a failover once requests are being served', () =>
  withPool(quick, async (pool, server, warnings) => {
    server.errors.push(18456, 49918)
    const refused = await failureOf(pool.acquire())
    assert.equal([refused instanceof Unavailable, refused instanceof Disconnected], [true, false])
    pool.stopWaiting()
    assert.instance(await failureOf(pool.acquire()), Disconnected)
    assert.equal([server.logins.length, warnings], [2, []])
    pool.release(await pool.acquire())
  }))

test('the wait ends with the server’s own words', () =>
  withPool({ lastsMs: 0, pauseMs: 5 }, async (pool, server) => {
    server.errors.push(49918, 49918, 49918)
    assert.match((await failureOf(pool.acquire())).message, 'not currently available')
    assert.is(server.logins.length, 2)
  }))

test('a job’s record is written again after a cut commit or a failover, and after no other failure', async () => {
  const faults = [new CommitUnknown('cut'), new Disconnected('away'), new Unavailable('full'), null]
  const record = async () => Promise.reject(faults.shift())
  assert.is((await failureOf(outlastFailover(record, quick))).message, 'full')
})

test.run()
