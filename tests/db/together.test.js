import * as assert from 'uvu/assert'
import { prepared } from '../../src/db/query/prepared.ts'
import { together } from '../../src/db/query/together.ts'
import { unionOf } from '../../src/db/sqlite/union.ts'
import { transact } from '../../src/db/transact.ts'
import { titled } from '../support/given.js'
import { tripsOf } from '../support/trips.js'
import { worldSuite } from '../support/world.js'

const test = worldSuite('reading together')

const titles = prepared((db, { lang }) =>
  db.selectFrom('FounderFileLang').select('Title').where('Lang', '=', lang).orderBy('Title', 'desc'),
)

const reads = (lang, slug) => (db) => {
  const files = db.selectFrom('FounderFile as file')
  return [
    files.select(['Id', 'IsFeatured', 'CreatedAt', 'PublishedAt']).orderBy('FileNumber', 'desc').execute(),
    files.select('file.Slug as name').orderBy('name').limit(2).offset(1).execute(),
    files.select('Id').where('Slug', '=', slug).executeTakeFirst(),
    files.select('FileNumber').orderBy('file.Slug').limit(1).execute(),
    files.select((eb) => eb.fn.countAll().as('count')).executeTakeFirstOrThrow(),
    db.selectFrom('FounderFileAuditLog').select(['Id', 'ToValue']).orderBy('Id', 'desc').execute(),
    db.selectFrom('FounderFileCategoryView').select(['Slug', 'NameAr']).orderBy('NameEn').execute(),
    titles(db, { lang }),
  ]
}

test('gives each read the rows, order and types that it gets alone, in one statement', async ({
  db,
  given,
}) => {
  for (const title of ['Bravo guide', 'Delta guide', 'Alpha guide', 'Charlie guide'])
    await given.draft(titled(title))

  for (const read of [reads('en', 'alpha-guide'), reads('fr', 'nothing')]) {
    const alone = await Promise.all(read(db))
    assert.is((await tripsOf(async () => assert.equal(await together(db, read), alone))).length, 1)
    assert.equal(await transact(db, (trx) => together(trx, read)), alone)
  }
})

test('joins an outer call, and sends what follows a read in a later statement', async ({ db }) => {
  const slugs = (db) => db.selectFrom('FounderFileCategoryView').select('Slug').orderBy('Slug').execute()
  const twice = (db) => slugs(db).then(() => slugs(db))
  const trips = await tripsOf(() =>
    together(db, (db) => [twice(db), together(db, (db) => [slugs(db), twice(db)])]),
  )
  assert.is(trips.length, 2)
})

test('reads one by one what has too many parameters', async ({ db }) => {
  const numbers = Array.from({ length: 900 }, (_, number) => number)
  const long = (db) => db.selectFrom('FounderFile').select('Id').where('FileNumber', 'in', numbers).execute()
  assert.equal(await together(db, (db) => [long(db), long(db)]), [[], []])
})

test('a union for SQLite refuses unnamed columns', ({ db }) => {
  const all = db.selectFrom('FounderFile').selectAll().toOperationNode()
  assert.throws(() => unionOf([all, all]), /must name each/)
})

test.run()
