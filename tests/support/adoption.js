import { readFileSync } from 'node:fs'
import { sql } from 'kysely'
import * as assert from 'uvu/assert'
import { findAdmin, insertAdmin } from '../../src/db/accounts/admins.ts'
import { sharedTables } from '../../src/db/adoption/mapping.ts'
import { hashPassword } from '../../src/services/secrets/passwords.ts'
import { idsOf, staffRoles } from './articles-shapes.js'
import { onBlankDatabase } from './bare-database.js'
import { runCommand } from './program.js'
import { password, signedIn, startOfTests, withWorld } from './world.js'

export const [, documentedGrants] = /```sql\n(.*?)```/s.exec(readFileSync('docs/beside-articles.md', 'utf8'))

const run = (db, text) => sql.raw(text).execute(db)

/**
 * For `test`: runs `work(articles)` on a database that holds only the tables of `shape`.
 * `articles.db` is the connection of Articles itself, and `articles.command` runs one of ours there.
 */
export function onArticles(shape, work) {
  return onBlankDatabase(async ({ db: recorded, dialect, dataDir, databaseUrl, open }) => {
    const db = recorded.withoutPlugins()
    for (const [table, columns] of Object.entries(shape.columns)) {
      await run(db, `create table ${table} (${columns})`)
      for (const row of shape.rows?.[table] ?? []) await db.insertInto(table).values(row).execute()
    }
    const env = { DATA_DIR: dataDir, DATABASE_URL: databaseUrl ?? '' }
    await work({
      db,
      dialect,
      env,
      open,
      command: (args, stdin) => runCommand(args, env, stdin),
      change: (table, id, values) => db.updateTable(table).set(values).where('Id', '=', id).execute(),
      isMigrated: () => dialect.hasTable(db, 'FounderFileMigration'),
      async snapshot() {
        const tables = []
        for (const table of Object.keys(shape.columns)) {
          const rows = await db.selectFrom(table).selectAll().orderBy('Id').execute()
          tables.push({ columns: await dialect.columnsOf(db, table), rows })
        }
        return tables
      },
    })
  })
}

/** The database's address with a login that may write to our tables, and only read theirs. */
async function readingLogin({ db, env }) {
  const { name, url } = await (await import('./tds-databases.js')).newLogin(env.DATABASE_URL)
  await run(db, `create user founder_files for login ${name}`)
  await run(db, documentedGrants)
  return url
}

/** SQLite has no logins, so triggers count every write to their tables, even one that changes nothing. */
async function countWrites(db) {
  await run(db, 'create table Writes (Name text)')
  for (const table of sharedTables) {
    for (const verb of ['insert', 'update', 'delete']) {
      await run(
        db,
        `create trigger ${table}_${verb} after ${verb} on ${table} begin insert into Writes values ('${table}'); end`,
      )
    }
  }
}

async function addStaff(world, shape) {
  const hash = await hashPassword(password, { logN: 4, r: 1, p: 1 })
  for (const [key, role] of Object.entries(staffRoles)) {
    const id = idsOf(shape)[key]
    await insertAdmin(
      world.db,
      { id, name: key, role, isActive: true, lang: 'en', timeZone: 'UTC' },
      hash,
      startOfTests,
    )
    world[key] = signedIn(world.url, await findAdmin(world.db, id))
  }
}

/** For `test`: runs `work(world, articles)` on a server that has adopted the tables of `shape`. */
export function onAdopted(shape, work, { hasStaff = true, env } = {}) {
  return onArticles(shape, async (articles) => {
    const before = await articles.snapshot()
    if (!articles.env.DATABASE_URL) await countWrites(articles.db)
    const adopted = await articles.command(['adopt', ...shape.map, '--yes'])
    assert.is(adopted.code, 0, adopted.stderr)

    async function assertUntouched() {
      assert.equal(await articles.snapshot(), before)
      if (!articles.env.DATABASE_URL)
        assert.equal(await articles.db.selectFrom('Writes').selectAll().execute(), [])
    }
    const DATABASE_URL = articles.env.DATABASE_URL && (await readingLogin(articles))
    await withWorld({ env: { ...env, ...articles.env, DATABASE_URL }, hasStaff: false }, async (world) => {
      if (hasStaff) await addStaff(world, shape)
      await work(world, { ...articles, assertUntouched })
    })
  })
}
