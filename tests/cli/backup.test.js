import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import * as assert from 'uvu/assert'
import { storedUploads } from '../../src/db/uploads/upload-paths.ts'
import { fixtureBytes, ok } from '../support/given.js'
import { runCommand, startProgram } from '../support/program.js'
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

  await succeeds(['restore', folder], target)
  await succeeds(['doctor'], target)
  const server = await startProgram(target)
  world.defer(server.stop)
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

test.run()
