// Kills the built server at random moments while people work, then checks that nothing was lost or done twice.
// With TEST_DATABASE_URL it runs two servers, through a relay that also cuts their connections to the database.
import { setTimeout as pause } from 'node:timers/promises'
import { parseArgs } from 'node:util'
import fc from 'fast-check'
import { openApp } from '../../src/cli/open-app.ts'
import { readSettings } from '../../src/cli/settings.ts'
import { lostLeaseError } from '../../src/domain/outbox/causes.ts'
import { ok } from '../support/given.js'
import { install } from '../support/installation.js'
import { startReceiver } from '../support/receiver.js'
import { startSmtp } from '../support/smtp.js'
import { startRelay } from '../support/tds-relay.js'
import { finalChecks, missingBlobs, unfinishedJobs } from './checks.js'
import { serversOf } from './servers.js'
import { addSponsors, circulate, edit, keepSaving, keepUploading, newPromises, visit } from './work.js'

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

const tds = process.env.TEST_DATABASE_URL && (await import('../support/tds-databases.js'))
const DATABASE_URL = tds ? await tds.blankDatabase() : ''
const relay = tds && (await startRelay(DATABASE_URL))
const [smtp, crm, listener] = await Promise.all([startSmtp(), startReceiver(), startReceiver()])
// Test mode lifts the rate limits, and its clock runs free until it is fixed.
const settings = {
  TEST_MODE: '1',
  LOG_LEVEL: 'silent',
  DATABASE_URL,
  // Every restart opens its connections anew, which is slow on a test server.
  DATABASE_POOL_SIZE: '3',
  APP_SECRET: 'the secret of an installation that is only for the soak',
  SMTP_URL: smtp.url,
  CRM_WEBHOOK_URL: crm.url,
  CRM_WEBHOOK_SECRET: crm.secret,
  EVENT_WEBHOOK_URL: listener.url,
  EVENT_WEBHOOK_SECRET: listener.secret,
}
const { env, remove } = await install(settings, ['--files', '6'])
const servers = serversOf(relay ? { ...env, DATABASE_URL: relay.url } : env, relay ? 2 : 1, randomStream(7))
const { admin, visitor } = servers
const promises = newPromises()
let retried = 0

/** Looks at the installation directly, and not through the relay. */
async function inspect(look) {
  const { app, close } = await openApp(readSettings(env))
  return look(app).finally(close)
}

async function newestAuditRow({ db }) {
  const query = db.selectFrom('FounderFileAuditLog').select((eb) => eb.fn.max('Id').as('Id'))
  return (await query.executeTakeFirstOrThrow()).Id
}

/** Ends the leases of dead processes. Left to run out, each would stop its work for about eight kills. */
async function endLeases({ db }) {
  const LeaseUntil = new Date(0).toISOString()
  await db.updateTable('FounderFileJob').set({ LeaseUntil }).where('Status', '=', 'running').execute()
  await db.updateTable('FounderFileState').set({ Value: null }).where('Name', '=', 'storage-lease').execute()
}

/** The listener refuses some events, so that later ones could overtake them. The relay favours commits. */
function causeTrouble(random) {
  listener.answer = () => ({ status: random() < 0.03 ? 503 : 204 })
  const chance = { commit: 0.06, write: 0.01, other: 0.002 }
  if (relay) relay.cut = ({ kind }) => random() < chance[kind] && (random() < 0.7 ? 'after' : 'before')
  return () => {
    listener.answer = () => ({ status: 204 })
    if (relay) relay.cut = () => null
  }
}

async function oneMore(list) {
  const [before, deadline] = [list.length, Date.now() + 30_000]
  while (list.length === before && Date.now() < deadline) await pause(20)
}

async function killAndRestart(kill, random) {
  // On a slow machine, a fixed wait would put every kill before any work.
  await oneMore(promises.uploads.length === 0 ? promises.uploads : promises.saves)
  // Every sixth life is long enough for the PDF reader to start.
  await pause(random() * 700 + (kill % 6 === 0 ? 1500 : 0))
  await (random() < 0.25 ? servers.stopAll('SIGKILL') : servers.killOne())
  await inspect(async (app) => {
    promises.faults.push(...(await missingBlobs(app)))
    if (servers.areAllDead()) await endLeases(app)
  })
  await servers.startMissing()
}

