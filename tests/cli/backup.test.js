import { randomUUID } from 'node:crypto'
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import * as assert from 'uvu/assert'
import { eraseLead } from '../../src/actions/leads/erase-lead.ts'
import { withdrawConsent } from '../../src/actions/leads/withdraw-consent.ts'
import { storedUploads } from '../../src/db/uploads/upload-paths.ts'
import { diskStore } from '../../src/services/blobs/disk.ts'
import { writePage } from '../../src/services/blobs/ledger-pages.ts'
import { consentingLead, outage, watchLedger } from '../support/erasure.js'
import { fixtureBytes, ok } from '../support/given.js'
import { runCommand, startProgram } from '../support/program.js'
import { rowsOf, using, withReleasedData } from '../support/released-data.js'
import { placesHolding } from '../support/search-data.js'
import { bearing, scriptOf } from '../support/tokens.js'
import { signedIn, worldSuite } from '../support/world.js'

// These commands are for the embedded mode, so they run on SQLite whatever the rest of the suite runs on.
const test = worldSuite('backup and restore', { env: { DATABASE_URL: '' } })

function elsewhere(world) {
  const root = mkdtempSync(join(tmpdir(), 'founder-files-'))
  world.defer(() => rmSync(root, { recursive: true }))
  return { folder: join(root, 'my backup'), target: { ...world.env, DATA_DIR: join(root, 'data') } }
}

async function succeeds(args, env) {
  const { code, stdout, stderr } = await runCommand(args, env)
  assert.is(code, 0, stdout + stderr)
  return stderr
}

async function refuses(args, env, cause) {
  const { code, stderr } = await runCommand(args, env)
  assert.is(code, 1)
  assert.match(stderr, cause)
}

test('a backup taken while editors rename and upload and visitors download restores, and doctor passes', async (world) => {
  const { folder, target } = elsewhere(world)
  const [live, draft, bytes] = [
    await world.given.publishedFile(),
    await world.given.completeDraft(),
    await fixtureBytes(),
  ]
  await world.given.lead(live)
  const { token } = await scriptOf(world, world.editor)
  world.outbox.start()

  let isBusy = true
  const keep = async (work) => {
    for (let n = 0; isBusy; n++) await work(n)
  }
  const load = Promise.all([
    keep(async (n) => ok(await world.editor.patch(draft.url, { slug: `renamed-${n}` }))),
    keep(async (n) =>
      ok(await world.otherEditor.upload(`${draft.url}/pdf/${['en', 'ar', 'fr'][n % 3]}`, bytes.fr)),
    ),
    keep((n) => world.given.lead(live, { email: `visitor-${n}@example.org` })),
  ])
  try {
    await Promise.race([load, succeeds(['backup', folder], world.env)])
  } finally {
    isBusy = false
    await load
  }

  assert.match(await succeeds(['restore', folder], target), 'The backup holds 1 token.')
  await succeeds(['doctor'], target)
  const server = await startProgram(target)
  world.defer(server.stop)
  ok(await bearing(server.url, token.token).get(draft.url))
  const editor = signedIn(server.url, world.editor.admin)
  assert.ok(ok(await editor.get(draft.url)).revision > draft.revision, 'the load was under way')
  assert.ok(ok(await editor.get(`${live.url}/leads`)).total > 1)
  const { location } = await editor.page(`${live.url}/pdf/ar/v1`)
  assert.ok((await editor.page(location)).bytes.equals(bytes.ar))
  await refuses(['restore', folder, '--replace'], target, 'A server is using')
})

test('restore replaces an installation only when told to, and never with a damaged backup', async (world) => {
  const { folder, target } = elsewhere(world)
  await world.given.completeDraft()
  await succeeds(['backup', folder], world.env)
  await succeeds(['migrate'], target)
  await refuses(['restore', folder], target, 'Add --replace')
  writeFileSync(join(target.DATA_DIR, 'founder-files.sqlite'), 'a database that is past saving'.repeat(200))
  await succeeds(['restore', folder, '--replace'], target)

  const [{ path }] = await storedUploads(world.db)
  writeFileSync(join(folder, 'blobs', path), 'rot')
  await refuses(['restore', folder, '--replace'], target, `blobs/${path} is missing or damaged`)
  assert.equal(readdirSync(target.DATA_DIR).sort(), ['blobs', 'founder-files.sqlite'])
  await succeeds(['doctor'], target)
})

test('logos and the generated secret travel with the backup, and doctor notices a lost logo', async (world) => {
  const { folder, target } = elsewhere(world)
  const { id } = await world.given.sponsor()
  const { logoUrl } = ok(await world.lead.upload(`/admin/sponsors/${id}/logo`, (await fixtureBytes()).cover))
  await succeeds(['backup', folder], { ...world.env, APP_SECRET: '' })
  await succeeds(['restore', folder], { ...target, APP_SECRET: '' })
  const secretIn = (env) => readFileSync(join(env.DATA_DIR, 'secret.key'), 'utf8')
  assert.is(secretIn(target), secretIn(world.env))

  rmSync(join(target.DATA_DIR, 'blobs', logoUrl))
  assert.match((await runCommand(['doctor'], target)).stdout, `${logoUrl.slice(1)} is missing`)
})

test('a blob that was already lost is named, and the rest is still saved', async (world) => {
  const { folder } = elsewhere(world)
  await world.given.completeDraft()
  const [{ path }] = await storedUploads(world.db)
  rmSync(join(world.dataDir, 'blobs', path))
  await refuses(['backup', folder], world.env, path)
  assert.ok(existsSync(join(folder, 'backup.json')))
})

