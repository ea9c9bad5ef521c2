import * as assert from 'uvu/assert'
import { hardDelete } from '../../../src/actions/files/hard-delete.ts'
import { eraseLead } from '../../../src/actions/leads/erase-lead.ts'
import { purgeLeads } from '../../../src/actions/leads/purge-leads.ts'
import { acknowledged, ok, titled } from '../../support/given.js'
import { csvRows, handOver, statementOf, textsOf } from '../../support/sponsors.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('A sponsor’s statement')

const editSponsor = async ({ lead }, { id }, fields) => ok(await lead.patch(`/admin/sponsors/${id}`, fields))

test('it gives files, days, fee, adjustments, total and people as JSON, a page and CSV', async (world) => {
  const { given, lead, setClock } = world
  const sponsor = await given.sponsor({ monthlyFee: 310_00 })
  const kept = await given.publishedFile(titled('=Raising <your> first round', { sponsorId: sponsor.id }))
  const lost = await given.publishedFile(titled('Hiring your first ten', { sponsorId: sponsor.id }))
  await given.draft({ sponsorId: sponsor.id })
  await handOver(world, kept, 'a@example.org', 'b@example.org')
  await handOver(world, lost, 'a@example.org')
  await given.lead(kept, { email: 'no-consent@example.org' })
  await setClock('2026-03-21T23:59:59.999Z')
  ok(await lead.patch(lost.url, { sponsorId: null, langs: { en: { title: 'A title nobody approved' } } }))

  const open = await statementOf(lead, sponsor, '')
  assert.equal(
    [open.month, open.currency, open.total, open.days, open.people],
    ['2026-03', 'USD', 330_00, 33, 2],
  )
  await setClock('2026-04-01T00:00:00Z')
  await handOver(world, kept, 'april@example.org')
  assert.equal(await statementOf(lead, sponsor, '٢٠٢٦-٠٣'), { ...open, isFinal: true })
  assert.not(open.isFinal)

  const path = `/admin/sponsors/${sponsor.id}/statement`
  const page = await lead.page(`${path}?month=2026-03`)
  assert.equal(textsOf(page, 'statement-line'), [
    'Fee from publication | 10 Mar | 22 | 220.00',
    'Fee from publication | 10 Mar | 22 | 220.00',
    'Credit: sponsorship ended | 21 Mar | -11 | -110.00',
  ])
  assert.is(page.qc('statement-total').textContent, 'US$330.00')
  assert.match(page.qc('statement').textContent, '=Raising <your> first round')
  assert.equal(
    csvRows(await lead.get(`${path}.csv?month=2026-03`)).map((row) => [row.fileTitle, row.days, row.amount]),
    [
      ["'=Raising <your> first round", '22', '220'],
      ['Hiring your first ten', '22', '220'],
      ['Hiring your first ten', '-11', '-110'],
    ],
  )
  for (const screen of ['/admin/billing', `/admin/sponsors/${sponsor.id}`]) {
    const list = (await lead.page(screen)).qc('statements')
    assert.ok(list.querySelector(`a[href="${path}?month=2026-03"]`), screen)
    assert.match(list.textContent, 'US$330.00')
  }
})

test('Billing has no amount for a month outside the contract, and a new sponsor leads on to the files', async (world) => {
  const sponsor = await world.given.sponsor({ monthlyFee: 310_00 })
  await editSponsor(world, sponsor, { contractStart: '2026-03-01' })
  const months = async () =>
    (await world.lead.page('/admin/billing')).all('[data-qc="statements"] td').map((cell) => cell.textContent)
  assert.equal(await months(), ['No contract', 'In progress'])
  const nextStep = async () => (await world.lead.page(`/admin/sponsors/${sponsor.id}`)).qc('choose-file')
  assert.is((await nextStep()).getAttribute('href'), '/admin/founder-files')
  await world.given.publishedFile({ sponsorId: sponsor.id })
  assert.not(await nextStep())
  await world.setClock('2026-04-01T00:00:00Z')
  await editSponsor(world, sponsor, { contractStart: '2026-05-01' })
  assert.equal(await months(), ['US$220.00', 'No contract'])
})

test('a wrong month, one that has not begun, and an unknown sponsor are refused', async ({ given, lead }) => {
  const path = `/admin/sponsors/${(await given.sponsor()).id}/statement`
  for (const month of ['2026-13', '2026-3', '2026-03-01', 'March', '0000-01', '2026-04', '9999-12']) {
    for (const end of ['', '.csv'])
      assert.equal((await lead.get(`${path}${end}?month=${month}`)).errors, ['month:INVALID_DATE'], month)
  }
  assert.match((await lead.page(`${path}?month=2026-04`)).text, 'has not begun')
  assert.is(ok(await lead.get(`${path}?month=1999-01`)).total, 0)
  assert.is((await lead.get('/admin/sponsors/nobody/statement')).status, 404)
})

