import { rmSync, statfsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import * as assert from 'uvu/assert'
import { checks } from '../../src/cli/checks.ts'
import { migrationScript } from '../../src/db/mssql/script.ts'
import { storedUploads } from '../../src/db/uploads/upload-paths.ts'
import { hour } from '../../src/domain/time.ts'
import { pagePath } from '../../src/services/blobs/ledger-pages.ts'
import { diskSpace } from '../../src/services/disk-space.ts'
import { enrol } from '../support/access.js'
import { ok } from '../support/given.js'
import { runCommand } from '../support/program.js'
import { startSmtp } from '../support/smtp.js'
import { worldSuite } from '../support/world.js'

const test = worldSuite('doctor and migrate')
const controller = {
  organisation: 'Example Ventures',
  postalAddress: '1 Example Street',
  privacyEmail: 'privacy@example.com',
}

test('doctor passes a sound installation, and names each missing or cut-off blob', async (world) => {
  await world.given.publishedFile()
  ok(await world.superAdmin.patch('/admin/site', controller))
  const sound = await runCommand(['doctor'], world.env)
  assert.is(sound.code, 0)
  assert.match(
    sound.stdout,
    /^ok +database.*\nok +storage.*\nok +blobs +4 blobs.*\nok +mail.*\n\w+ +disk .* free.*\nok +ledger.*\n$/,
  )

  const [gone, cut] = await storedUploads(world.db)
  rmSync(join(world.dataDir, 'blobs', gone.path))
  writeFileSync(join(world.dataDir, 'blobs', cut.path), 'abc')
  const { code, stdout } = await runCommand(['doctor'], world.env)
  assert.is(code, 1)
  assert.match(stdout, `FAIL  blobs     ${gone.path} is missing.`)
  assert.match(stdout, `${cut.path} has 3 bytes, and should have ${cut.sizeBytes}.`)
})

test('doctor reports every service that is down, not just the first', async (world) => {
  const smtp = await startSmtp()
  world.defer(smtp.close)
  smtp.down()
  writeFileSync(join(world.dataDir, 'blobs'), 'not a folder')
  // The stand-in mail server hangs up on every caller, so it serves as a dead database too.
  const DATABASE_URL = `mssql://app:hunter2@${new URL(smtp.url).host}/files?encrypt=false`
  const env = { ...world.env, SMTP_URL: smtp.url, DATABASE_URL, SERVICE_TIMEOUT_MS: '2000' }
  const { code, stdout, stderr } = await runCommand(['doctor'], env)
  assert.equal([code, stderr], [1, '3 checks failed.\n'])
  assert.not.match(stdout, 'hunter2')
})

test('doctor does not migrate; migrate does, once', async (world) => {
  const env = { DATA_DIR: join(world.dataDir, 'new') }
  assert.match((await runCommand(['doctor'], env)).stdout, /FAIL +database +There is no installation/)
  assert.match((await runCommand(['migrate'], env)).stdout, 'Applied 001-system.')
  assert.is((await runCommand(['migrate'], env)).stdout, 'The schema is up to date.\n')
  assert.is((await runCommand(['doctor'], env)).code, 0)
})

test('migrate --sql prints the script alone, and needs no settings', async () => {
  const { code, stdout } = await runCommand(['migrate', '--sql'], { NODE_ENV: 'production' })
  assert.equal([code, stdout], [0, await migrationScript()])
})

test('doctor warns of a near miss, a backlog and a missing controller, and still passes', async (world) => {
  await world.given.lead(await world.given.publishedFile())
  ok(await world.superAdmin.patch('/admin/site', { organisation: 'Example Ventures' }))
  await world.advance(hour)
  const { code, stdout, stderr } = await runCommand(['doctor'], {
    ...world.env,
    SMTP_URI: 'smtp://a:hunter2@b',
  })
  assert.equal([code, stderr], [0, ''])
  assert.match(stdout, /^warn +settings +"SMTP_URI" is not a setting.* SMTP_URL\?$/m)
  assert.match(stdout, /^warn +outbox /m)
  assert.match(stdout, 'Email to a lead')
  assert.match(
    stdout,
    /^warn +privacy +The controller is not set.*: Postal address, Privacy contact email\.$/m,
  )
  assert.not.match(stdout, 'hunter2')
})

test('doctor warns before the disk is full', async ({ app, dataDir }) => {
  const { blocks, bsize } = statfsSync(dataDir)
  assert.is((await app.disk()).sizeBytes, blocks * bsize)
  assert.is((await diskSpace(join(dataDir, 'not/made/yet'))).sizeBytes, blocks * bsize)

  const finding = (free, size) =>
    checks.disk({ disk: async () => ({ freeBytes: free * 1e9, sizeBytes: size * 1e9 }) })
  assert.is(await finding(5, 50), '5 GB of 50 GB free')
  assert.match((await finding(4.9, 50)).warning, 'Only 4.9 GB of 50 GB free')
  assert.match((await finding(0.4, 2)).warning, 'Only 400 MB of 2 GB free')
  assert.is(await finding(10, 2000), '10 GB of 2,000 GB free')
})

test('doctor says when a changed secret leaves stored keys unreadable', async ({ env, editor }) => {
  await enrol(editor)
  const changed = { ...env, APP_SECRET: 'another secret, which is long enough too' }
  assert.match(
    (await runCommand(['doctor'], changed)).stdout,
    /^warn +secret +1 authenticator key and 0 webhook/m,
  )
  assert.not.match(
    (await runCommand(['doctor'], { ...changed, APP_SECRET_PREVIOUS: env.APP_SECRET })).stdout,
    'secret',
  )
})

test('doctor fails when a page of the ledger is missing', async ({ app, env }) => {
  await app.blobs.create(pagePath(2), Buffer.from('[]'), 'application/json')
  const { code, stdout } = await runCommand(['doctor'], env)
  assert.is(code, 1)
  assert.match(stdout, `FAIL  ledger    ${pagePath(1)} is missing.`)
})

test.run()
