import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import * as assert from 'uvu/assert'
import { hardDelete } from '../../../src/actions/files/hard-delete.ts'
import { day, second } from '../../../src/domain/time.ts'
import { failureOf } from '../../support/bare-database.js'
import { asSuperAdmin, erasureRecords } from '../../support/erasure.js'
import { acknowledged, ok } from '../../support/given.js'
import { tableNames } from '../../support/migration-statements.js'
import { runCommand } from '../../support/program.js'
import { signedIn, worldSuite } from '../../support/world.js'

const test = worldSuite('hard-delete')

const blobFolders = (world) => readdirSync(join(world.dataDir, 'blobs', 'founder-files'))
const fileRows = (world) => world.db.selectFrom('FounderFile').select('Id').execute()

test('a file can be deleted on day 365 in the archive and not on day 364, and only with --yes', async (world) => {
  const file = await world.given.archivedFile()
  const kept = await world.given.completeDraft()
  await world.runJobs()
  for (const step of [364 * day, day - second]) {
    await world.advance(step)
    const early = await asSuperAdmin(world, 'hard-delete', file.slug, '--yes')
    assert.is(early.code, 1)
    assert.match(early.stderr, 'will have been on 2027-03-10T09:00:00.000Z')
  }
  await world.advance(second)

  const dry = await asSuperAdmin(world, 'hard-delete', file.slug)
  assert.match(
    dry.stdout,
    /Would delete file #1 "Raising your first round", with its history and 4 blobs.*--yes/s,
  )
  assert.equal([(await fileRows(world)).length, await erasureRecords(world)], [2, []])

  assert.is((await asSuperAdmin(world, 'hard-delete', file.slug, '--yes')).code, 0)
  assert.equal(blobFolders(world), [kept.slug])
  for (const table of await tableNames()) {
    const rows = await world.db.selectFrom(table).selectAll().execute()
    assert.ok(table === 'FounderFileJob' || rows.every((row) => row.FounderFileId !== file.id), table)
  }
  const actorId = world.superAdmin.admin.id
  assert.equal(await erasureRecords(world), [
    { command: 'hard-delete', actorId, fileId: file.id, fileNumber: 1, slug: file.slug, blobs: 4 },
  ])
  const next = ok(await signedIn(world.url, world.editor.admin).post('/admin/founder-files'))
  assert.is(next.fileNumber, 3)
})

test('a file that is not archived, or has leads, is refused', async (world) => {
  const file = await world.given.publishedFile()
  await world.given.lead(file)
  await world.runJobs()
  assert.match((await asSuperAdmin(world, 'hard-delete', file.slug, '--yes')).stderr, 'this one is published')
  ok(await world.editor.post(`${file.url}/archive`, acknowledged))
  await world.advance(400 * day)
  assert.match((await asSuperAdmin(world, 'hard-delete', file.slug, '--yes')).stderr, 'It has 1 lead.')
  assert.is((await fileRows(world)).length, 1)
})

test('when storage is down the rows go now, and the blobs when it returns', async (world) => {
  const file = await world.given.archivedFile()
  const kept = await world.given.completeDraft()
  await world.advance(365 * day)
  const blobs = { ...world.app.blobs, delete: () => Promise.reject(new Error('down')) }
  assert.is((await hardDelete({ ...world.app, blobs }, world.superAdmin.admin, file.id)).hasBlobsLeft, true)
  assert.is(blobFolders(world).length, 2)
  await world.runJobs()
  assert.equal(blobFolders(world), [kept.slug])
})

test('only an active Super Admin may, and a slip of the hand is explained', async (world) => {
  const file = await world.given.draft()
  assert.is((await failureOf(hardDelete(world.app, world.lead.admin, file.id))).code, 'FORBIDDEN')
  async function refuses(args, cause) {
    const { code, stderr } = await runCommand(['hard-delete', ...args], world.env)
    assert.is(code, 1)
    assert.match(stderr, cause)
  }
  const { id, email } = world.superAdmin.admin
  await refuses([file.slug, '--yes'], '--as SUPER_ADMIN_EMAIL')
  await refuses(['--as', email], 'exactly one SLUG')
  await refuses(['no-such-file', '--as', email.toUpperCase()], 'No file has the slug')
  await refuses([file.slug, '--as', world.lead.admin.email], 'not the account of an active Super Admin')
  await world.db.updateTable('AdminUser').set({ IsActive: false }).where('Id', '=', id).execute()
  await refuses([file.slug, '--as', email], 'not the account of an active Super Admin')
})

test.run()
