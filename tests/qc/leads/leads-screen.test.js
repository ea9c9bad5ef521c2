import { randomUUID } from 'node:crypto'
import { parse } from 'csv-parse/sync'
import * as assert from 'uvu/assert'
import { sliceSize } from '../../../src/db/leads/lead-slices.ts'
import { tallyLeads } from '../../../src/db/leads/lead-tallies.ts'
import { insertInBulk } from '../../../src/db/query/insert-in-bulk.ts'
import { day, plus } from '../../../src/domain/time.ts'
import { ok } from '../../support/given.js'
import { withReleasedData } from '../../support/released-data.js'
import { signedIn, startOfTests, withWorld, worldSuite } from '../../support/world.js'

const test = worldSuite('The Leads screen')

/** Each row is a millisecond newer than the one before, unless it says otherwise. */
async function store({ db }, file, overrides) {
  const rows = overrides.map((fields, n) => ({
    Id: randomUUID(),
    FounderFileId: file.id,
    SubmissionId: randomUUID(),
    PdfVersionDelivered: 1,
    LangDelivered: 'en',
    LeadRole: 'founder',
    LeadCountry: 'MA',
    ConsentMarketing: false,
    ConsentPartners: false,
    ConsentVersion: '1',
    CreatedAt: plus(startOfTests, n - overrides.length),
    ...{ SponsorId: null, WithdrawnAt: null, ConfirmedAt: null, ErasureAskedAt: null },
    ...{ Source: null, UtmMedium: null, UtmCampaign: null },
    ...fields,
  }))
  await insertInBulk(db, 'DownloadLead', rows)
  await tallyLeads(
    db,
    rows.map((row) => ({ fileId: row.FounderFileId, createdAt: row.CreatedAt })),
  )
  return rows
}

const named = (name, fields) => ({ LeadEmail: `${name}@example.org`, ...fields })
const rowsOf = (answer) => parse(answer.bytes, { bom: true, columns: true })
const addresses = (leads) => leads.map((lead) => lead.leadEmail)

/** The addresses that a query finds, once the total and the export are seen to agree with them. */
async function found({ lead }, query) {
  const search = new URLSearchParams(query)
  const { items, total } = ok(await lead.get(`/admin/leads?${search}`))
  assert.is(total, items.length, `${search}`)
  assert.equal(addresses(rowsOf(await lead.get(`/admin/leads.csv?${search}`))), addresses(items), `${search}`)
  return addresses(items)
}
const names = async (world, query) =>
  (await found(world, query))
    .map((email) => email.split('@')[0])
    .sort()
    .join(' ')

test('an address is found however it is typed or pasted', async (world) => {
  const stored = [
    'sara@example.org',
    'sara@example.org.uk',
    'sarah@example.org',
    'm.sara@other.example',
    "o'neil_1@مثال.إختبار",
    'strasse@example.com',
    'straße@example.com',
  ]
  await store(
    world,
    await world.given.draft(),
    stored.map((LeadEmail) => ({ LeadEmail })),
  )
  const pasted = [
    ' SARA@Example.org ',
    'Sara Ali <sara@example.org>',
    '"sara@example.org" <Sara@example.org>;',
    'From: Sara [mailto:sara@example.org]',
    'mailto:sara@example.org?subject=Hello',
    'Sara\tsara @ example.org.',
    '(‘sara@example.org’)',
    '\u200f\u064esa\u00adra＠example.org،',
  ]
  const cases = [
    ...pasted.map((q) => [q, [0]]),
    ['Sara', [2, 1, 0]],
    ['sara@example.o', [1, 0]],
    ['@EXAMPLE.org', [2, 1, 0]],
    ['other.example', [3]],
    ['O’Neil_1@xn--mgbh0fb.xn--kgbechtv', [4]],
    ['مثال', [4]],
    ['strasse@example.com', [5]],
    ['l_1', [4]],
    ...['ara@example.org', '%', 's_ra', '<>', '㐀', 'x'.repeat(5000)].map((q) => [q, []]),
  ]
  for (const [q, places] of cases)
    assert.equal(
      await found(world, { q }),
      places.map((place) => stored[place]),
      q,
    )

  const told = async (q) => (await world.editor.page(`/admin/leads?q=${q}`)).qc('leads-match').textContent
  assert.is(await told('Sara@example.org'), 'The address is sara@example.org')
  assert.is(await told('sara'), 'The address starts with sara')
  assert.is(await told('other'), 'The address contains other')
})

