import { rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import * as assert from 'uvu/assert'
import { migrationScript } from '../../src/db/mssql/script.ts'
import { storedUploads } from '../../src/db/uploads/upload-paths.ts'
import { runCommand } from '../support/program.js'
import { startSmtp } from '../support/smtp.js'
import { worldSuite } from '../support/world.js'

const test = worldSuite('doctor and migrate')

test('doctor passes a sound installation, and names each missing or cut-off blob', async (world) => {
  await world.given.publishedFile()
  const sound = await runCommand(['doctor'], world.env)
  assert.is(sound.code, 0)
  assert.match(sound.stdout, /^ok +database.*\nok +storage.*\nok +blobs +4 blobs.*\nok +mail.*\n$/)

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
  assert.equal([code, stderr], [1, '4 checks failed.\n'])
  assert.not.match(stdout, 'hunter2')
})

test('doctor does not migrate; migrate does, once', async (world) => {
  const env = { DATA_DIR: join(world.dataDir, 'new') }
  assert.match((await runCommand(['doctor'], env)).stdout, /FAIL +database +\d+ migrations to apply/)
  assert.match((await runCommand(['migrate'], env)).stdout, 'Applied 001-system.')
  assert.is((await runCommand(['migrate'], env)).stdout, 'The schema is up to date.\n')
  assert.is((await runCommand(['doctor'], env)).code, 0)
})

test('migrate --sql prints the script alone, and needs no settings', async () => {
  const { code, stdout } = await runCommand(['migrate', '--sql'], { NODE_ENV: 'production' })
  assert.equal([code, stdout], [0, await migrationScript()])
})

test.run()
