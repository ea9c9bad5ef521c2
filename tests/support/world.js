import { randomUUID } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { suite } from 'uvu'
import { startServer } from '../../src/cli/server.ts'
import { insertAdmin } from '../../src/db/accounts/admins.ts'
import { plus } from '../../src/domain/time.ts'
import { createOutbox } from '../../src/jobs/all.ts'
import { hashPassword } from '../../src/services/secrets/passwords.ts'
import { createClient } from './client.js'
import { freshDatabase, tsqlRecorder } from './database.js'
import { fixtures, ok } from './given.js'

export const password = 'a long test passphrase'
export const startOfTests = '2026-03-10T09:00:00.000Z'

const staff = {
  editor: ['editor', 'Test Editor'],
  otherEditor: ['editor', 'Second Editor'],
  reviewer: ['reviewer', 'Test Reviewer'],
  otherReviewer: ['reviewer', 'Second Reviewer'],
  lead: ['editorial-lead', 'Test Lead'],
  superAdmin: ['super-admin', 'Test Super Admin'],
}
const cheapHash = hashPassword(password, { logN: 4, r: 1, p: 1 })

/** A client that signs in before its first request. Its account is `client.admin`. */
export function signedIn(url, admin) {
  const signIn = async (send) =>
    ok(await send('POST', '/admin/login', { json: { email: admin.email, password } }))
  return Object.assign(createClient(url, signIn), { admin })
}

async function addStaff(app) {
  const admins = {}
  for (const [key, [role, name]] of Object.entries(staff)) {
    const email = `${key.toLowerCase()}@example.com`
    admins[key] = { id: randomUUID(), email, name, role, isActive: true, lang: 'en', timeZone: 'UTC' }
    await insertAdmin(app.db, admins[key], await cheapHash, startOfTests)
  }
  return admins
}

/**
 * A real server on loopback, in this process, with a database of its own and the clock fixed. Jobs run only
 * on `runJobs()`, and PDFs are drawn only on `drawPages()`.
 * `env` overrides settings; `hasStaff: false` leaves it with no account.
 */
export async function startWorld({ env: overrides = {}, hasStaff = true } = {}) {
  const dataDir = mkdtempSync(join(tmpdir(), 'founder-files-'))
  const { databaseUrl, release } = await freshDatabase(dataDir)
  const env = {
    PORT: '0',
    DATA_DIR: dataDir,
    DATABASE_URL: databaseUrl ?? '',
    TEST_MODE: '1',
    LOG_LEVEL: process.env.LOG_LEVEL ?? 'silent',
    APP_SECRET: 'a secret for tests alone, of enough length',
    ...overrides,
  }
  const kinds = new WeakMap()
  const listeners = new Set()
  const counter = {
    transformQuery({ node, queryId }) {
      kinds.set(queryId, node.kind)
      return node
    },
    async transformResult({ result, queryId }) {
      for (const statements of listeners) statements.push(kinds.get(queryId))
      return result
    },
  }
  const { app, web, outbox: fullOutbox, stop } = await startServer(env, [tsqlRecorder, counter])
  const outbox = createOutbox(app, { drawsPages: false })
  const url = `http://127.0.0.1:${app.settings.port}`
  const visitor = createClient(url)
  const admins = hasStaff ? await addStaff(app) : {}
  const cleanUps = [() => rmSync(dataDir, { recursive: true, force: true }), release, stop, outbox.stop]

  const world = {
    app,
    web,
    outbox,
    env,
    url,
    dataDir,
    visitor,
    db: app.db,
    ...Object.fromEntries(Object.entries(admins).map(([key, admin]) => [key, signedIn(url, admin)])),
    setClock: async (now) => ok(await visitor.post('/test/clock', { now })),
    advance: (milliseconds) => world.setClock(plus(app.clock.now(), milliseconds)),
    runJobs: () => outbox.runDue(),
    /** As `/test/jobs/run`: runs the jobs, and draws every PDF that waits. */
    drawPages: () => fullOutbox.runDue(),
    mail: async () => ok(await visitor.get('/test/mail')).items,
    events: async () => ok(await visitor.get('/test/events')).items,
    /** The kind of each statement that ran during `work`, such as `DeleteQueryNode`. */
    async statementsOf(work) {
      const statements = []
      listeners.add(statements)
      await work()
      listeners.delete(statements)
      return statements
    },
    countQueries: async (work) => (await world.statementsOf(work)).length,
    /** Runs before the world itself is stopped. */
    defer: (cleanUp) => cleanUps.push(cleanUp),
    async stop() {
      while (cleanUps.length > 0) await cleanUps.pop()()
    },
  }
  world.given = fixtures(world)
  if (app.settings.testMode) await world.setClock(startOfTests)
  return world
}

/** Runs `work` in a world of its own. */
export async function withWorld(options, work) {
  const world = await startWorld(options)
  try {
    return await work(world)
  } finally {
    await world.stop()
  }
}

/** A uvu suite whose tests each get a fresh world: `test(name, [options,] async (world) => …)`. */
export function worldSuite(name, suiteOptions = {}) {
  const tests = suite(name)
  const test = (title, ...rest) => {
    const [work, options] = rest.reverse()
    tests(title, () => withWorld({ ...suiteOptions, ...options }, work))
  }
  return Object.assign(test, { run: tests.run, skip: tests.skip, before: tests.before, after: tests.after })
}