test('file, sponsor, days and source narrow the list, alone and together', async (world) => {
  const [one, two, sponsor] = [
    await world.given.draft(),
    await world.given.draft(),
    await world.given.sponsor(),
  ]
  await store(world, one, [
    named('a', { CreatedAt: '2026-01-31T23:59:59.999Z', SponsorId: sponsor.id, Source: 'Newsletter' }),
    named('b', { CreatedAt: '2026-02-01T00:00:00.000Z' }),
  ])
  await store(world, two, [
    named('c', { CreatedAt: '2026-02-28T23:30:00.000Z', SponsorId: sponsor.id }),
    named('d', { Source: 'newsletter' }),
  ])
  const cases = [
    [{ q: '', file: '', sponsor: '', from: '', to: '' }, 'a b c d'],
    [{ file: one.slug }, 'a b'],
    [{ sponsor: sponsor.id }, 'a c'],
    [{ file: two.id, sponsor: sponsor.id }, 'c'],
    [{ from: '2026-02-01', to: '2026-02-28' }, 'b c'],
    [{ file: one.id, from: '2026-02-01' }, 'b'],
    [{ to: '9999-12-31', source: 'NEWSLETTER' }, 'a d'],
    [{ source: '-' }, 'b c'],
    [{ q: 'a@example.org', file: one.id, sponsor: sponsor.id, to: '2026-01-31' }, 'a'],
    [{ q: 'a@example.org', file: two.id }, ''],
  ]
  for (const [query, expected] of cases) assert.is(await names(world, query), expected, JSON.stringify(query))

  const page = await world.lead.page(`/admin/leads?file=${one.slug}&source=-&page=1`)
  assert.is(page.find('[name="file"] [selected]').getAttribute('value'), one.id)
  assert.equal(addresses(rowsOf(await world.lead.get(page.qc('leads-export').getAttribute('href')))), [
    'b@example.org',
  ])
  assert.match(
    (await world.editor.page(page.find('[data-qc="lead-row"] a').getAttribute('href'))).text,
    'b@example.org',
  )
})

test('consent lapses three years after the person’s last download or confirmation', async (world) => {
  const [file, other] = [await world.given.draft(), await world.given.draft()]
  const old = { CreatedAt: '2023-03-10T09:00:00.000Z', ConsentMarketing: true }
  await store(world, file, [
    named('lapsed', old),
    named('just', { ...old, CreatedAt: plus(old.CreatedAt, 1) }),
    named('confirmed', { ...old, ConfirmedAt: plus(old.CreatedAt, day) }),
    named('back', old),
    named('gone', { ...old, ConsentPartners: true, WithdrawnAt: startOfTests }),
    named('partner', { ConsentPartners: true }),
    named('none', { WithdrawnAt: startOfTests }),
  ])
  await store(world, other, [named('back')])
  const screen = await world.editor.page(`/admin/leads?file=${file.id}`)
  const mayEmail = screen.qc('may-email').getAttribute('href').split('?')[1]
  assert.equal(
    [await names(world, mayEmail), new URLSearchParams(mayEmail).get('file')],
    ['back confirmed just', file.id],
  )
  assert.match(screen.qc('confirmed-key').textContent, 'confirmed this address')
  assert.not((await world.editor.page('/admin/leads?q=back')).qc('confirmed-key'))
  const cases = {
    'consent=given': 'back confirmed just partner',
    'consent=lapsed': 'lapsed',
    'consent=withdrawn': 'gone',
    'consent=none': 'back none',
    'consent=given&purpose=partners': 'partner',
    'consent=none&purpose=marketing': 'back none partner',
    'purpose=partners': 'gone partner',
    'consent=given&q=back': 'back',
    'consent=lapsed&q=lap': 'lapsed',
  }
  for (const [query, expected] of Object.entries(cases)) assert.is(await names(world, query), expected, query)

  const states = ['none', 'given', 'given', 'withdrawn', 'given', 'given', 'lapsed']
  const statesOf = (leads) => leads.map((lead) => lead.consentState)
  assert.equal(statesOf(ok(await world.editor.get(`${file.url}/leads`)).items), states)
  assert.equal(statesOf(rowsOf(await world.lead.get(`${file.url}/leads.csv`))), states)
  for (const url of ['/admin/leads', `${file.url}/leads`]) {
    const rows = (await world.editor.fragment(url)).all('[data-qc="lead-row"]')
    assert.equal(
      rows.flatMap((row) => row.textContent.match(/(\w+)@.*Lapsed/s)?.[1] ?? []),
      ['lapsed'],
    )
  }
})

