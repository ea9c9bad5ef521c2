import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { migrations } from '../../migrations/index.ts'
import { migrate } from '../../src/db/migrate.ts'
import { codeFor, isSignedIn, signIn } from '../support/access.js'
import { fixtureBytes, ok } from '../support/given.js'
import { runCommand } from '../support/program.js'
import { rowsOf, using, withReleasedData } from '../support/released-data.js'
import { signedIn, withWorld } from '../support/world.js'

const test = suite('Data made by the first release')

/** `now` with only the keys that `then` has, since a later release may add some. */
function keysOf(then, now) {
  if (Array.isArray(now)) return now.map((item, place) => keysOf(then?.[place], item))
  if (!then || !now || typeof now !== 'object') return now
  return Object.fromEntries(Object.keys(then).map((key) => [key, keysOf(then[key], now[key])]))
}

/** A server may return a row that was updated in another place. */
async function sortedRows(connection) {
  const tables = await rowsOf(connection)
  for (const rows of Object.values(tables))
    rows.sort((one, other) => (JSON.stringify(one) < JSON.stringify(other) ? -1 : 1))
  return tables
}

const served = (work) => () =>
  withReleasedData(1, ({ dataDir, databaseUrl, record }) =>
    withWorld({ env: { DATA_DIR: dataDir, DATABASE_URL: databaseUrl ?? '' }, hasStaff: false }, (world) =>
      work({
        ...world,
        superAdmin: signedIn(world.url, { email: 'superadmin@example.com' }),
        record: JSON.parse(JSON.stringify(record).replaceAll(record.url, world.url)),
      }),
    ),
  )

test('the newer migrations keep every row as it was', () =>
  withReleasedData(1, (settings) =>
    using(settings, async (connection) => {
      const before = await sortedRows(connection)
      assert.is(before.FounderFileBillingAdjustment.length, 2)
      assert.equal(await migrate(connection), Object.keys(migrations).slice(12))
      assert.equal(keysOf(before, await sortedRows(connection)), before)
      assert.equal(await connection.dialect.findCorruption(connection.db), [])
    }),
  ))

test(
  'files, history, leads, accounts, sponsors, billing and deliveries read as they did',
  served(async ({ superAdmin, record }) => {
    assert.is(Object.keys(record.answers).length, 24)
    for (const [path, then] of Object.entries(record.answers))
      assert.equal(keysOf(then, ok(await superAdmin.get(path))), then, path)
  }),
)

test(
  'every upload is there, and the links already emailed give the PDFs that were promised',
  served(async ({ env, visitor, record }) => {
    const { code, stdout } = await runCommand(['doctor'], env)
    assert.is(code, 0, stdout)
    for (const [lang, { download, withdraw }] of Object.entries(record.links)) {
      const pdf = await visitor.get((await visitor.get(download)).location)
      assert.ok(pdf.bytes.equals((await fixtureBytes())[lang]), lang)
      assert.is(ok(await visitor.get(withdraw)).withdrawnAt !== null, lang === 'fr')
    }
  }),
)

test(
  'passwords, an authenticator and recovery codes still sign in, and a deactivated account does not',
  served(async (world) => {
    for (const code of [codeFor(world.record.totpSecret, 1), world.record.recoveryCodes[0]]) {
      const { client } = await signIn(world, 'otherreviewer@example.com')
      ok(await client.post('/admin/login/code', { code }))
      assert.ok(await isSignedIn(client))
    }
    assert.is((await signIn(world, 'othereditor@example.com')).status, 401)
  }),
)

test(
  'work that was under way goes on',
  served(async ({ superAdmin, visitor, db, runJobs, mail }) => {
    await runJobs()
    assert.is((await mail()).filter(({ to }) => to === 'waiting@example.org').length, 1)

    ok(await superAdmin.post('/admin/founder-files/sample-guide-under-review/approve'))
    assert.is((await visitor.page('/ar/founder-files/sample-guide-under-review')).status, 200)

    ok(await superAdmin.patch('/admin/founder-files/sample-guide-published', { sponsorId: null }))
    await db.deleteFrom('FounderFileSponsor').execute()
    assert.equal(
      ok(await superAdmin.get('/admin/billing')).items.map(({ id }) => id),
      [3, 2, 1],
    )
  }),
)

test(
  'a link already emailed leads to the person’s own page, which shows the words of that time',
  served(async ({ visitor, superAdmin, record }) => {
    const link = (await visitor.page(record.links.en.withdraw)).qc('my-data-link').getAttribute('href')
    const person = ok(await visitor.get(link))
    assert.is(person.downloads[0].agreedTo[0], 'Send me news and new guides from Founder Files by email.')
    assert.ok((await visitor.page(link)).qc('recipient'))
    assert.match((await superAdmin.page(`/admin/leads/${person.downloads[0].id}`)).text, person.email)
  }),
)

test.run()
