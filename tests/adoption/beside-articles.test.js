import { join } from 'node:path'
import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { setupLink } from '../../src/actions/accounts/setup-link.ts'
import { emailedLink, isSignedIn, newPassword, signIn } from '../support/access.js'
import { onAdopted } from '../support/adoption.js'
import { idsOf, tidy, untidy } from '../support/articles-shapes.js'
import { failureOf } from '../support/bare-database.js'
import { acknowledged, fixtureBytes, ok } from '../support/given.js'
import { runCommand } from '../support/program.js'
import { scriptOf } from '../support/tokens.js'
import { password } from '../support/world.js'

const test = suite('Beside Articles')

const userAdd = (world, email, ...more) =>
  runCommand(
    ['user', 'add', '--email', email, '--role', 'editor', '--password-stdin', ...more],
    world.env,
    password,
  )

/** The page cache goes by `performance.now()`. */
async function secondsLater(seconds, work) {
  const now = performance.now.bind(performance)
  performance.now = () => now() + seconds * 1000
  try {
    await work()
  } finally {
    delete performance.now
  }
}

for (const shape of [tidy, untidy]) {
  const ids = idsOf(shape)
  const adopted = (name, work, options) => test(`${shape.name}: ${name}`, onAdopted(shape, work, options))

  adopted(
    'a file goes from draft to download to archive, and their tables stay as they were',
    async (world, articles) => {
      const { given, visitor, editor, superAdmin } = world
      const file = await given.publishedFile({ isFeatured: true })
      assert.equal([file.category, file.topics], ['funding', ['early-stage']])
      const stored = await world.db
        .selectFrom('FounderFile')
        .select(['CategoryId', 'CreatedBy'])
        .executeTakeFirst()
      assert.equal(
        Object.values(stored).map((id) => id.toLowerCase()),
        [ids.funding.toLowerCase(), ids.editor.toLowerCase()],
      )

      for (const path of ['', '/categories/funding', '/topics/early-stage'])
        assert.ok((await visitor.page(`/founder-files${path}`)).qc('file-card'), path)
      assert.match((await visitor.page(`/ar${file.publicUrl}`)).text, `>${shape.fundingInArabic}<`)
      assert.match((await visitor.page(`/fr${file.publicUrl}`)).text, '>Funding<')
      assert.match((await visitor.page('/sitemap.xml')).text, '/topics/early-stage<')

      let pdf = await visitor.get((await given.lead(file)).downloadUrl)
      if (pdf.location) pdf = await visitor.get(pdf.location)
      assert.ok(pdf.bytes.equals((await fixtureBytes()).en))
      await world.runJobs()
      const recipients = (await world.mail()).map(({ to }) => to)
      assert.ok(recipients.includes('founder@example.org') && recipients.includes('editor@example.com'))
      assert.not.ok(recipients.includes('outsider@example.com'))

      const screens = ['', '/accounts', `/accounts/${ids.editor}`, '/taxonomy', `/categories/${ids.funding}`]
      for (const path of [...screens.map((each) => `/admin${each}`), file.url, `${file.url}/history`])
        assert.is((await superAdmin.page(path)).status, 200, path)
      assert.is(ok(await editor.get('/admin/founder-files?category=funding&topic=early-stage')).total, 1)
      assert.is(
        ok(await superAdmin.post(`/admin/accounts/${ids.editor}/role`, { role: 'reviewer' })).role,
        'reviewer',
      )
      ok(await editor.post(`${file.url}/archive`, acknowledged))

      const doctor = await runCommand(['doctor'], world.env)
      assert.is(doctor.code, 0, doctor.stdout)
      assert.match(doctor.stdout, `AdminUser is read from Articles: ${shape.rows.AdminUser.length} rows`)
      await articles.assertUntouched()
      if (process.env.TEST_DATABASE_URL) {
        for (const table of Object.keys(shape.columns)) {
          const write = world.db.updateTable(table).set((eb) => ({ Id: eb.ref('Id') }))
          assert.match((await failureOf(write.execute())).message, /permission/i)
        }
      }
    },
  )

  adopted(
    'a rename there shows within 30 seconds, and a deactivation at the next request',
    async (world, articles) => {
      const { editor, superAdmin, visitor } = world
      const file = await world.given.publishedFile()
      await visitor.page(file.publicUrl)
      await articles.change('Category', ids.funding, shape.renameCategory('Raising money'))
      await articles.change('AdminUser', ids.editor, shape.renamePerson)
      assert.is(ok(await editor.get('/admin/profile')).name, 'Renamed editor')
      assert.match((await superAdmin.page(`${file.url}/history`)).text, 'Renamed editor')
      await secondsLater(30, async () => {
        for (const prefix of ['', '/fr'])
          assert.match((await visitor.page(prefix + file.publicUrl)).text, '>Raising money<')
      })

      const script = await scriptOf(world, editor)
      ok(await script.get('/admin/founder-files'))
      await articles.change('AdminUser', ids.editor, shape.activity(false))
      assert.is((await editor.get('/admin/founder-files')).status, 401)
      assert.is((await script.get('/admin/founder-files')).status, 401)
      assert.is((await signIn(world, 'editor@example.com')).status, 401)
      const account = `/admin/accounts/${ids.editor}`
      const page = await superAdmin.page(account)
      assert.equal(
        [page.find('.page-header .badge').textContent, page.qc('account-reactivate')],
        ['Deactivated in Articles', null],
      )
      assert.equal((await superAdmin.post(`${account}/reactivate`)).errors, ['null:INACTIVE_IN_ARTICLES'])
      assert.match((await superAdmin.page(`${file.url}/history`)).text, 'Renamed editor')

      await articles.change('AdminUser', ids.editor, shape.activity(true))
      assert.is((await signIn(world, 'editor@example.com')).status, 200)
      ok(await superAdmin.post(`${account}/deactivate`))
      assert.is((await signIn(world, 'editor@example.com')).status, 401)
    },
  )

  adopted('being in AdminUser gives no access until someone is invited', async (world, articles) => {
    const { superAdmin, visitor } = world
    const email = 'outsider@example.com'
    assert.is((await signIn(world, email, { password: 'theirs' })).status, 401)
    ok(await visitor.post('/admin/forgot-password', { email }))
    await world.runJobs()
    assert.equal(await world.mail(), [])
    assert.is(ok(await superAdmin.get('/admin/accounts')).total, 4)
    assert.is((await superAdmin.post(`/admin/accounts/${ids.outsider}/reactivate`)).status, 404)

    const invite = (email) => superAdmin.post('/admin/accounts', { email, role: 'editor' })
    assert.equal((await invite('stranger@example.com')).errors, ['email:NOT_IN_ARTICLES'])
    const invited = ok(await invite('Outsider@example.com'))
    assert.equal([invited.id.toLowerCase(), invited.name], [ids.outsider.toLowerCase(), 'Test outsider'])
    assert.equal((await invite(email)).errors, ['email:EMAIL_TAKEN'])
    ok(await visitor.post(await emailedLink(world, email), { newPassword }))
    const { client } = await signIn(world, email, { password: newPassword })
    assert.is((await client.get('/admin/accounts')).status, 403)

    assert.equal((await client.post('/admin/profile', { name: 'Other' })).errors, [
      'name:MANAGED_IN_ARTICLES',
    ])
    ok(await client.post('/admin/profile', { name: 'Test outsider', lang: 'fr' }))
    assert.is(ok(await client.get('/admin/profile')).lang, 'fr')
    await articles.assertUntouched()
  })

  adopted(
    'the control panel supplies a missing translation, and changes nothing else',
    async (world, articles) => {
      const { lead, visitor } = world
      const file = await world.given.publishedFile()
      const url = `/admin/categories/${ids.funding}`
      const names = { nameEn: 'Legal', nameAr: 'قانون', nameFr: 'Droit' }
      assert.equal((await lead.post('/admin/topics', names)).errors, ['null:MANAGED_IN_ARTICLES'])
      assert.equal((await lead.request('DELETE', url)).errors, ['null:MANAGED_IN_ARTICLES'])
      assert.equal((await lead.patch(url, { nameEn: 'Money' })).errors, ['nameEn:MANAGED_IN_ARTICLES'])
      assert.equal((await lead.patch(url, { nameFr: 'x'.repeat(81) })).status, 422)
      const [list, form] = [await lead.page('/admin/taxonomy'), await lead.page(url)]
      assert.match(list.text, 'added, renamed and deleted in Articles')
      assert.equal([list.find('a[href$="/new"].button'), Boolean(list.qc('untranslated'))], [null, true])
      assert.equal(
        [form.input('nameEn').disabled, form.input('nameFr').disabled, form.input('nameFr').value],
        [true, false, ''],
      )

      ok(await lead.patch(url, { nameEn: 'Funding', nameFr: 'Financement' }))
      assert.match((await visitor.page(`/fr${file.publicUrl}`)).text, '>Financement<')
      assert.is(ok(await lead.patch(url, {})).nameFr, 'Financement')
      assert.is(ok(await lead.patch(url, { nameFr: '' })).nameFr, 'Funding')
      await articles.assertUntouched()
    },
  )

  adopted(
    'the first account is someone in AdminUser, and the samples use their categories',
    async (world, articles) => {
      assert.match((await runCommand(['seed'], world.env)).stderr, 'Run "user add" first.')
      const link = await setupLink(world.app)
      assert.is((await world.visitor.page(link)).input('samples').checked, false)
      const setUp = (email) => world.visitor.post(link, { email, password, samples: shape === tidy })
      assert.equal((await setUp('stranger@example.com')).errors, ['email:NOT_IN_ARTICLES'])
      assert.is(ok(await setUp('lead@example.com')).role, 'super-admin')
      if (shape === untidy) {
        const seeded = await runCommand(['seed', '--leads', '5'], world.env)
        assert.match(seeded.stdout, 'The author of the samples is lead@example.com.', seeded.stderr)
      }
      assert.is(ok(await world.visitor.get('/admin/founder-files')).total, 12)
      await articles.assertUntouched()
    },
    { hasStaff: false },
  )
}

