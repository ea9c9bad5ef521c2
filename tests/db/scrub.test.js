import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import Database from 'better-sqlite3'
import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { scrub } from '../../src/db/sqlite/scrub.ts'
import { failureOf } from '../support/bare-database.js'

const test = suite('clearing a SQLite file in place')

// Closing the file in this process would drop its locks, so another process reads it.
function addressesIn(path) {
  const text = execFileSync('cat', [path, `${path}-wal`], { encoding: 'latin1', maxBuffer: 2 ** 28 })
  return new Set(text.match(/gone\d+@/g))
}

/** Scattered keys make the index split its pages. Every tenth person is then deleted. */
async function withDeletedRows(pragmas, work) {
  const folder = mkdtempSync(join(tmpdir(), 'founder-files-'))
  const path = join(folder, 'test.sqlite')
  const db = new Database(path, { timeout: 0 })
  try {
    for (const pragma of [...pragmas, 'journal_mode = wal', 'synchronous = off']) db.pragma(pragma)
    db.exec(`
      create table DownloadLead (Serial integer primary key, Email text, Note text);
      create index Email on DownloadLead (Email);
      with recursive n(i) as (select 1 union all select i + 1 from n where i < 20000)
      insert into DownloadLead (Email, Note)
      select (i * 7919 % 20011) || iif(i % 10, 'stays', 'gone') || i || '@example.org',
        iif(i % 500, '', printf('%.9000c', 'x') || 'gone' || i || '@') from n;
      analyze;
      delete from DownloadLead where Email like '%gone%';
      pragma wal_checkpoint(truncate)`)
    await work(db, path)
  } finally {
    db.close()
    rmSync(folder, { recursive: true })
  }
}

for (const mode of ['on', 'off']) {
  test(`with secure_delete ${mode}, no deleted byte is left and no row changes, while another connection writes`, () =>
    withDeletedRows([`secure_delete = ${mode}`], async (db, path) => {
      assert.ok(addressesIn(path).size > 0, 'deleting alone leaves copies')
      db.pragma('secure_delete = on')
      const kept = db.prepare('select * from DownloadLead where Serial < 20000 order by Email')
      const [before, schemaVersion] = [kept.all(), db.pragma('schema_version')]
      const insert = db.prepare('insert into DownloadLead (Serial, Email) values (?, ?)')
      let added = 0
      function write() {
        try {
          insert.run(30000 + added, `${(added * 7919) % 20011}new@example.org`)
          added++
        } catch (error) {
          if (!error.code.startsWith('SQLITE_BUSY')) throw error
        }
      }
      const writer = setInterval(write, 1)
      await scrub(path, 60_000).finally(() => clearInterval(writer))
      assert.ok(added > 0, 'the writer had its turns')
      // This connection had the stale pages in its cache, and must not write them back.
      for (let n = 0; n < 2000; n++) write()

      assert.equal([...addressesIn(path)], [])
      assert.equal(db.pragma('integrity_check'), [{ integrity_check: 'ok' }])
      assert.equal(kept.all(), before)
      assert.is(db.prepare('select count(*) from DownloadLead').pluck().get(), before.length + added)
      assert.equal(db.pragma('schema_version'), schemaVersion, 'a VACUUM would have changed it')
    }))
}

test('a file with auto-vacuum is rebuilt instead', () =>
  withDeletedRows(['auto_vacuum = incremental'], async (db, path) => {
    await scrub(path, 60_000)
    assert.equal([[...addressesIn(path)], db.pragma('integrity_check')], [[], [{ integrity_check: 'ok' }]])
  }))

test('it waits for a long reader, and says so if that never ends', () =>
  withDeletedRows([], async (db, path) => {
    db.exec('begin; select count(*) from DownloadLead')
    assert.match((await failureOf(scrub(path, 100))).message, 'Run this again')
    await Promise.all([scrub(path, 60_000), sleep(0).then(() => db.exec('commit'))])
    assert.equal([...addressesIn(path)], [])
  }))

test.run()
