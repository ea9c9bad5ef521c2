import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { sql } from 'kysely'
import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { migrations } from '../../migrations/index.ts'
import { readMapping } from '../../src/db/adoption/mapping.ts'
import { runBesideArticles } from '../../src/db/adoption/statements.ts'
import { applyMapping } from '../../src/db/adoption/views.ts'
import { migrate } from '../../src/db/migrate.ts'
import { types } from '../../src/db/mssql/schema.ts'
import { migrationScript, statementsOf } from '../../src/db/mssql/script.ts'
import { listTerms } from '../../src/db/taxonomy/terms.ts'
import { documentedGrants, onArticles } from '../support/adoption.js'
import { idsOf, tidy, untidy } from '../support/articles-shapes.js'
import { failureOf } from '../support/bare-database.js'
import { migrationStatements, tableNames } from '../support/migration-statements.js'
import { runCommand } from '../support/program.js'
import { tsqlFaults } from '../support/tsql.js'

const test = suite('The adopt command')

/** Babelfish gives the names of columns in lower case. */
function assertSays(output, text) {
  if (process.env.TEST_DATABASE_URL) assert.match(output.toLowerCase(), text.toLowerCase())
  else assert.match(output, text)
}

async function assertRefused(articles, args, ...messages) {
  const { code, stderr } = await articles.command(args)
  assert.is(code, 1)
  for (const message of messages) assertSays(stderr, message)
  assert.not.match(stderr, '    at ')
}

test(
  'without --yes it shows the plan and changes nothing',
  onArticles(untidy, async (articles) => {
    const { code, stdout, stderr } = await articles.command([
      'adopt',
      '--map',
      'category.SLUG=code',
      'AdminUser.email=Login',
    ])
    assert.is(code, 0, stderr)
    for (const line of [
      'Category: 5 rows, 4 active\n  slug      Code, such as "funding"\n  nameEn    Title, such as "Funding"\n',
      '  nameFr    no column: English shows',
      '  isActive  deleted_at is NULL\n',
      'the id stands in for it: Funding again, No slug, Odd slug.',
      '  slug      url_slug, such as "early-stage"',
      '  name      FirstName + LastName, such as "Test editor"\n  isActive  IsDeleted is 0 or NULL\n',
      'Status is not read.',
      'cannot have an account: No address.',
      'none of them can be added: twin@example.com.',
      'Nothing has changed.',
    ])
      assertSays(stdout, line)
    assert.not.ok(await articles.isMigrated())
  }),
)

test(
  'until then, every other command says to run it',
  onArticles(tidy, async (articles) => {
    const env = { ...articles.env, PORT: '0' }
    const user = ['user', 'add', '--email', 'lead@example.com', '--role', 'editor', '--password-stdin']
    for (const args of [['migrate'], ['serve'], ['seed'], user, ['doctor']]) {
      const { code, stdout, stderr } = await runCommand(args, env)
      assert.is(code, 1)
      assert.match(stdout + stderr, /already has Category, Topic and AdminUser.*run: founder-files adopt\n/)
      assert.not.match(stderr, '    at ')
    }
    assert.not.ok(await articles.isMigrated())
  }),
)

test(
  'a mapping that cannot work is refused with its cause',
  onArticles(untidy, async (articles) => {
    await assertRefused(
      articles,
      ['adopt', '--yes'],
      'Category needs a column for the slug. Name it with --map Category.slug=COLUMN. Its columns are: Id, Code, Title, deleted_at.',
      'AdminUser needs a column for the email.',
      'Nothing has changed.',
    )
    const refusals = {
      'Topic.nameAr=Arabic': 'Topic has no column "Arabic".',
      'Topic.slug=': 'Topic needs a column for the slug.',
      'Topic.email=x': 'Table.ours is one of: Category.slug,',
      'Category.slug=Title': '--map names Category.slug twice.',
      'AdminUser.name=IsDeleted': 'AdminUser.IsDeleted is of type bit, and name needs text.',
      'AdminUser.isActive=Status': '--map AdminUser.isActive=Status:VALUE',
    }
    for (const [pair, message] of Object.entries(refusals))
      await assertRefused(articles, ['adopt', ...untidy.map, '--map', pair, '--yes'], message)
    assert.not.ok(await articles.isMigrated())
  }),
)

test(
  'tables that our keys cannot point at are refused, all faults at once',
  onArticles(
    {
      columns: {
        Category: 'Id int primary key, Slug nvarchar(50)',
        AdminUser: 'Id uniqueidentifier, Email nvarchar(50)',
        AdminSession: 'Id int',
      },
    },
    async (articles) => {
      await assertRefused(
        articles,
        ['adopt', '--yes'],
        'Category.Id is of type int, and our keys need a GUID.',
        'There is no table Topic',
        'AdminUser.Id is not a primary or unique key',
        'already has a table AdminSession',
      )
      assert.not.ok(await articles.isMigrated())
    },
  ),
)

test(
  'there is nothing to adopt in an empty database, or in an installation on its own',
  onArticles({ columns: {} }, async (articles) => {
    await assertRefused(articles, ['adopt', '--yes'], 'run: founder-files migrate')
    await migrate(articles)
    await assertRefused(articles, ['adopt', '--yes'], 'nothing to adopt')
    assert.is(await readMapping(articles.db), null)
  }),
)