test('pages, totals, exports and Insights are exact across slices', async (world) => {
  const file = await world.given.draft()
  // Seven leads share each time, so that a slice ends among them.
  const rows = await store(
    world,
    file,
    Array.from({ length: sliceSize + 210 }, (_, n) =>
      named(`n${n}`, {
        CreatedAt: plus(startOfTests, Math.floor(n / 7) - 9000),
        ConsentMarketing: n % 3 === 0,
      }),
    ),
  )
  const all = rows.map((row) => row.LeadEmail).reverse()
  const given = rows
    .filter((row) => row.ConsentMarketing)
    .map((row) => row.LeadEmail)
    .reverse()
  for (const [query, expected] of [
    ['', all],
    ['from=2026-03-10', all],
    ['q=n', all],
    ['consent=given', given],
  ]) {
    const last = Math.ceil(expected.length / 50)
    for (const page of [1, last - 4, last - 2, last, last + 1]) {
      const { items, total } = ok(await world.editor.get(`/admin/leads?${query}&page=${page}`))
      assert.equal([total, addresses(items)], [expected.length, expected.slice((page - 1) * 50, page * 50)])
    }
  }
  assert.equal(addresses(rowsOf(await world.lead.get('/admin/leads.csv'))), all)
  const { totals, by, overTime } = ok(await world.editor.get('/admin/insights'))
  assert.equal([totals.count, by.source[0].count, overTime.at(-1).count], Array(3).fill(all.length))
})

test('the export keeps its released columns first, is safe in Excel, and is audited without the address', async (world) => {
  const file = await world.given.draft()
  await store(world, file, [
    named('sara', {
      Source: '=cmd()',
      UtmMedium: '+mail',
      UtmCampaign: '<b>ربيع</b>',
      ConfirmedAt: startOfTests,
    }),
  ])
  const logged = []
  world.app.log = Object.fromEntries(
    ['debug', 'info', 'warn', 'error'].map((level) => [level, (...line) => logged.push(line)]),
  )
  const query = `?q=sara@example.org&file=${file.id}&from=2026-03-01`
  const answer = await world.lead.get(`/admin/leads.csv${query}`)
  const [row] = rowsOf(answer)
  assert.is(
    Object.keys(row).join(' '),
    'createdAt leadEmail leadRole leadCountry langDelivered consentMarketing consentPartners deliveredAt ' +
      'pdfVersionDelivered withdrawnAt givenUpAt consentVersion sponsorId crmSentAt sponsorSentAt id fileTitle ' +
      'confirmedAt source utmMedium utmCampaign consentState fileId fileNumber',
  )
  assert.equal(
    [row.source, row.utmMedium, row.utmCampaign, row.confirmedAt],
    ["'=cmd()", "'+mail", '<b>ربيع</b>', startOfTests],
  )

  const page = await world.lead.page(`/admin/leads${query}`)
  assert.is(page.find('.lead-source').title, '=cmd() · +mail · <b>ربيع</b>')
  assert.is(page.headers.get('Referrer-Policy'), 'strict-origin')
  const audit = await world.db
    .selectFrom('FounderFileAdminLog')
    .selectAll()
    .where('Subject', '=', 'leads')
    .execute()
  const details = JSON.parse(audit[0].Details)
  assert.equal([audit.length, audit[0].ActorId], [1, world.lead.admin.id])
  assert.equal(details, { ...details, count: 1, file: file.slug, from: '2026-03-01', searched: true })
  const history = ok(await world.lead.get(`${file.url}/history`))
  assert.match(JSON.stringify(history), 'leads-exported')
  assert.match(JSON.stringify(logged), '/admin/leads.csv')
  assert.not.match(JSON.stringify([logged, audit, history, [...answer.headers]]), 'sara')

  assert.is((await world.reviewer.get('/admin/leads.csv')).status, 403)
  assert.not((await world.reviewer.page('/admin/leads')).qc('leads-export'))
})

