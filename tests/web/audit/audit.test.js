import * as assert from 'uvu/assert'
import { writeAudit } from '../../../src/actions/audit/write-audit.ts'
import { emailedLink, enrol, newPassword } from '../../support/access.js'
import { onAdopted } from '../../support/adoption.js'
import { tidy } from '../../support/articles-shapes.js'
import { setSite, wideLogo } from '../../support/brand.js'
import { ok } from '../../support/given.js'
import { runCommand } from '../../support/program.js'
import { linkFromProfile, withProvider } from '../../support/provider.js'
import { password, startOfTests, worldSuite } from '../../support/world.js'

const test = worldSuite('The Audit log')
const auditOf = async (client, query = '') => ok(await client.get(`/admin/audit${query}`))
const textOf = (element) =>
  element.textContent
    .replace(/[\u2068\u2069]/g, '')
    .replace(/\s+/g, ' ')
    .trim()

/** The rows that `work` adds, oldest first: an event's type, or a field with its two values. */
async function rowsFrom({ superAdmin }, work) {
  const before = (await auditOf(superAdmin)).total
  await work()
  const { items, total } = await auditOf(superAdmin)
  return items
    .slice(0, total - before)
    .reverse()
    .map(({ actorName, eventType, field, fromValue, toValue }) =>
      field ? `${actorName}: ${field} ${fromValue} > ${toValue}` : `${actorName}: ${eventType}`,
    )
}

test('each changed field of a sponsor is a row, shaped as History’s', async (world) => {
  const { lead, given } = world
  const { id } = await given.sponsor()
  const url = `/admin/sponsors/${id}`
  const made = (await auditOf(lead)).items
  assert.is(made.at(-1).eventType, 'created')
  assert.is(made.find(({ field }) => field === 'contactEmail').toValue, 'sponsor@example.com')

  const change = { contactEmail: 'other@example.com', tier: 'silver', name: 'Sample Bank' }
  assert.equal(await rowsFrom(world, () => lead.patch(url, change)), [
    'Test Lead: tier gold > silver',
    'Test Lead: contactEmail sponsor@example.com > other@example.com',
  ])
  const { id: _, ...newest } = (await auditOf(lead)).items[0]
  assert.equal(newest, {
    occurredAt: startOfTests,
    actorId: lead.admin.id,
    actorName: 'Test Lead',
    tokenName: null,
    eventType: 'field-change',
    field: 'contactEmail',
    fromValue: 'sponsor@example.com',
    toValue: 'other@example.com',
    reason: null,
    subject: 'sponsor',
    subjectId: id,
    subjectName: 'Sample Bank',
    details: null,
  })
  for (const body of [change, { name: 'New', contactEmail: 'nobody' }])
    assert.equal(await rowsFrom(world, () => lead.patch(url, body)), [])

  const logoRows = await rowsFrom(world, async () => {
    ok(await lead.upload(`${url}/logo`, await wideLogo()))
    ok(await lead.post(`${url}/logo/remove`))
  })
  assert.match(logoRows.join(), /^Test Lead: logoUrl null > \S+,Test Lead: logoUrl \S+ > null$/)
})

test('a webhook’s row shows its host, and that its path changed, but not the path or the secret', async (world) => {
  const { id } = await world.given.sponsor({ webhookUrl: 'https://hooks.example.com/in/hush1?key=hush2' })
  const change = { webhookUrl: 'https://hooks.example.com/in/hush3', renewSecret: true }
  ok(await world.lead.patch(`/admin/sponsors/${id}`, change))
  const [secret, { fromValue, toValue }] = (await auditOf(world.lead)).items
  assert.equal([secret.field, secret.fromValue, secret.toValue], ['webhookSecret', '********', '********'])
  for (const value of [fromValue, toValue])
    assert.match(value, /^https:\/\/hooks\.example\.com\/… \([\w-]{6}\)$/)
  assert.is.not(fromValue, toValue)
  const stored = await world.db.selectFrom('FounderFileAdminLog').selectAll().execute()
  assert.not.match(JSON.stringify(stored), /hush\d|whsec_|sealed:/)
})