test(
  'run again, it changes only what it is told to, and doctor notices a column that has gone',
  onArticles(untidy, async (articles) => {
    const { db, command } = articles
    assert.is((await command(['adopt', ...untidy.map, '--yes'])).code, 0)
    assert.is((await command(['migrate'])).stdout, 'The schema is up to date.\n')
    await sql`alter table Category add Francais nvarchar(80)`.execute(db)
    await articles.change('Category', idsOf(untidy).funding, { Francais: 'Financement' })
    await articles.change('AdminUser', idsOf(untidy).lead, { Status: "It's on" })
    const french = async () =>
      (await listTerms(db, 'Category')).find(({ slug }) => slug === 'funding').names.fr

    const map = [
      '--map',
      'Category.nameFr=Francais',
      '--map',
      "AdminUser.isActive=not:IsDeleted+Status:it's ON",
    ]
    const { stdout } = await command(['adopt', ...map])
    assert.equal(stdout.match(/\w+(?= .*\(changed\))/g).slice(0, 1), ['nameFr'])
    assert.match(stdout, 'AdminUser: 11 rows, 1 active')
    assert.is(await french(), 'Funding')
    assert.is((await command(['adopt', ...map, '--yes'])).code, 0)
    assert.is(await french(), 'Financement')
    const active = await db
      .selectFrom('FounderFilePersonView')
      .select('Email')
      .where('IsActive', '=', 1)
      .execute()
    assert.equal(active, [{ Email: 'lead@example.com' }])

    await sql`drop view FounderFileCategoryView`.execute(db)
    await sql`alter table Category drop column Francais`.execute(db)
    assert.match(
      (await command(['doctor'])).stdout,
      /FAIL +database +Category has no column "Francais".*run adopt again/is,
    )
    await assertRefused(articles, ['adopt', '--yes'], '--map Category.nameFr=COLUMN')
    assert.is((await command(['adopt', '--map', 'Category.nameFr=', '--yes'])).code, 0)
    assert.is((await command(['doctor'])).code, 0)

    const mapping = await readMapping(db)
    const views = await statementsOf((db) => applyMapping(db, types, mapping))
    assert.equal([...views, await migrationScript(mapping)].flatMap(tsqlFaults), [])
  }),
)

if (process.env.TEST_DATABASE_URL) {
  test(
    'a DBA adopts with the script of adopt, and upgrades with that of migrate',
    onArticles(untidy, async (articles) => {
      const { db, command } = articles
      const before = await articles.snapshot()
      const upgrade = sql.raw(await migrationScript())
      const { db: other } = await articles.open()
      assert.match((await failureOf(upgrade.execute(other.withoutPlugins()))).message, 'adopt --sql')
      await other.destroy()
      const script = sql.raw((await command(['adopt', ...untidy.map, '--sql'])).stdout)
      assert.not.ok(await articles.isMigrated())
      for (const each of [script, script, upgrade]) await each.execute(db)
      assert.is((await command(['doctor'])).code, 0)
      assert.is((await listTerms(db, 'Category')).length, 4)
      assert.equal(await articles.snapshot(), before)
    }),
  )
} else {
  test(
    'SQLite ids that are not GUIDs are refused',
    onArticles({ ...tidy, rows: { Topic: [{ Id: 'seven', Slug: 'a' }] } }, (articles) =>
      assertRefused(articles, ['adopt', '--yes'], 'Topic.Id holds "seven"'),
    ),
  )
}

// The script of `migrate --sql` serves both arrangements only while this list does not grow.
test('only the statements that make the three tables and their views are left out', async () => {
  const kept = await statementsOf(async (db) => {
    for (const up of Object.values(migrations)) await runBesideArticles(db, (on) => up(on, types))
  })
  const leftOut = (await migrationStatements()).filter((statement) => !kept.includes(statement))
  assert.equal(
    leftOut.map((statement) => /^\w+ \w+ "\w+"/.exec(statement)[0]),
    [
      'create table "AdminUser"',
      'create table "Category"',
      'insert into "Category"',
      'create table "Topic"',
      'insert into "Topic"',
      'create view "FounderFileCategoryView"',
      'create view "FounderFileTopicView"',
      'create view "FounderFileAccountView"',
    ],
  )
  assert.equal(
    kept.filter((statement) => /(?<!references )"(Category|Topic|AdminUser)"/.test(statement)),
    [],
  )
})

test('the documented grants cover every table', async () => {
  const others = (await tableNames()).filter((name) => !name.startsWith('FounderFile'))
  assert.equal(
    others.filter((name) => !new RegExp(`'${name}'|on ${name} `).test(documentedGrants)),
    [],
  )
})

test('no query reads the three tables except through the views', () => {
  const direct = /(selectFrom|Join)\(\s*'(Category|Topic|AdminUser)\b/
  assert.match("db.innerJoin('AdminUser as actor', 'actor.Id', 'ActorId')", direct)
  // `move` copies the tables themselves, and only from an installation on its own.
  const files = readdirSync('src', { recursive: true }).filter(
    (file) => file.endsWith('.ts') && !file.startsWith(join('cli', 'move')),
  )
  assert.equal(
    files.filter((file) => direct.test(readFileSync(join('src', file), 'utf8'))),
    [],
  )
})

test.run()