test(
  'user add takes the one active person with the address, and a name only if they have none',
  onAdopted(untidy, async (world) => {
    const refusals = {
      'stranger@example.com': 'Nobody in Articles has this email address.',
      'left@example.com': 'deactivated in Articles',
      'twin@example.com': 'Several people in Articles',
      'nameless@example.com': 'Name',
    }
    for (const [email, message] of Object.entries(refusals)) {
      const { code, stderr } = await userAdd(world, email)
      assert.is(code, 1)
      assert.match(stderr, message)
    }
    assert.is(
      (await userAdd(world, 'outsider@example.com')).stdout,
      'Added outsider@example.com as editor.\n',
    )
    assert.is((await userAdd(world, 'nameless@example.com', '--name', 'Typed name')).code, 0)
    const { client } = await signIn(world, 'nameless@example.com')
    assert.is(ok(await client.get('/admin/profile')).name, 'Typed name')
    ok(await client.post('/admin/profile', { name: 'Own name' }))
    assert.is(ok(await client.get('/admin/profile')).name, 'Own name')
  }),
)

test(
  'names in Arabic stay Arabic, and the profile says where a name is managed',
  onAdopted(tidy, async ({ lead }, articles) => {
    await articles.change('AdminUser', idsOf(tidy).lead, { FullName: 'مدير تجريبي' })
    const name = (await lead.page('/admin/profile')).input('name')
    assert.equal([name.value, name.disabled], ['مدير تجريبي', true])
    assert.is((await lead.page('/admin/categories/funding')).input('nameAr').value, 'التمويل')
    assert.is(ok(await lead.get('/admin/categories/funding')).nameAr, 'التمويل')
    assert.is(ok(await lead.patch('/admin/categories/news', { nameAr: 'أخبار' })).nameAr, 'أخبار')
  }),
)