test('categories, topics and the site are audited, and a deleted term keeps its name', async (world) => {
  const { lead, superAdmin } = world
  for (const path of ['/admin/categories', '/admin/topics']) {
    const rows = await rowsFrom(world, async () => {
      ok(await lead.post(path, { nameEn: 'Exits', nameAr: 'التخارج', nameFr: 'Sorties' }))
      ok(await lead.patch(`${path}/exits`, { nameFr: 'Cessions' }))
      ok(await lead.post(`${path}/exits/delete`))
    })
    const expected = [
      'created',
      'slug null > exits',
      'nameEn null > Exits',
      'nameAr null > التخارج',
      'nameFr null > Sorties',
      'nameFr Sorties > Cessions',
      'deleted',
    ]
    assert.equal(
      rows,
      expected.map((row) => `Test Lead: ${row}`),
    )
  }
  const [deleted] = (await auditOf(lead, '?subject=category')).items
  assert.equal([deleted.subject, deleted.subjectName], ['category', 'Exits'])

  const fields = { accent: '#b3124f', headerLinks: [{ url: '/about', labelEn: 'About' }] }
  const [accent, links, logo, ...rest] = await rowsFrom(world, () => setSite(world, fields))
  assert.equal(
    [accent, links, rest],
    ['Test Super Admin: accent null > #b3124f', 'Test Super Admin: headerLinks null > About · /about', []],
  )
  assert.match(logo, 'logo null > ')
  assert.equal(await rowsFrom(world, () => superAdmin.patch('/admin/site', fields)), [])
})

test('what a Super Admin does to an account, and what its owner does, names who did it', async (world) => {
  const { superAdmin, editor } = world
  const act = async (action, body) =>
    ok(await superAdmin.post(`/admin/accounts/${editor.admin.id}/${action}`, body))
  const rows = await rowsFrom(world, async () => {
    await enrol(editor)
    ok(await editor.post('/admin/profile/two-step/recovery-codes', { currentPassword: password }))
    ok(
      await editor.post('/admin/profile/password', {
        currentPassword: password,
        newPassword,
        repeatPassword: newPassword,
      }),
    )
    ok(await editor.post('/admin/profile', { name: 'Another Name' }))
    await act('role', { role: 'reviewer' })
    for (const action of ['reset-totp', 'send-link', 'end-sessions', 'deactivate', 'reactivate'])
      await act(action)
  })
  assert.equal(rows, [
    'Test Editor: two-step-on',
    'Test Editor: recovery-codes',
    'Test Editor: password',
    'Test Editor: name Test Editor > Another Name',
    'Test Super Admin: role editor > reviewer',
    'Test Super Admin: two-step-off',
    'Test Super Admin: link-sent',
    'Test Super Admin: sessions-ended',
    'Test Super Admin: isActive true > false',
    'Test Super Admin: isActive false > true',
  ])

  const invited = await rowsFrom(world, async () => {
    ok(await superAdmin.post('/admin/accounts', { email: 'new@example.com', name: 'New', role: 'editor' }))
    const link = await emailedLink(world, 'new@example.com')
    ok(await world.visitor.post(link, { newPassword, repeatPassword: newPassword }))
  })
  assert.equal(
    [invited[0], invited[3], invited.at(-1)],
    ['Test Super Admin: created', 'Test Super Admin: role null > editor', 'New: password'],
  )
})

test('beside Articles, a supplied name and a staff account are audited, and their tables are untouched', () =>
  withProvider({ within: (options, work) => onAdopted(tidy, work, options)() }, async (world, articles) => {
    const { lead, editor, superAdmin } = world
    const rows = await rowsFrom(world, async () => {
      ok(await lead.patch(`/admin/topics/${tidy.rows.Topic[0].Slug}`, { nameFr: 'Un nom' }))
      await linkFromProfile(world, editor, 'someone')
      ok(await superAdmin.post(`/admin/accounts/${editor.admin.id}/unlink`))
    })
    assert.match(rows[0], /: nameFr .+ > Un nom$/)
    assert.equal(rows.slice(1), [`${editor.admin.name}: linked`, `${superAdmin.admin.name}: unlinked`])
    await articles.assertUntouched()
  }))

test('a change and its row are stored together or not at all', async (world) => {
  const { superAdmin, db } = world
  const demote = () => superAdmin.post(`/admin/accounts/${superAdmin.admin.id}/role`, { role: 'editor' })
  assert.equal(await rowsFrom(world, demote), [])

  const { id, ...fields } = await world.given.sponsor()
  const paths = ['/admin/sponsors', '/admin/taxonomy', '/admin/accounts', '/admin/site']
  const state = () => Promise.all(paths.map(async (path) => ok(await superAdmin.get(path))))
  const before = await state()
  await db.schema.alterTable('FounderFileAdminLog').dropColumn('Details').execute()
  world.defer(() =>
    db.schema.alterTable('FounderFileAdminLog').addColumn('Details', 'varchar(8000)').execute(),
  )
  const answers = [
    await superAdmin.post('/admin/sponsors', fields),
    await superAdmin.patch(`/admin/sponsors/${id}`, { name: 'New' }),
    await superAdmin.patch('/admin/topics/equity', { nameEn: 'New' }),
    await superAdmin.post('/admin/profile', { name: 'New' }),
    await superAdmin.patch('/admin/site', { organisation: 'New' }),
  ]
  assert.equal(
    answers.map(({ status }) => status),
    [500, 500, 500, 500, 500],
  )
  assert.equal(await state(), before)
})