test('open requests for erasure show with their deadline, whatever the filter', async (world) => {
  assert.not((await world.editor.page('/admin/leads')).qc('erasure-requests'))
  const [, late] = await store(world, await world.given.draft(), [
    named('new', { ErasureAskedAt: startOfTests }),
    named('late', { ErasureAskedAt: '2026-01-31T10:00:00.000Z' }),
  ])
  const rows = (await world.editor.page('/admin/leads?q=nobody')).all('[data-qc="erasure-request"]')
  assert.match(rows[0].textContent, /late@.*28 Feb 2026.*Overdue/s)
  assert.match(rows[1].textContent, /new@.*10 Apr 2026.*Open/s)
  assert.is(rows[0].querySelector('a').getAttribute('href'), `/admin/leads/${late.Id}`)
  assert.is(
    ok(await world.editor.get('/admin/leads')).erasureRequests[0].deadline,
    '2026-02-28T10:00:00.000Z',
  )
})

test('a bad filter is refused, and the form keeps what was typed', async ({ lead }) => {
  for (const path of ['/admin/leads', '/admin/leads.csv']) {
    assert.equal((await lead.get(`${path}?consent=maybe`)).errors, ['consent:UNKNOWN_VALUE'])
    assert.equal((await lead.get(`${path}?from=2026-02-30`)).errors, ['from:INVALID_DATE'])
    for (const name of ['file', 'sponsor']) assert.is((await lead.get(`${path}?${name}=nope`)).status, 404)
  }
  const page = await lead.page('/admin/leads?q=sara&from=2026-03-02&to=2026-03-01')
  assert.equal(
    [page.status, page.input('q').value, page.input('to').getAttribute('aria-invalid')],
    [422, 'sara', 'true'],
  )
})

test('the leads of the first release show, are found and open', () =>
  withReleasedData(1, ({ dataDir, databaseUrl }) =>
    withWorld(
      { env: { DATA_DIR: dataDir, DATABASE_URL: databaseUrl ?? '' }, hasStaff: false },
      async ({ db, url }) => {
        const lead = signedIn(url, { email: 'superadmin@example.com' })
        const stored = await db.selectFrom('DownloadLead').select(['Id', 'LeadEmail']).execute()
        assert.ok(stored.length >= 3)
        assert.equal((await found({ lead }, {})).sort(), stored.map((row) => row.LeadEmail).sort())
        for (const { Id, LeadEmail } of stored) {
          const page = await lead.page(`/admin/leads?q=${encodeURIComponent(LeadEmail)}`)
          assert.match((await lead.page(page.find(`#lead-${Id}`).getAttribute('href'))).text, LeadEmail)
        }
      },
    ),
  ))

test.run()
