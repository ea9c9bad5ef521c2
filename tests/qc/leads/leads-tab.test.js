import { parse } from 'csv-parse/sync'
import * as assert from 'uvu/assert'
import { plus } from '../../../src/domain/time.ts'
import { ok } from '../../support/given.js'
import { addLeads } from '../../support/pipeline.js'
import { startOfTests, worldSuite } from '../../support/world.js'

const test = worldSuite('The Leads tab and its export')

const numbered = (count, fields = () => ({})) =>
  Array.from({ length: count }, (_, n) => ({ email: `n${n}@example.org`, ...fields(n) }))
const rowsOf = (answer) => parse(answer.bytes, { bom: true, columns: true })
const exported = async (world, file, query = '') =>
  rowsOf(await world.lead.get(`${file.url}/leads.csv${query}`))

test('a download shows with the specified columns, and the poll answers only when there is news', async ({
  given,
  editor,
}) => {
  const file = await given.publishedFile()
  const poll = (await editor.fragment(`${file.url}/leads`)).find('[hx-trigger]').getAttribute('hx-get')
  assert.is((await editor.fragment(poll)).status, 204)

  await given.lead(file, { lang: 'ar', country: 'ma', consentMarketing: 'on' })
  assert.match(
    (await editor.fragment(poll)).qc('lead-row').textContent,
    /founder@example\.org\s+Founder\s+Morocco\s+Arabic v1\s+Yes\s+No\s+Pending/,
  )
  const { items, total } = ok(await editor.get(`${file.url}/leads`))
  const expected = {
    createdAt: startOfTests,
    leadEmail: 'founder@example.org',
    leadRole: 'founder',
    leadCountry: 'MA',
    langDelivered: 'ar',
    consentMarketing: true,
    consentPartners: false,
    deliveredAt: null,
    pdfVersionDelivered: 1,
  }
  assert.equal([total, items[0]], [1, { ...items[0], ...expected }])
})

test('leads are paged, newest first, at a cost that does not grow with them', async (world) => {
  const file = await world.given.draft()
  const cost = () => world.countQueries(() => world.editor.fragment(`${file.url}/leads`))
  const whenEmpty = await cost()
  await addLeads(world, file, numbered(52))
  const { items, total } = ok(await world.editor.get(`${file.url}/leads?page=2`))
  assert.equal([total, items.map((lead) => lead.leadEmail)], [52, ['n1@example.org', 'n0@example.org']])
  assert.is(await cost(), whenEmpty)
  assert.is(ok(await world.editor.get(`${file.url}/leads?page=-1`)).items.length, 50)
})

test('an export of March holds 31 March 23:30 and not 1 April 00:10, and is audited', async (world) => {
  const file = await world.given.draft()
  const times = [
    '2026-02-28T23:59:59.999Z',
    '2026-03-01T00:00:00.000Z',
    '2026-03-31T23:30:00.000Z',
    '2026-04-01T00:10:00.000Z',
  ]
  await addLeads(
    world,
    file,
    times.map((createdAt) => ({ createdAt })),
  )
  const rows = await exported(world, file, '?from=2026-03-01&to=2026-03-31')
  assert.equal(
    rows.map((row) => row.createdAt),
    [times[2], times[1]],
  )

  const audit = await world.db
    .selectFrom('FounderFileAuditLog')
    .select(['ActorId', 'FromValue', 'ToValue'])
    .where('EventType', '=', 'leads-exported')
    .execute()
  assert.equal(audit, [{ ActorId: world.lead.admin.id, FromValue: '2026-03-01', ToValue: '2026-03-31' }])
  assert.is((await world.given.reloaded(file)).revision, file.revision)
})

test('Excel reads the export’s Arabic, and its formulas stay text', async (world) => {
  const file = await world.given.draft({
    langs: { ar: { title: 'دليل التمويل, الأول' }, en: { title: '＝SUM(A1:A9) guide' } },
  })
  await addLeads(world, file, [{ email: '=1+1@example.org' }, { email: '-x@example.org', lang: 'ar' }])
  const answer = await world.lead.get(`${file.url}/leads.csv`)
  assert.equal([...answer.bytes.subarray(0, 3)], [0xef, 0xbb, 0xbf])
  assert.is(answer.text.split('\r\n').length, 4)
  assert.equal(
    rowsOf(answer).map((row) => [row.leadEmail, row.fileTitle]),
    [
      ["'-x@example.org", 'دليل التمويل, الأول'],
      ["'=1+1@example.org", "'＝SUM(A1:A9) guide"],
    ],
  )
})

test('a long export has every lead once, though many share one time', async (world) => {
  const file = await world.given.draft()
  const leads = numbered(1300, (n) => ({ createdAt: plus(startOfTests, Math.min(n, 200)) }))
  await addLeads(world, file, leads)
  assert.equal(
    (await exported(world, file)).map((row) => row.leadEmail),
    leads.map((lead) => lead.email).reverse(),
  )
})

test('an export that fails part of the way breaks off instead of looking whole', async (world) => {
  const file = await world.given.draft()
  await addLeads(world, file, numbered(1))
  const failing = {
    transformQuery: ({ node }) => node,
    async transformResult({ result }) {
      if (result.rows[0]?.LeadEmail) throw new Error('The database went away.')
      return result
    },
  }
  world.app.db = world.db.withPlugin(failing)
  assert.instance(await world.lead.get(`${file.url}/leads.csv`).catch((error) => error), Error)
})

test('only an Editorial Lead exports, and only for real days', async ({ given, reviewer, lead }) => {
  const file = await given.draft()
  assert.is((await reviewer.get(`${file.url}/leads.csv`)).status, 403)
  assert.not((await reviewer.fragment(`${file.url}/leads`)).qc('leads-export'))
  assert.equal((await lead.get(`${file.url}/leads.csv?from=2026-02-30&to=soon`)).errors, [
    'from:INVALID_DATE',
    'to:INVALID_DATE',
  ])
  assert.equal((await lead.get(`${file.url}/leads.csv?from=2026-03-02&to=2026-03-01`)).errors, [
    'to:INVALID_DATE',
  ])
  assert.is((await lead.get(`${file.url}/leads.csv?from=&to=`)).status, 200)
})

test.run()