const laterEvents = {
  'new terms and a new name': (world, { sponsor }) =>
    editSponsor(world, sponsor, {
      name: 'Renamed',
      monthlyFee: 5,
      currency: 'JPY',
      contractEnd: '2040-01-01',
    }),
  async 'a new title'(world, { file }) {
    ok(
      await world.lead.patch(file.url, { sponsorId: null, langs: { en: { title: 'A later title for it' } } }),
    )
    await world.given.approved(file)
  },
  erasure: ({ app, superAdmin }) => eraseLead(app, superAdmin.admin, 'a@example.org'),
  'a purge': async ({ app, superAdmin }) => assert.is(await purgeLeads(app, superAdmin.admin), 1),
  'a hard delete': async ({ app, superAdmin }, { archived }) =>
    assert.is((await hardDelete(app, superAdmin.admin, archived.id)).obstacle, null),
  async 'a change by SQL, once the hourly job has run'({ runJobs, db }) {
    await runJobs()
    await db.updateTable('FounderFileSponsor').set({ MonthlyFee: 1 }).execute()
  },
}

for (const [name, event] of Object.entries(laterEvents)) {
  test(`months that ended years ago, with no server running, are not changed by ${name}`, async (world) => {
    const { given, lead, setClock } = world
    const sponsor = await given.sponsor({ monthlyFee: 310_00, contractEnd: '2026-04-15' })
    const file = await given.publishedFile(titled('The title of that time', { sponsorId: sponsor.id }))
    const archived = await given.publishedFile({ sponsorId: sponsor.id })
    await handOver(world, file, 'a@example.org')
    await setClock('2026-03-20T12:00:00Z')
    ok(await lead.post(`${archived.url}/archive`, acknowledged))
    const march = { ...(await statementOf(lead, sponsor, '2026-03')), isFinal: true }
    assert.equal([march.total, march.people], [320_00, 1])

    await setClock('2033-06-01T00:00:00Z')
    await event(world, { sponsor, file, archived })
    assert.equal(await statementOf(lead, sponsor, '2026-03'), march)
    for (const [month, total] of Object.entries({ '2026-02': 0, '2026-04': 155_00, '2026-05': 0 })) {
      const { name, currency, monthlyFee, ...statement } = await statementOf(lead, sponsor, month)
      assert.equal(
        [name, currency, monthlyFee, statement.total],
        ['Sample Bank', 'USD', 310_00, total],
        month,
      )
    }
    await setClock('2026-03-25T00:00:00Z')
    assert.equal(await statementOf(lead, sponsor, '2026-03'), march)
  })
}

test('new terms apply to all of this month, in Billing too, and not to a file’s time as a draft', async (world) => {
  const { given, lead, setClock } = world
  const sponsor = await given.sponsor({ monthlyFee: 310_00 })
  const [draft, published] = [await given.completeDraft(), await given.publishedFile()]
  for (const file of [draft, published]) ok(await lead.patch(file.url, { sponsorId: sponsor.id }))
  await given.approved(draft)
  const billed = async () =>
    ok(await lead.get('/admin/billing')).items.map(({ days, amount, currency }) => [days, amount, currency])

  await editSponsor(world, sponsor, { contractEnd: '2026-03-09' })
  assert.equal(await billed(), [])
  await editSponsor(world, sponsor, { contractEnd: '2026-03-19', monthlyFee: 62_000, currency: 'KWD' })
  assert.equal(await billed(), [[10, 20_000, 'KWD']])
  await setClock('2026-04-01T00:00:00Z')
  await editSponsor(world, sponsor, { contractEnd: '2026-12-31', monthlyFee: 1 })
  assert.equal(await billed(), [[10, 20_000, 'KWD']])
  assert.is((await statementOf(lead, sponsor, '2026-03')).total, 40_000)
  await editSponsor(world, sponsor, { contractStart: '2026-04-21' })
  const [{ date, days }] = (await statementOf(lead, sponsor, '2026-04')).lines
  assert.equal([date, days], ['2026-04-21', 10])
})

test('two requests that close a month at once store it once', async ({ given, lead, setClock, db }) => {
  const sponsor = await given.sponsor({ monthlyFee: 310_00 })
  await given.publishedFile({ sponsorId: sponsor.id })
  await setClock('2026-05-01T00:00:00Z')
  const statements = await Promise.all([1, 2, 3].map(() => statementOf(lead, sponsor, '2026-04')))
  assert.equal(
    statements.map(({ total }) => total),
    [310_00, 310_00, 310_00],
  )
  assert.is((await db.selectFrom('FounderFileStatement').select('Month').execute()).length, 2)
})

test.run()