test('a command has no actor', async (world) => {
  const add = [
    'user',
    'add',
    '--email',
    'new@example.com',
    '--name',
    'New',
    '--role',
    'editor',
    '--password-stdin',
  ]
  const rows = await rowsFrom(world, async () => {
    await runCommand(add, world.env, newPassword)
    await runCommand(['sign-in-link', 'new@example.com'], world.env)
  })
  assert.equal(
    [rows[0], rows[1], rows.at(-1)],
    ['null: created', 'null: email null > new@example.com', 'null: sign-in-link-made'],
  )
  const page = await world.superAdmin.page('/admin/audit')
  assert.match(textOf(page.qc('audit-entry')), 'Account new@example.com · by a command on the server')
})

test('an Editorial Lead sees only what that role manages; the list filters and pages', async (world) => {
  const { lead, superAdmin, reviewer, given } = world
  const sponsors = [
    await given.sponsor(),
    await given.sponsor(),
    await given.sponsor(),
    await given.sponsor(),
  ]
  const { total } = await auditOf(lead)
  ok(await superAdmin.patch('/admin/site', { organisation: 'Example' }))
  ok(await lead.post('/admin/profile', { name: 'Renamed' }))
  assert.equal([(await auditOf(lead)).total, (await auditOf(superAdmin)).total], [total, total + 2])
  assert.is((await auditOf(superAdmin, '?subject=site')).total, 1)
  assert.is((await auditOf(lead, `?id=${lead.admin.id}`)).total, 0)
  assert.is((await auditOf(lead, `?subject=sponsor&id=${sponsors[0].id.toUpperCase()}`)).total, total / 4)
  assert.equal((await lead.page('/admin/audit')).all('.tabs a').map(textOf), [
    'All',
    'Sponsors',
    'Categories',
    'Topics',
    'Leads',
  ])

  const [first, second] = [await auditOf(lead), await auditOf(lead, '?page=2')]
  const ids = [...first.items, ...second.items].map(({ id }) => id)
  assert.equal([first.items.length, new Set(ids).size], [50, total])
  assert.equal(
    ids,
    ids.toSorted((a, b) => b - a),
  )
  const next = (await lead.page('/admin/audit?subject=sponsor')).find('[rel=next]')
  assert.is(next.getAttribute('href'), '/admin/audit?subject=sponsor&page=2')

  for (const [query, status] of [
    ['subject=account', 403],
    ['subject=site', 403],
    ['subject=files', 422],
    ['id=7', 404],
  ])
    assert.is((await lead.get(`/admin/audit?${query}`)).status, status, query)
  assert.is((await reviewer.get('/admin/audit')).status, 403)
})

test('the page puts one save under one heading, in words, and keeps users’ text as text', async (world) => {
  const { app, lead, superAdmin, given } = world
  const { id } = await given.sponsor()
  const change = {
    name: '<i>R&D</i>',
    tier: 'silver',
    contractEnd: '2027-03-31',
    webhookUrl: 'https://hooks.example.com',
  }
  ok(await superAdmin.patch(`/admin/sponsors/${id}`, change))
  await writeAudit(
    app,
    app.db,
    null,
    { kind: 'sponsor', id, name: 'Bank' },
    { eventType: 'portal-exported', details: { count: 1200 } },
  )
  const details = {
    count: 3,
    from: '2026-03-01',
    file: null,
    purpose: 'partners',
    consent: 'withdrawn',
    searched: true,
  }
  await writeAudit(app, app.db, lead.admin, { kind: 'leads' }, { eventType: 'leads-exported', details })

  const [leads, portal, save] = (await lead.page('/admin/audit')).all('[data-qc=audit-entry]')
  assert.match(textOf(leads), 'Leads · by Test Lead')
  assert.is(
    textOf(leads.querySelector('[data-qc=audit-row]')),
    'Exported Rows: 3 From: 1 March 2026 Purpose: Sponsor Consent: Withdrawn Search by address: Yes',
  )
  assert.match(textOf(portal), /by the sponsor .* Rows: 1,200$/)
  assert.match(textOf(save), 'Sponsor <i>R&D</i> · by Test Super Admin')
  assert.equal([...save.querySelectorAll('[data-qc=audit-row]')].map(textOf), [
    'Name Sample Bank <i>R&D</i>',
    'Tier Gold Silver',
    'Last day 31 December 2026 31 March 2027',
    'Webhook address https://hooks.example.com',
    'Signing secret Added',
  ])
})

test.run()