test(
  'an account follows its row when the address changes, and is out when it has none',
  onAdopted(untidy, async (world, articles) => {
    const { editor, outsider } = idsOf(untidy)
    await articles.change('AdminUser', editor, { Login: 'New@example.com' })
    await articles.change('AdminUser', outsider, { Login: 'editor@example.com' })
    assert.is((await signIn(world, 'editor@example.com')).status, 401)
    const { client } = await signIn(world, 'new@example.com')
    assert.ok(await isSignedIn(client))
    await articles.change('AdminUser', editor, { Login: null })
    assert.not.ok(await isSignedIn(client))
    assert.is((await world.superAdmin.page('/admin/accounts')).status, 200)
  }),
)

test(
  'a row with no usable slug goes by its id, and a retired one stays while a file uses it',
  onAdopted(untidy, async (world, articles) => {
    const slugs = async (list) =>
      ok(await world.lead.get('/admin/taxonomy'))
        [list].map(({ slug }) => slug)
        .sort()
    const [, funding, ...odd] = untidy.rows.Category.map(({ Id }) => Id)
    const standIns = odd.map((id) => id.toLowerCase())
    const arabicTopic = untidy.rows.Topic[1].Id.toLowerCase()
    assert.equal(await slugs('categories'), [...standIns, 'funding'])
    assert.equal(await slugs('topics'), [arabicTopic, 'early-stage'])

    const file = await world.given.publishedFile({ category: standIns[1], topics: [arabicTopic] })
    for (const id of [odd[1], odd[2]])
      await articles.change('Category', id, { deleted_at: '2026-01-01T00:00:00' })
    await articles.change('Category', funding, { Code: 'money' })
    assert.equal(await slugs('categories'), [standIns[1], 'funding', 'money'])
    assert.is((await world.given.reloaded(file)).category, standIns[1])
    assert.ok((await world.visitor.page(`/founder-files/categories/${standIns[1]}`)).qc('file-card'))
  }),
)

if (!process.env.TEST_DATABASE_URL) {
  test(
    'a backup restores to a new folder, and never over the tables of Articles',
    onAdopted(untidy, async (world, articles) => {
      await world.given.publishedFile()
      const [backup, DATA_DIR] = ['backup', 'restored'].map((name) => join(world.dataDir, name))
      assert.is((await runCommand(['backup', backup], world.env)).code, 0)
      assert.is((await runCommand(['restore', backup], { DATA_DIR })).code, 0)
      assert.match(
        (await runCommand(['doctor'], { DATA_DIR })).stdout,
        /Category is read from Articles.*ok +blobs +4 blobs/s,
      )
      const again = await runCommand(['restore', backup, '--replace'], { DATA_DIR })
      assert.is(again.code, 1)
      assert.match(again.stderr, 'also holds the tables of Articles')
      await articles.assertUntouched()
    }),
  )
}

test.run()
