// Kills the built server at random moments while people work, then checks that nothing acknowledged was lost.
import { setTimeout as pause } from 'node:timers/promises'
import { parseArgs } from 'node:util'
import fc from 'fast-check'
import { openApp } from '../../src/cli/open-app.ts'
import { readSettings } from '../../src/cli/settings.ts'
import { createClient } from '../support/client.js'
import { ok } from '../support/given.js'
import { install, signIn } from '../support/installation.js'
import { startProgram } from '../support/program.js'
import { startReceiver } from '../support/receiver.js'
import { startSmtp } from '../support/smtp.js'
import { lostChanges, lostLeads, missingBlobs, wrongBlobs } from './checks.js'
import { edit, keepSaving, newPromises, visit } from './work.js'

const options = {
  kills: { type: 'string', default: '100' },
  seed: { type: 'string', default: String(Date.now() % 1e6) },
}
const [kills, seed] = ['kills', 'seed'].map((name) => Number(parseArgs({ options }).values[name]))

/** Each actor has a stream of its own, so that a seed gives the same choices however they interleave. */
function randomStream(actor) {
  const numbers = fc.sample(fc.noBias(fc.nat(999_999)), { seed: seed + actor, numRuns: 5000 })
  let next = 0
  return () => numbers[next++ % numbers.length] / 1e6
}

async function inspect(env, check) {
  const { app, close } = await openApp(readSettings(env))
  return check(app).finally(close)
}

const [smtp, crm] = await Promise.all([startSmtp(), startReceiver()])
// Test mode lifts the rate limits, and its clock runs free until it is fixed.
const settings = {
  TEST_MODE: '1',
  LOG_LEVEL: 'silent',
  SMTP_URL: smtp.url,
  CRM_WEBHOOK_URL: crm.url,
  CRM_WEBHOOK_SECRET: crm.secret,
}
const { env, remove } = await install(settings, ['--files', '3'])
let server = await startProgram(env)
env.PORT = new URL(server.url).port

const promises = newPromises()
try {
  const [admin, visitor] = [await signIn(server.url), createClient(server.url)]
  const slugs = ok(await admin.get('/admin/founder-files'))
    .items.filter((file) => file.isGated !== false)
    .map((file) => file.slug)
  const done = new AbortController()
  const people = [
    ...[1, 2, 3].map((n) => edit(admin, promises, randomStream(n), done.signal)),
    keepSaving(admin, promises, randomStream(6), done.signal),
    ...[4, 5].map((n) => visit(visitor, promises, slugs, randomStream(n), done.signal)),
  ]

  const random = randomStream(0)
  for (let kill = 1; kill <= kills; kill++) {
    // The wait starts from the first save, or on a slow machine the kill would always come before any work.
    const before = promises.saves.length
    for (let wait = 0; wait < 600 && promises.saves.length === before; wait++) await pause(50)
    await pause(random() * 3000)
    await server.stop('SIGKILL')
    promises.faults.push(...(await inspect(env, missingBlobs)))
    server = await startProgram(env)
    if (kill % 10 === 0) console.error(`${kill} kills`)
  }
  done.abort()
  await Promise.all(people)

  // A day on, every back-off has ended. The run also waits out the leases of the killed processes.
  ok(await visitor.post('/test/clock', { now: new Date(Date.now() + 86_400_000).toISOString() }))
  ok(await visitor.post('/test/jobs/run'))
  await server.stop()

  const received = {
    mailed: new Set(smtp.mails.map((mail) => mail.recipient)),
    handedOver: JSON.stringify(crm.accepted),
  }
  for (const check of [lostChanges, wrongBlobs, lostLeads])
    promises.faults.push(...(await inspect(env, (app) => check(app, promises, received))))
} finally {
  await Promise.all([server.stop('SIGKILL'), smtp.close(), crm.close()])
  remove()
}

const { saves, uploads, leads, faults } = promises
if (saves.length === 0 || leads.length === 0)
  faults.push('No work was acknowledged, so the run proves nothing.')
const repeats = smtp.mails.length - new Set(smtp.mails.map((mail) => mail.messageId)).size
console.log([...new Set(faults)].join('\n'))
console.log(
  `Seed ${seed}, ${kills} kills: ${saves.length} changes, ${uploads.length} uploads and ${leads.length} leads acknowledged; ${repeats} emails repeated; ${faults.length} faults.`,
)
process.exit(faults.length === 0 ? 0 : 1)
