import { spawn } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { sql } from 'kysely'
import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { migrate } from '../../src/db/migrate.ts'
import { continueAfter, insertWithIdentity, maySetIdentity } from '../../src/db/mssql/identity.ts'
import { statementsOf } from '../../src/db/mssql/script.ts'
import { insertInBulk } from '../../src/db/query/insert-in-bulk.ts'
import { codeFor, isSignedIn, signIn } from '../support/access.js'
import { startAzurite } from '../support/azurite.js'
import { at, failureOf, insertAdmin, insertLead } from '../support/bare-database.js'
import { setSite } from '../support/brand.js'
import { fixtureBytes, ok } from '../support/given.js'
import { startLoopback } from '../support/loopback.js'
import { atInsert, filesIn, move, secret, withMove } from '../support/move.js'
import { runCommand, startProgram } from '../support/program.js'
import { rowsOf, using } from '../support/released-data.js'
import { tsqlFaults } from '../support/tsql.js'
import { signedIn, withWorld } from '../support/world.js'

const tests = suite('move')
let azurite
tests.before(async () => {
  azurite = await startAzurite()
})
tests.after(() => azurite.stop())
const test = (title, work) => tests(title, () => withMove(azurite, work))

const published = 'founder-files/sample-guide-published'
const copiesLeft = (folder) => readdirSync(folder).filter((name) => name.startsWith('founder-files-move-'))
const breakAt = (table, count) => ({
  plugins: [atInsert(table, count, () => assert.unreachable('The line went down.'))],
})

