import { randomUUID } from 'node:crypto'
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { planAdoption } from '../../src/db/adoption/plan.ts'
import { adopt } from '../../src/db/migrate.ts'
import { codeFor, isSignedIn, signIn } from '../support/access.js'
import { onArticles } from '../support/adoption.js'
import { tidy } from '../support/articles-shapes.js'
import { failureOf } from '../support/bare-database.js'
import { fixtureBytes, ok } from '../support/given.js'
import { atInsert, filesIn, move, withFirstRelease } from '../support/move.js'
import { using } from '../support/released-data.js'
import { signedIn, withWorld } from '../support/world.js'

const tests = suite('move, beside Articles')

const person = (Email, IsActive = true) => ({ Id: randomUUID(), Email, FullName: Email, IsActive })
const term = (Slug) => ({ Id: randomUUID(), Slug })

/** Articles with a match for everything that the first release's data uses. */
const complete = {
  ...tidy,
  rows: {
    ...tidy.rows,
    Topic: [...tidy.rows.Topic, term('sample')],
    AdminUser: [
      ...tidy.rows.AdminUser,
      person('editor@example.com', false),
      person('OtherReviewer@example.com'),
    ],
  },
}

const test = (title, shape, work) =>
  tests(
    title,
    onArticles(shape, (articles) =>
      withFirstRelease(async ({ from, record }) => {
        const connection = { db: articles.db, dialect: articles.dialect }
        await adopt(connection, (await planAdoption(connection, new Map())).mapping)
        const to = { databaseUrl: articles.env.DATABASE_URL || null, dataDir: articles.env.DATA_DIR }
        await work({ articles, record, places: { from, to, azure: null } })
      }),
    ),
  )

test(
  'files, history, accounts and waiting jobs point at the rows of Articles, which stay as they were',
  complete,
  async ({ articles, record, places }) => {
    await using(places.from, ({ db }) =>
      db
        .updateTable('FounderFileJob')
        .set({ Status: 'waiting' })
        .where('Kind', '=', 'editorial-email')
        .execute(),
    )
    const [theirs, ours] = [await articles.snapshot(), filesIn(places.from.dataDir)]
    const plugins = [atInsert('AdminRecoveryCode', 1, () => assert.unreachable('The line went down.'))]
    assert.match((await failureOf(move(places, { plugins }))).message, 'The line went down.')
    const said = await move(places)
    assert.match(said, 'Copied AdminTotp: 1 row (1 already there).')
    assert.match(said, 'Left out: the category hiring,')
    assert.match(said, 'Left out: the account othereditor@example.com,')
    assert.match(await move(places), 'The target already holds every row.')
    assert.equal([await articles.snapshot(), filesIn(places.from.dataDir)], [theirs, ours])

    cpSync(join(places.from.dataDir, 'blobs'), join(places.to.dataDir, 'blobs'), { recursive: true })
    await withWorld({ env: articles.env, hasStaff: false }, async (world) => {
      const { visitor } = world
      const link = await visitor.get(record.links.ar.download.replace(record.url, world.url))
      assert.ok((await visitor.get(link.location)).bytes.equals((await fixtureBytes()).ar))
      assert.match((await visitor.page('/fr/founder-files/categories/funding')).text, 'Financement')

      const { client } = await signIn(world, 'otherreviewer@example.com')
      ok(await client.post('/admin/login/code', { code: codeFor(record.totpSecret, 1) }))
      assert.ok(await isSignedIn(client))
      assert.is((await signIn(world, 'outsider@example.com')).status, 401)

      const superAdmin = signedIn(world.url, { email: 'superadmin@example.com' })
      const history = Object.keys(record.answers).find((path) => path.endsWith('/history'))
      assert.is(ok(await superAdmin.get(history)).total, record.answers[history].total)
      await world.runJobs()
      assert.ok((await world.mail()).some(({ to }) => to === 'reviewer@example.com'))
      assert.equal(
        ok(await superAdmin.get('/admin/deliveries')).items.filter(({ status }) => status === 'failed'),
        [],
      )
    })
  },
)

const lacking = {
  ...tidy,
  rows: {
    Category: [term('news')],
    Topic: [term('sport')],
    AdminUser: [...tidy.rows.AdminUser, person('lead@example.com')],
  },
}

test('what is in use and has no single match is refused by name', lacking, async ({ articles, places }) => {
  const { message } = await failureOf(move(places))
  assert.equal(message.split('\n').slice(1).sort(), [
    '  the account lead@example.com is there more than once',
    '  the account otherreviewer@example.com is missing',
    '  the category funding is missing',
    '  the topic early-stage is missing',
    '  the topic sample is missing',
    'Nothing has changed.',
  ])
  assert.equal(await articles.db.selectFrom('FounderFileAccount').selectAll().execute(), [])
})

test('a secret that does not open the authenticators is refused', complete, async ({ places }) => {
  const { message } = await failureOf(
    move(places, { env: { APP_SECRET: 'another secret, also of enough length' } }),
  )
  assert.match(message, 'APP_SECRET does not open')
})

test('a source that has adopted tables itself is refused', complete, async ({ places }) => {
  await using(places.from, ({ db }) =>
    db.insertInto('FounderFileState').values({ Name: 'adoption', Value: '{}' }).execute(),
  )
  assert.match((await failureOf(move(places))).message, 'is not an installation on its own')
})

tests.run()
