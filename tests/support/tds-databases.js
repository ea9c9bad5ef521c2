import { randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { sql } from 'kysely'
import { connect } from '../../src/db/connect.ts'
import { migrate } from '../../src/db/migrate.ts'
import { tableNames } from './migration-statements.js'

const serverUrl = process.env.TEST_DATABASE_URL
const prefix = `ff_test_${process.env.TEST_RUN_ID ?? Date.now().toString(36) + process.pid}_`
const idle = []
let made = 0

// `tests/run.js` drops a whole run's databases. A file that runs alone drops its own.
if (!process.env.TEST_RUN_ID) process.once('beforeExit', dropDatabases)

/** Making and migrating a database is slow, so one that has been released is emptied and lent again. */
export async function borrowDatabase() {
  const database = idle.length > 0 ? await reset(idle.pop()) : await migrated()
  let isLent = true
  async function release() {
    if (isLent) idle.push(database)
    isLent = false
  }
  return { databaseUrl: database.url, release }
}

/** The address of a new database with no tables. */
export async function blankDatabase() {
  const name = `${prefix}${process.pid}_${made++}`
  await using(serverUrl, ({ db }) => persistently(db, sql`create database ${sql.id(name)}`))
  if (!serverUrl.includes('://')) return `${serverUrl};Database=${name}`
  return Object.assign(new URL(serverUrl), { pathname: name }).href
}

/** A new login with no rights, and the address `url` with that login. It is dropped with the databases. */
export async function newLogin(url) {
  const [name, password] = [`${prefix}${process.pid}_${made++}`, `Aa1-${randomUUID()}`]
  await using(serverUrl, ({ db }) =>
    sql.raw(`create login ${name} with password = '${password}'`).execute(db),
  )
  if (!url.includes('://')) return { name, url: `${url};User ID=${name};Password=${password}` }
  return { name, url: Object.assign(new URL(url), { username: name, password }).href }
}

export function dropDatabases() {
  return using(serverUrl, async ({ db }) => {
    const { rows } = await sql`select name from sys.databases`.execute(db)
    for (const { name } of rows.filter((row) => row.name.startsWith(prefix))) {
      await persistently(db, sql`drop database ${sql.id(name)}`).catch((error) =>
        console.error(`The test database ${name} is left behind: ${error.message}`),
      )
    }
    const logins = await sql`select name from sys.server_principals`.execute(db)
    for (const { name } of logins.rows.filter((row) => row.name.startsWith(prefix))) {
      await persistently(db, sql.raw(`drop login ${name}`)).catch((error) =>
        console.error(`The test login ${name} is left behind: ${error.message}`),
      )
    }
  })
}

// A server makes one database at a time, and takes a moment to notice that one's last connection has closed.
async function persistently(db, statement, triesLeft = 40) {
  try {
    await statement.execute(db)
  } catch (error) {
    if (triesLeft === 0) throw error
    await sleep(50)
    await persistently(db, statement, triesLeft - 1)
  }
}

export function serverVersion() {
  return using(
    serverUrl,
    async ({ db }) => (await sql`select @@version as version`.execute(db)).rows[0].version,
  )
}

async function migrated() {
  const url = await blankDatabase()
  return using(url, async (connection) => {
    await migrate(connection)
    const seeds = new Map()
    for (const table of await tableNames()) {
      seeds.set(table, await connection.db.selectFrom(table).selectAll().execute())
    }
    return { url, seeds }
  })
}

function reset(database) {
  return using(database.url, async ({ db }) => {
    const childrenFirst = [...database.seeds.keys()].reverse()
    await sql.raw(childrenFirst.map((table) => `delete from "${table}"`).join('; ')).execute(db)
    for (const [table, rows] of database.seeds) {
      if (rows.length > 0) await db.insertInto(table).values(rows).execute()
    }
    return database
  })
}

async function using(databaseUrl, work) {
  const connection = await connect({ databaseUrl, databasePoolSize: 1, serviceTimeoutMs: 120_000 })
  try {
    return await work(connection)
  } finally {
    await connection.db.destroy()
  }
}