/** A job that was under way at six kills in a row waits for a person. The soak presses Retry, as they would. */
async function retryFailed() {
  const { items } = ok(await admin.get('/admin/deliveries?status=failed'))
  for (const { kind, lastError } of items)
    if (lastError !== lostLeaseError) promises.faults.push(`A ${kind} failed: ${lastError}`)
  retried += ok(await admin.post('/admin/deliveries/retry', { all: true, status: 'failed' })).count
}

/** Each round moves the clock past every back-off. A run also waits out the leases that are left. */
async function finishJobs() {
  for (let round = 1; round <= 20 && (await inspect(unfinishedJobs)).length > 0; round++) {
    ok(await visitor.post('/test/clock', { now: new Date(Date.now() + round * 3_600_000).toISOString() }))
    await retryFailed()
    // With a long backlog the request times out, while the work goes on.
    await visitor.post('/test/jobs/run').catch(() => {})
  }
}

const done = new AbortController()
let secondsPerKill
try {
  promises.lastSampleRow = await inspect(newestAuditRow)
  await servers.startMissing()
  const files = ok(await admin.get('/admin/founder-files')).items.filter((file) => file.isGated !== false)
  const [circulating, slugs] = [files.slice(0, 3), files.slice(3).map((file) => file.slug)]
  const sponsors = await addSponsors(admin)
  const endTrouble = causeTrouble(randomStream(8))
  const people = [
    edit(admin, promises, randomStream(1), done.signal),
    keepUploading(admin, promises, randomStream(2), done.signal),
    circulate(admin, promises, { files: circulating, sponsors }, randomStream(3), done.signal),
    ...[4, 5].map((n) => visit(visitor, promises, slugs, randomStream(n), done.signal)),
    keepSaving(admin, promises, randomStream(6), done.signal),
  ]

  const [random, began] = [randomStream(0), performance.now()]
  for (let kill = 1; kill <= kills; kill++) {
    await killAndRestart(kill, random)
    if (kill % 10 === 0) console.error(`${kill} kills`)
  }
  secondsPerKill = ((performance.now() - began) / 1000 / kills).toFixed(1)
  done.abort()
  endTrouble()
  await Promise.all(people)
  await finishJobs()
  await servers.stopAll()

  const received = { mails: smtp.mails, handoffs: crm.accepted, events: listener.accepted }
  for (const check of finalChecks)
    promises.faults.push(...(await inspect((app) => check(app, promises, received))))
} finally {
  done.abort()
  await Promise.all([servers.stopAll('SIGKILL'), smtp.close(), crm.close(), listener.close()])
  if (relay) relay.close()
  if (tds) await tds.dropDatabases()
  remove()
}

const { files, saves, uploads, leads, faults } = promises
const distinct = (list, key) => new Set(list.map((item) => item[key])).size
const events = distinct(listener.accepted, 'id')
if ([saves.length, uploads.length, leads.length, events].includes(0))
  faults.push('Too little work was acknowledged, so the run proves nothing.')
const lostAnswers = relay ? relay.cuts.filter((cut) => /after (commit|write)/.test(cut)).length : 0
if (relay && lostAnswers === 0) faults.push('No commit was cut. Does TEST_DATABASE_URL have encrypt=false?')
const repeats = (list, key) => list.length - distinct(list, key)
const lines = [
  ...new Set(faults),
  `Seed ${seed}, ${kills} kills, ${secondsPerKill} seconds each.`,
  ...(relay ? [`${relay.cuts.length} connections cut, ${lostAnswers} between a commit and its answer.`] : []),
  `Acknowledged: ${files.length} files, ${saves.length} changes, ${uploads.length} uploads, ${leads.length} leads. Received: ${events} events.`,
  `Repeated under the same id: ${repeats(smtp.mails, 'messageId')} emails, ${repeats([...crm.accepted, ...listener.accepted], 'id')} webhooks.`,
  `${retried} jobs were retried after six lost leases.`,
  `${faults.length} faults.`,
]
console.log(lines.join('\n'))
process.exit(faults.length === 0 ? 0 : 1)
