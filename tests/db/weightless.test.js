import { OperationNodeTransformer, sql } from 'kysely'
import * as assert from 'uvu/assert'
import { findAdminByEmail, isEmailTaken } from '../../src/db/accounts/admins.ts'
import { TsqlCompiler } from '../../src/db/mssql/compiler.ts'
import { contains } from '../../src/db/query/like.ts'
import { typedLike } from '../../src/db/query/typed-like.ts'
import { signIn } from '../support/access.js'
import { ok } from '../support/given.js'
import { worldSuite } from '../support/world.js'

const test = worldSuite('Characters that SQL Server gives no weight')
const weightless = ['\u3400', '\u1900', '\u{20000}']

class WithoutWeightless extends OperationNodeTransformer {
  transformPrimitiveValueList(node) {
    return { ...node, values: node.values.map((value) => value.replaceAll(weightless[0], '')) }
  }
}

/** Makes any engine compare a list of values as SQL Server does. */
const likeSqlServer = {
  transformQuery: ({ node }) => new WithoutWeightless().transformNode(node),
  transformResult: async ({ result }) => result,
}

test('an account has one spelling, so its limits cannot be sidestepped', async (world) => {
  const db = world.db.withPlugin(likeSqlServer)
  const padded = `editor${weightless[0]}@example.com`
  assert.is(await isEmailTaken(db, padded), true)
  assert.is(await findAdminByEmail(db, padded), null)
  assert.is((await findAdminByEmail(db, ' Editor@example.com')).id, world.editor.admin.id)

  // These two are equal in the collations of both SQL Server and Babelfish.
  const invite = (email) =>
    world.superAdmin.post('/admin/accounts', { email, name: 'Invited', role: 'editor' })
  ok(await invite('strasse@example.com'))
  assert.is(await findAdminByEmail(world.db, 'straße@example.com'), null)
  assert.ok([201, 422].includes((await invite('straße@example.com')).status))
  for (const mark of weightless) assert.is((await signIn(world, `editor${mark}@example.com`)).status, 401)
})

test('a search for one finds only the texts that hold it', async ({ db, given, editor, visitor }) => {
  const file = await given.publishedFile()
  const [arabicWord] = file.langs.ar.title.split(' ')
  const found = async (q) => {
    const query = new URLSearchParams({ q })
    const lists = [
      await visitor.get(`/founder-files?${query}`),
      await editor.get(`/admin/founder-files?${query}`),
    ]
    return lists.map((list) => ok(list).total)
  }
  assert.equal(await found(arabicWord), [1, 1])
  for (const q of weightless) assert.equal(await found(q), [0, 0])

  for (const condition of [
    typedLike(sql.ref('Slug'), `%${weightless[0]}%`),
    contains('Slug', weightless[0]),
  ]) {
    const query = db.selectFrom('FounderFile').select('Id').where(condition)
    assert.match(
      new TsqlCompiler().compileQuery(query.toOperationNode()).sql,
      'collate Latin1_General_BIN2 like',
    )
  }
})

test.run()