/** Each table's rows and columns in one order, without the start of their blobs' URLs. */
async function contentOf(database) {
  const lines = (rows) =>
    rows
      .map((row) => JSON.stringify(row, Object.keys(row).sort()).replace(/http[^"]*\/founder-files\//g, ''))
      .sort()
  const tables = Object.entries(await using(database, rowsOf))
  return Object.fromEntries(tables.map(([name, rows]) => [name, lines(rows)]))
}

async function assertSameRows({ from, to }) {
  await using(from, migrate)
  assert.equal(await contentOf(to), await contentOf(from))
}

async function blobsIn(container) {
  if (!(await container.exists())) return null
  const blobs = {}
  for await (const { name, properties } of container.listBlobsFlat()) blobs[name] = properties.etag
  return blobs
}

async function everything({ from, to, container }) {
  return { files: filesIn(from.dataDir), rows: await contentOf(to), blobs: await blobsIn(container) }
}

async function assertRefused(places, ...causes) {
  const before = await everything(places)
  const { message } = await failureOf(move(places))
  for (const cause of [...causes, 'Nothing has changed.']) assert.match(message, cause)
  assert.equal(await everything(places), before)
  return message
}

async function addLeads(db, count) {
  const { Serial: _serial, ...lead } = await db.selectFrom('DownloadLead').selectAll().executeTakeFirst()
  const leads = Array.from({ length: count }, (_, n) => ({
    ...lead,
    Id: randomUUID(),
    SubmissionId: `s${n}`,
  }))
  await insertInBulk(db, 'DownloadLead', leads)
}

/** What the first release's visitors and staff must still be able to do. */
function assertStillWorks({ env, record, container }) {
  return withWorld({ env, hasStaff: false }, async (world) => {
    const { visitor } = world
    const { code, stdout } = await runCommand(['doctor'], world.env)
    assert.is(code, 0, stdout)
    assert.equal(Object.keys(record.links), ['en', 'ar', 'fr'])
    for (const [lang, { download }] of Object.entries(record.links)) {
      const { location } = await visitor.get(download.replace(record.url, world.url))
      assert.ok(location.startsWith(`${container.url}/${published}/${lang}/v1.pdf?`), location)
      const bytes = Buffer.from(await (await fetch(location)).arrayBuffer())
      assert.ok(bytes.equals((await fixtureBytes())[lang]), lang)
    }

    const { client } = await signIn(world, 'otherreviewer@example.com')
    ok(await client.post('/admin/login/code', { code: codeFor(record.totpSecret, 1) }))
    assert.ok(await isSignedIn(client))

    await world.runJobs()
    assert.is((await world.mail()).filter(({ to }) => to === 'waiting@example.org').length, 1)
    const superAdmin = signedIn(world.url, { email: 'superadmin@example.com' })
    ok(await superAdmin.post('/admin/founder-files/sample-guide-under-review/approve'))
    assert.is(ok(await superAdmin.post('/admin/founder-files', {})).fileNumber, 7)
  })
}

test('the first release is moved whole, its emailed links give the same bytes, and its files are untouched', async (places) => {
  const before = filesIn(places.from.dataDir)
  assert.match(await move(places), /Moved \d+ rows and 23 blobs/)
  assert.equal(filesIn(places.from.dataDir), before)
  await assertSameRows(places)

  const { FounderFile: files, FounderFileLang: editions } = await using(places.to, rowsOf)
  const urls = [...files, ...editions]
    .flatMap((row) => [row.CoverImageUrl, row.OgImageUrl, row.PdfUrl])
    .filter(Boolean)
  assert.is(urls.length, 21)
  assert.equal(
    urls.filter((url) => !url.startsWith(`${places.container.url}/founder-files/`)),
    [],
  )
  const types = new Set()
  for await (const { name, properties } of places.container.listBlobsFlat())
    types.add(`${name.split('.').pop()} ${properties.contentType}`)
  assert.equal([...types].sort(), ['jpg image/jpeg', 'pdf application/pdf', 'webp image/webp'])
  await assertStillWorks(places)
})

test('a dry run says what it would move, and makes no table and no container', async (places) => {
  const before = await everything(places)
  const said = await move(places, { isDryRun: true })
  assert.match(said, /FounderFileAuditLog +167\n/)
  assert.match(said, /Would move \d+ rows and 23 blobs/)
  assert.equal(await everything(places), { ...before, rows: {}, blobs: null })
})

test('without storage the blobs and their URLs stay', async (places) => {
  await move({ ...places, azure: null })
  const urls = (db) => db.selectFrom('FounderFile').select('CoverImageUrl').orderBy('FileNumber').execute()
  assert.equal(await places.inTarget(urls), await places.inSource(urls))
})

test('a target on which a server has only idled gets the source’s categories in place of its own', async (places) => {
  await withWorld({ env: places.env, hasStaff: false }, (world) => world.runJobs())
  await places.inSource((db) => db.deleteFrom('Topic').where('Slug', '=', 'expansion').execute())
  await move(places)
  await assertSameRows(places)
})

test('a move that is killed among the leads goes on from there', async (places) => {
  await places.inSource((db) => addLeads(db, 2500))
  const before = filesIn(places.from.dataDir)
  const temporary = join(places.to.dataDir, 'temporary')
  mkdirSync(temporary)
  const { from, to, azure } = places
  const plan = JSON.stringify({ places: { from, to, azure }, table: 'DownloadLead', count: 15 })
  const child = spawn(process.execPath, ['--import', 'tsx', 'tests/support/killed-move.js', plan], {
    env: { PATH: process.env.PATH, TMPDIR: temporary },
    stdio: 'inherit',
  })
  assert.equal(await once(child, 'exit'), [null, 'SIGKILL'])
  assert.is((await using(to, rowsOf)).DownloadLead.length, 1000)
  assert.is(copiesLeft(temporary).length, 1)
  const doctor = await runCommand(['doctor'], { ...places.env, APP_SECRET: secret })
  assert.match(doctor.stdout, /FAIL +database +A move into it has not finished/)

  const usual = tmpdir()
  process.env.TMPDIR = temporary
  const said = await move(places).finally(() => Object.assign(process.env, { TMPDIR: usual }))
  assert.match(said, 'Copied 23 blobs (23 already there)')
  assert.match(said, 'Copied DownloadLead: 2,504 rows (1,000 already there).')
  assert.equal(copiesLeft(temporary), [])
  assert.equal(filesIn(from.dataDir), before)
  await assertSameRows(places)
})

test('what changed in the source after a break is moved too', async (places) => {
  assert.match(
    (await failureOf(move(places, breakAt('FounderFileJob', 1)))).message,
    'Run the same command again',
  )
  await withWorld(
    { env: { DATA_DIR: places.from.dataDir, DATABASE_URL: '' }, hasStaff: false },
    async (world) => {
      const editor = signedIn(world.url, { email: 'editor@example.com' })
      const cover = readFileSync(join(places.from.dataDir, 'blobs', published, 'cover.jpg'))
      const other = Buffer.concat([cover, Buffer.from('other')])
      ok(await editor.upload('/admin/founder-files/sample-guide-needs-updates/cover', other))
      await setSite({ superAdmin: signedIn(world.url, { email: 'superadmin@example.com' }) })
    },
  )
  await move(places)
  await assertSameRows(places)
  const [logo] = readdirSync(join(places.from.dataDir, 'blobs/site'))
  for (const path of ['founder-files/sample-guide-needs-updates/cover.jpg', `site/${logo}`]) {
    const moved = await places.container.getBlobClient(path).downloadToBuffer()
    assert.ok(moved.equals(readFileSync(join(places.from.dataDir, 'blobs', path))), path)
  }
})

test('a row or a blob that does not read back fails the move, and the next run mends it', async (places) => {
  const tamper = {
    transformQuery: ({ node }) => node,
    async transformResult({ result }) {
      return {
        ...result,
        rows: result.rows.map((row) => (row.LeadEmail ? { ...row, LeadCountry: 'ZZ' } : row)),
      }
    },
  }
  assert.match(
    (await failureOf(move(places, { plugins: [tamper] }))).message,
    'DownloadLead did not read back',
  )
  await places.inTarget((db) => db.updateTable('FounderFileLang').set({ Title: 'Other' }).execute())
  const blob = places.container.getBlockBlobClient(`${published}/en/v1.pdf`)
  await blob.upload('other', 5)
  assert.match(await move(places), '23 blobs (22 already there)')
  await assertSameRows(places)
  assert.ok((await blob.downloadToBuffer()).equals((await fixtureBytes()).en))
})

test('once finished, a second run changes nothing, and is refused after the target has been used', async (places) => {
  await move(places)
  const before = await everything(places)
  assert.match(await move(places), 'The target already holds every row.')
  assert.equal(await everything(places), before)
  await places.inTarget(async (db) =>
    insertLead(db, (await db.selectFrom('FounderFile').select('Id').executeTakeFirst()).Id),
  )
  await assertRefused(places, 'has been used', 'DownloadLead has 5 rows')
})

test('leads that a server took on a half-filled target are not destroyed', async (places) => {
  await failureOf(move(places, breakAt('FounderFileJob', 1)))
  const started = withWorld({ env: places.env, hasStaff: false }, () => {})
  assert.match((await failureOf(started)).message, 'has not finished')
  // What a server leaves that was already running when the move began.
  await places.inTarget(async (db) => {
    await db.insertInto('FounderFileState').values({ Name: 'recurring:sweep-jobs', Value: at }).execute()
    await insertLead(db, (await db.selectFrom('FounderFile').select('Id').executeTakeFirst()).Id)
  })
  await assertRefused(places, 'A server has run on the target since the move broke off')
})

test('a source in use is refused, and what a killed server left in its log is moved and stays there', async (places) => {
  const server = await startProgram({ DATA_DIR: places.from.dataDir, APP_SECRET: secret, TEST_MODE: '1' })
  try {
    assert.match((await failureOf(move(places))).message, /A server or a command is using .* Stop it first/)
    ok(await signedIn(server.url, { email: 'editor@example.com' }).post('/admin/founder-files', {}))
  } finally {
    await server.stop('SIGKILL')
  }
  const before = filesIn(places.from.dataDir)
  assert.ok(before['founder-files.sqlite-wal'])
  await move(places)
  assert.equal(filesIn(places.from.dataDir), before)
  assert.is((await using(places.to, rowsOf)).FounderFile.length, 7)
})

test('a database with another installation, or a part of one, is refused', async (places) => {
  await using(places.to, migrate)
  await places.inTarget((db) => db.updateTable('Category').set({ NameEn: 'Theirs' }).execute())
  await places.inTarget(insertAdmin)
  await assertRefused(places, 'holds another installation', 'AdminUser has 1 row', 'Category has 5 rows')

  await withMove(azurite, async (other) => {
    await failureOf(move(other, breakAt('FounderFileJob', 1)))
    await assertRefused(
      { ...other, from: await anotherInstallation(places) },
      'a part of another installation',
    )
  })
})

async function anotherInstallation({ to }) {
  const from = { databaseUrl: null, dataDir: join(to.dataDir, 'another') }
  await using(from, (connection) => migrate(connection).then(() => insertAdmin(connection.db)))
  return from
}

test('a container with blobs of another installation is refused', async (places) => {
  await places.container.create()
  const paths = ['founder-files/theirs/en/v1.pdf', `${published}/en/v1.pdf`]
  for (const path of paths) await places.container.getBlockBlobClient(path).upload('theirs', 6)
  await assertRefused(places, 'blobs of another installation', ...paths)
})

test('a database with tables of Articles that are not adopted is refused', async (places) => {
  await places.inTarget((db) => sql`create table "Category" ("Id" int primary key)`.execute(db))
  await assertRefused(places, 'Run adopt on it first', 'Category')
})

test('a source or a target of a newer release is refused', async (places) => {
  const addNewer = (db) => db.insertInto('FounderFileMigration').values({ Name: '999-later' }).execute()
  await using(places.to, migrate)
  await places.inTarget(addNewer)
  await assertRefused(places, 'The target was made by a newer release')
  await places.inSource(addNewer)
  await assertRefused(places, /The installation in .* was made by a newer release/)
})

test('every value that SQL Server would refuse or change is named, and none is quoted', async (places) => {
  await places.inSource(async (db) => {
    const lead = (serial, values) =>
      db.updateTable('DownloadLead').set(values).where('Serial', '=', serial).execute()
    await lead(1, { LeadEmail: `${'private'.repeat(36)}@example.org`, SubmissionId: 'same' })
    await lead(2, { PdfVersionDelivered: 256, LeadCountry: 'M', SubmissionId: 'SAME ' })
    await lead(3, { CreatedAt: '2026-02-30T09:00:00.000Z', SponsorId: 'none', ConsentVersion: 'a\0b' })
    // An emoji takes two of a column's places.
    await lead(4, { ConsentVersion: '😀'.repeat(21), SubmissionId: '😀'.repeat(50), FileRevision: 1.5 })
  })
  const message = await assertRefused(
    places,
    'DownloadLead, where Serial = 1: LeadEmail has 264 characters, and 254 fit',
    'Serial = 2: PdfVersionDelivered is not a whole number from 0 to 255',
    'Serial = 2: LeadCountry is not 2 ASCII characters',
    'Serial = 3: CreatedAt is not a time',
    'Serial = 3: SponsorId is not a GUID',
    'Serial = 3: ConsentVersion holds a NUL',
    'Serial = 4: ConsentVersion has 42 characters, and 40 fit',
    'Serial = 4: FileRevision is not a whole number',
    'another row has the same FounderFileId and SubmissionId',
  )
  assert.is(message.split('\n').length, 11)
  assert.not.match(message, 'private')
})

test('missing and damaged blobs are refused by name, or left out when asked', async (places) => {
  rmSync(join(places.from.dataDir, 'blobs', published, 'en/v1.pdf'))
  writeFileSync(join(places.from.dataDir, 'blobs', published, 'cover.jpg'), 'other')
  await assertRefused(places, 'en/v1.pdf is missing', 'cover.jpg is not what was uploaded', '--skip-damaged')
  assert.match(await move(places, { skipsDamaged: true }), `Left out: ${published}/en/v1.pdf is missing.`)
  assert.is(Object.keys(await blobsIn(places.container)).length, 21)
})

test('the command names what is wrong with its arguments, and prints no password or key', async ({
  from,
}) => {
  const notSql = await startLoopback((_request, response) => response.end())
  const database = `mssql://app:hidden-word@${new URL(notSql.url).host}/files?encrypt=false`
  const before = filesIn(from.dataDir)
  const missing = join(from.dataDir, 'missing')
  const cases = [
    [[], 'Give --database'],
    [['--database', 'postgres://app:hidden-word@127.0.0.1/files'], '--database must start with mssql://'],
    [['--database', 'Server=127.0.0.1;User', 'ID=app;Password=hidden-word'], 'each in quotes'],
    [['--database', database, '--storage', 'hidden-word'], '--storage must hold an AccountKey'],
    [['--database', database, '--storage', 'AccountKey=hidden-word'], '--storage is not a connection string'],
    [['--database', database], 'DATABASE_URL is set', { DATABASE_URL: database }],
    [['--database', database], 'There is no installation in', { DATA_DIR: missing }],
    [['--database', database, '--yes'], 'The database did not answer'],
  ]
  try {
    for (const [args, cause, env] of cases) {
      const { code, stdout, stderr } = await runCommand(['move', ...args], { DATA_DIR: from.dataDir, ...env })
      assert.is(code, 1)
      assert.match(stderr, cause)
      assert.not.match(stdout + stderr, /hidden-word|\n +at /)
    }
  } finally {
    await notSql.close()
  }
  assert.equal(filesIn(from.dataDir), before)
  assert.not.ok(existsSync(missing))
})

tests('the statements that only SQL Server gets are valid T-SQL', async () => {
  const statements = await statementsOf(async (db) => {
    await insertWithIdentity(
      db,
      'FounderFileEvent',
      db.insertInto('FounderFileEvent').values([{ Id: 4 }, { Id: 9 }]),
    )
    await continueAfter(db, 'FounderFileEvent', 12, false)
    await maySetIdentity(db, 'FounderFileEvent')
  })
  assert.is(statements.length, 3)
  assert.equal(statements.flatMap(tsqlFaults), [])
})

if (process.env.TEST_DATABASE_URL) {
  test('the command moves the first release to SQL Server and Azure, and says what to set', async (places) => {
    const { from, to, azure } = places
    writeFileSync(join(from.dataDir, 'secret.key'), secret)
    const args = ['move', '--database', to.databaseUrl, '--storage', azure.connectionString]
    const env = { DATA_DIR: from.dataDir, AZURE_STORAGE_CONTAINER: azure.container }
    const before = await everything(places)
    assert.match((await runCommand(args, env)).stdout, 'Add --yes')
    assert.equal(await everything(places), before)

    const { code, stdout, stderr } = await runCommand([...args, '--yes'], env)
    assert.is(code, 0, stderr)
    assert.match(stdout, /APP_SECRET +the text in .*secret\.key/)
    for (const hidden of [secret, to.databaseUrl, /AccountKey=([^;]+)/.exec(azure.connectionString)[1]])
      assert.not.ok((stdout + stderr).includes(hidden))
    assert.equal(filesIn(from.dataDir), before.files)
    await assertStillWorks(places)
  })

  test('rows keep their numbers across gaps, and those of deleted rows are not given out again', async (places) => {
    await places.inSource(async (db) => {
      await db.deleteFrom('FounderFileEvent').where('Id', 'in', [1, 5, 12, 13]).execute()
      await db.deleteFrom('FounderFileJob').execute()
    })
    await move(places)
    await assertSameRows(places)
    await places.inTarget(async (db) => {
      const { Id: _id, ...event } = await db.selectFrom('FounderFileEvent').selectAll().executeTakeFirst()
      await db.insertInto('FounderFileEvent').values(event).execute()
      const job = {
        Id: randomUUID(),
        Kind: 'purge-cdn',
        Payload: '{}',
        Lane: 'cdn',
        CreatedAt: at,
        DueAt: at,
      }
      await db.insertInto('FounderFileJob').values(job).execute()
    })
    const { FounderFileEvent: events, FounderFileJob: jobs } = await using(places.to, rowsOf)
    assert.is(Math.max(...events.map(({ Id }) => Id)), 14)
    assert.ok(jobs[0].Serial > 65)
  })
}

tests.run()