test('a wrong path or mode is refused with its cause', async (world) => {
  const { folder, target } = elsewhere(world)
  await refuses(['backup'], world.env, 'exactly one PATH')
  await refuses(['backup', join(world.dataDir, 'copy')], world.env, 'outside DATA_DIR')
  await refuses(['backup', folder], target, 'There is no installation')
  await refuses(
    ['backup', folder],
    { ...world.env, DATABASE_URL: 'mssql://a:b@127.0.0.1/c' },
    'its own tools',
  )
  await refuses(['restore', folder], target, 'not a finished backup')
  await succeeds(['backup', folder], world.env)
  await refuses(['backup', folder], world.env, 'is not empty')
})

test('a restore finds the newer ledger by itself, takes it by --ledger, keeps it, and warns without one', async (world) => {
  const { folder, target } = elsewhere(world)
  const file = await world.given.publishedFile()
  await consentingLead(world, file, 'erased@example.org')
  const [left, late] = [
    await consentingLead(world, file, 'left@example.org'),
    await consentingLead(world, file, 'late@example.org'),
  ]
  await world.runJobs()
  await succeeds(['backup', folder], world.env)
  await eraseLead(world.app, world.superAdmin.admin, 'erased@example.org')
  await withdrawConsent(world.app, left)
  watchLedger(world.app).fault = outage
  await withdrawConsent(world.app, late)

  async function assertRestored(args, { DATA_DIR: dataDir }, withdrawals) {
    const { stdout, stderr } = await runCommand(['restore', folder, ...args], {
      ...target,
      DATA_DIR: dataDir,
    })
    assert.equal([stderr, /Applied (\d) later changes/.exec(stdout)?.[1]], ['', String(withdrawals + 1)])
    await using({ databaseUrl: null, dataDir }, async ({ db }) => {
      const leads = await db.selectFrom('DownloadLead').select('WithdrawnAt').execute()
      assert.is(leads.filter((lead) => lead.WithdrawnAt).length, withdrawals)
      assert.equal(await placesHolding({ db, dataDir }, 'erased@example.org'), [])
    })
  }
  await assertRestored([], target, 2)

  const manifest = JSON.parse(readFileSync(join(folder, 'backup.json'), 'utf8'))
  writeFileSync(join(folder, 'backup.json'), JSON.stringify({ ...manifest, dataDir: `${folder} lost` }))
  const [other, saved] = [elsewhere(world).target, elsewhere(world).folder]
  await refuses(['restore', folder, '--ledger', saved], other, 'holds no ledger')
  assert.match((await runCommand(['restore', folder], other)).stderr, /no ledger was found.*--ledger/)
  const fromItself = await runCommand(['restore', folder, '--replace', '--ledger', folder], other)
  assert.match(fromItself.stderr, 'ledger ends when that backup was taken')
  const pagesIn = (dataDir) => join(dataDir, 'blobs', 'ledger')
  cpSync(pagesIn(world.dataDir), pagesIn(saved), { recursive: true })
  await assertRestored(['--replace', '--ledger', saved], other, 1)

  cpSync(pagesIn(saved), pagesIn(other.DATA_DIR), { recursive: true })
  writeFileSync(join(other.DATA_DIR, 'founder-files.sqlite'), 'a database that is past saving'.repeat(200))
  await assertRestored(['--replace'], other, 1)
  assert.equal(readdirSync(pagesIn(other.DATA_DIR)), readdirSync(pagesIn(saved)))
})

test('a ledger of another installation is refused or not counted, and one of unknown origin gets a warning', async (world) => {
  const [{ folder, target }, stranger, pages] = [
    elsewhere(world),
    elsewhere(world).target,
    elsewhere(world).folder,
  ]
  await succeeds(['backup', folder], world.env)
  await succeeds(['migrate'], stranger)
  await refuses(['restore', folder, '--ledger', stranger.DATA_DIR], target, 'belongs to another installation')
  assert.equal(readdirSync(target.DATA_DIR), [])

  const entry = { id: 'theirs', kind: 'withdrawal', at: world.app.clock.now(), leadIds: [randomUUID()] }
  await writePage(diskStore({ ...world.app.settings, dataDir: pages }), 1, [entry])
  assert.match(await succeeds(['restore', folder, '--ledger', pages], target), /^Warning: nothing shows/)
  assert.is(await succeeds(['restore', folder, '--replace', '--ledger', world.dataDir], target), '')

  // The disk was lost, and a server has made a new installation in the same place.
  const manifest = JSON.parse(readFileSync(join(folder, 'backup.json'), 'utf8'))
  writeFileSync(join(folder, 'backup.json'), JSON.stringify({ ...manifest, dataDir: stranger.DATA_DIR }))
  assert.match(await succeeds(['restore', folder, '--replace'], stranger), 'no ledger was found')
})

test('an earlier release’s installation is backed up as it is, and restores', (world) =>
  withReleasedData(1, async ({ dataDir }) => {
    const { folder, target } = elsewhere(world)
    const rowsIn = (dataDir) => using({ databaseUrl: null, dataDir }, rowsOf)
    const before = await rowsIn(dataDir)
    await succeeds(['backup', folder], { DATA_DIR: dataDir })
    assert.is(await succeeds(['restore', folder], target), '')
    await refuses(['restore', folder, '--replace', '--ledger', world.dataDir], target, 'another installation')
    assert.equal([await rowsIn(dataDir), await rowsIn(folder)], [before, before])
    assert.match((await runCommand(['doctor'], { DATA_DIR: dataDir })).stdout, /\d+ migrations to apply/)
    await succeeds(['doctor'], target)
  }))

test.run()
