import * as assert from 'uvu/assert'
import { saveVisits } from '../../../src/actions/sponsors/count-visits.ts'
import { startServer } from '../../../src/cli/server.ts'
import { countNewest } from '../../../src/db/sponsors/handed-people.ts'
import { publicAddress } from '../../../src/edge/public-address.ts'
import { createClient } from '../../support/client.js'
import { ok, titled } from '../../support/given.js'
import { addLeads, emailedLinks } from '../../support/pipeline.js'
import { csvRows, handOver, portalLink, textsOf } from '../../support/sponsors.js'
import { startOfTests, worldSuite } from '../../support/world.js'

const test = worldSuite('A sponsor’s private page')

const browser = {
  'User-Agent': 'Mozilla/5.0 (Linux; Android 14; CUBOT X70) Chrome/140.0 Mobile Safari/537.36',
}
const counterOf = async ({ visitor }, path) =>
  (await visitor.page(path)).find('img[hidden]')?.getAttribute('src')
const emailsOn = (page) => page.all('[data-qc="portal-person"] bdi').map((each) => each.textContent)
const totalsOn = (page) => ['views', 'downloads'].map((kind) => page.qc(`portal-${kind}`).textContent)
const auditRows = ({ db }) => db.selectFrom('FounderFileAdminLog').selectAll().orderBy('Id').execute()

test('its link is shown once, kept as a hash, and ended by a new one or on request', async (world) => {
  const { given, lead, visitor, db } = world
  const sponsor = await given.sponsor()
  const path = `/admin/sponsors/${sponsor.id}`
  const first = await lead.post(`${path}/portal-link`)
  assert.is(first.status, 201)
  assert.ok(first.json.url.startsWith(`${world.url}/founder-files/-/sponsor/`))
  assert.is((await visitor.page(`${first.json.url}).`)).status, 200)

  const second = (await lead.request('POST', `${path}/portal-link`, { as: 'page' })).qc(
    'portal-url',
  ).textContent
  for (const end of ['', '/people.csv', '/statement', '/statement.csv']) {
    assert.is((await visitor.page(first.json.url + end)).status, 404, end)
    assert.is((await visitor.page(second + end)).status, 200, end)
  }
  const stored = [await db.selectFrom('FounderFileSponsorLink').selectAll().execute(), await auditRows(world)]
  assert.not.match(JSON.stringify(stored) + (await lead.page(path)).text, second.split('/').at(-1))

  for (const _twice of [1, 2]) ok(await lead.request('DELETE', `${path}/portal-link`))
  assert.match((await visitor.page(second)).text, 'Ask your contact')
  assert.equal(
    (await auditRows(world))
      .filter((row) => row.EventType !== 'created' && row.EventType !== 'field-change')
      .map((row) => [row.EventType, row.ActorName]),
    [
      ['portal-link-made', 'Test Lead'],
      ['portal-link-made', 'Test Lead'],
      ['portal-exported', null],
      ['statement-exported', null],
      ['portal-link-ended', 'Test Lead'],
    ],
  )
})

test('no answer may be cached, indexed or named as a referrer, and no log line holds the link', async (world) => {
  const url = await portalLink(world.lead, await world.given.sponsor())
  const logged = []
  for (const level of ['info', 'warn', 'error']) world.app.log[level] = (...line) => logged.push(line)
  const ends = [
    '',
    '/',
    '/people.csv',
    '/statement',
    '/statement.csv',
    '/statement?month=x',
    '/nothing',
    'wrong',
  ]
  for (const end of ends) {
    const { headers } = await world.visitor.page(url + end)
    assert.match(headers.get('Cache-Control'), end.endsWith('.csv') ? /^no-store/ : 'no-store, no-transform')
    assert.is(publicAddress(new Request(url + end)), null, 'The Worker keeps no copy.')
    assert.equal(
      ['Referrer-Policy', 'X-Robots-Tag', 'Set-Cookie'].map((name) => headers.get(name)),
      ['no-referrer', 'noindex, nofollow', null],
      end,
    )
  }
  assert.ok(logged.length >= ends.length)
  assert.not.match(JSON.stringify(logged), url.split('/').at(-1))
})

test('it opens in the sponsor’s language, and its links keep another once chosen', async (world) => {
  const { given, lead, visitor } = world
  const arabic = await visitor.page(await portalLink(lead, await given.sponsor({ lang: 'ar' })))
  assert.equal([arabic.find('html').dir, arabic.find('h1').textContent], ['rtl', 'بنك تجريبي'])
  const english = await visitor.page(arabic.find('[hreflang="en"]').getAttribute('href'))
  const statement = await visitor.page(english.find('[data-qc="statements"] a').getAttribute('href'))
  assert.is(statement.find('h1').textContent, 'Statement for March 2026')
  const french = await visitor.page(statement.find('[hreflang="fr"]').getAttribute('href'))
  assert.is(french.find('h1').textContent, 'Relevé : mars 2026')
})

test('it shows nothing of another sponsor, of a file’s time with another, or of unapproved work', async (world) => {
  const { given, lead, visitor } = world
  const [old, next] = [await given.sponsor({ name: 'Old Bank' }), await given.sponsor({ name: 'Next Fund' })]
  const file = await given.publishedFile(titled('The first title of it', { sponsorId: old.id }))
  await given.draft(titled('A secret draft title', { sponsorId: old.id }))
  const leftEarly = await given.completeDraft(titled('Left before publication', { sponsorId: old.id }))
  ok(await lead.patch(leftEarly.url, { sponsorId: null }))
  await given.approved(leftEarly)
  await visitor.get(await counterOf(world, file.publicUrl), browser)
  await handOver(world, file, 'old@example.org')

  ok(await lead.patch(file.url, titled('The second title of it', { sponsorId: next.id })))
  await given.approved(file)
  await handOver(world, file, 'next@example.org', 'last@example.org')
  await given.lead(file, { email: 'stale@example.org', sponsorId: old.id, consentPartners: true })
  await world.runJobs()
  ok(await lead.patch(file.url, titled('A title nobody approved')))

  for (const [sponsor, files, people, hidden] of [
    [old, 'The first title of it File #01 · Sponsorship ended | 1 | 1', ['old'], /Next|second title|next@/],
    [
      next,
      'The second title of it File #01 · Offline for now | 0 | 2',
      ['last', 'next'],
      /Old|first title|old@/,
    ],
  ]) {
    const url = await portalLink(lead, sponsor)
    const page = await visitor.page(url)
    assert.equal(textsOf(page, 'portal-file'), [files])
    assert.equal(
      emailsOn(page).sort(),
      people.map((name) => `${name}@example.org`),
    )
    for (const end of ['', '/people.csv']) assert.not.match((await visitor.page(url + end)).text, hidden)
    for (const end of ['', '/statement', '/statement.csv'])
      assert.not.match(
        (await visitor.page(url + end)).text,
        /nobody approved|secret draft|Left before|stale@/,
      )
  }
})

test('it lists each person who was handed over once, until they withdraw or their consent lapses', async (world) => {
  const { given, lead, visitor, setClock } = world
  const sponsor = await given.sponsor()
  const files = [
    await given.publishedFile({ sponsorId: sponsor.id, ...titled('Managing cash') }),
    await given.publishedFile({ sponsorId: sponsor.id, ...titled('Hiring a team') }),
  ]
  const url = await portalLink(lead, sponsor)
  await handOver(world, files[0], 'twice@example.org', 'gone@example.org', 'quiet@example.org')
  ok(await visitor.post((await emailedLinks(world, 'gone@example.org')).withdraw))
  await given.lead(files[0], { email: 'marketing@example.org', consentMarketing: true })
  await setClock('2026-03-11T09:00:00Z')
  await handOver(world, files[1], 'twice@example.org')
  await given.lead(files[0], { email: 'unsent@example.org', consentPartners: true })

  assert.equal(textsOf(await visitor.page(url), 'portal-person'), [
    'twice@example.org Founder · Morocco | 11 March 2026 File #01 and File #02',
    'quiet@example.org Founder · Morocco | 10 March 2026 File #01',
  ])
  assert.equal(
    csvRows(await visitor.get(`${url}/people.csv`)).map((row) => [
      row.email,
      row.fileNumbers,
      row.leadIds.split(' ').length,
      row.fileTitles,
    ]),
    [
      ['twice@example.org', '1 2', 2, 'Managing cash | Hiring a team'],
      ['quiet@example.org', '1', 1, 'Managing cash'],
    ],
  )
  assert.equal(JSON.parse((await auditRows(world)).at(-1).Details), { count: 2 })
  const page = await visitor.page(url)
  assert.is(page.qc('portal-people-total').textContent, '2 in all')
  assert.match(page.qc('portal-duty').textContent, /say where you got the address.*do not pass/)
  assert.equal(await countNewest(world.db, sponsor.id, world.app.clock.now(), 1), { count: 1, isAll: false })

  const site = { organisation: 'Sample Org', postalAddress: '1 Sample Street', privacyEmail: 'p@example.com' }
  ok(await world.superAdmin.patch('/admin/site', site))
  assert.match(
    (await visitor.page(`${url}/statement`)).qc('statement-issuer').textContent,
    /not an invoice\. Issued by Sample Org · 1 Sample Street\s*Privacy contact: p@example\.com/,
  )

  await setClock('2029-03-10T09:00:00Z')
  assert.equal(emailsOn(await visitor.page(url)), ['twice@example.org'])
  await setClock('2029-03-11T09:00:00Z')
  assert.equal(emailsOn(await visitor.page(url)), [])
  assert.equal(csvRows(await visitor.get(`${url}/people.csv`)), [])
})

test('long lists come in pages, with nothing missed or repeated', async (world) => {
  const { given, lead, visitor, db } = world
  const sponsor = await given.sponsor()
  const files = []
  while (files.length < 11) files.push(await given.publishedFile({ sponsorId: sponsor.id }))
  const emails = Array.from({ length: 60 }, (_, n) => `reader${n}@example.org`).sort()
  const leads = emails.map((email) => ({ email, sponsorId: sponsor.id, consentPartners: true }))
  for (const file of files.slice(0, 2)) await addLeads(world, file, leads)
  await db.updateTable('DownloadLead').set({ SponsorSentAt: startOfTests }).execute()
  const url = await portalLink(lead, sponsor)

  async function pagesOf(list) {
    const pages = []
    for (let next = url; next; next = pages.at(-1).find(`#${list} [data-qc="older"]`)?.getAttribute('href'))
      pages.push(await visitor.page(next))
    return pages
  }
  const people = (await pagesOf('people')).map(emailsOn)
  assert.equal(
    people.map(({ length }) => length),
    [25, 25, 10],
  )
  assert.equal(people.flat().sort(), emails)
  assert.equal(
    csvRows(await visitor.get(`${url}/people.csv`)).map(({ email }) => email),
    people.flat(),
  )
  assert.equal(
    (await pagesOf('files')).map((page) => textsOf(page, 'portal-file').length),
    [10, 1],
  )
  assert.equal(emailsOn(await visitor.page(`${url}?people=x_y&files=-1&lang=xx`)), people[0])
})

test('views and downloads are counted with no query, by day, across processes, without robots', async (world) => {
  const { given, lead, visitor } = world
  const sponsor = await given.sponsor({ contractEnd: '2026-04-30' })
  const file = await given.publishedFile({ sponsorId: sponsor.id, isGated: false })
  const counter = await counterOf(world, `/ar${file.publicUrl}`)
  const url = await portalLink(lead, sponsor)

  const forClock = await world.countQueries(() => visitor.get('/favicon.ico'))
  assert.is(await world.countQueries(() => visitor.get(counter, browser)), forClock)
  for (const path of [counter, `${file.publicUrl}/download`]) {
    const { headers } = await visitor.get(path, browser)
    assert.match(headers.get('Cache-Control'), /^no-store/)
    assert.equal([headers.get('Set-Cookie'), publicAddress(new Request(world.url + path))], [null, null])
    for (const agent of ['Googlebot/2.1', 'facebookexternalhit/1.1', 'curl/8.5', 'HeadlessChrome/140', ''])
      await visitor.get(path, { 'User-Agent': agent })
    await visitor.get(path, { ...browser, 'Sec-Purpose': 'prefetch' })
    await visitor.request('HEAD', path, { headers: browser })
  }
  assert.is((await visitor.get(counter.replace(sponsor.id, file.id), browser)).status, 404)

  await world.setClock('2026-04-02T09:00:00Z')
  const other = await startServer(world.env)
  await createClient(other.app.settings.publicUrl).get(counter, browser).finally(other.stop)
  await visitor.get(counter, browser)
  const page = await visitor.page(url)
  assert.equal(totalsOn(page), ['4', '1'])
  const rows = (hook) =>
    [...page.qc(hook).querySelectorAll('tbody tr')].map((row) =>
      [...row.children].map((cell) => cell.textContent),
    )
  assert.equal(rows('portal-months'), [
    ['April 2026', '2', '0'],
    ['March 2026', '2', '1'],
  ])
  assert.equal(
    rows('portal-days').filter(([, views]) => views !== '0'),
    [
      ['2 Apr', '2', '0'],
      ['10 Mar', '2', '1'],
    ],
  )

  await world.setClock('2026-05-01T00:00:00Z')
  assert.is(await counterOf(world, file.publicUrl), undefined)
  await visitor.get(`${file.publicUrl}/download`, browser)
  assert.equal(totalsOn(await visitor.page(url)), ['4', '1'])
})

test('counts wait while the database refuses them, and a deleted file holds none up', async (world) => {
  const { given, lead, visitor, app, db } = world
  const sponsor = await given.sponsor()
  const [kept, deleted] = [
    await given.publishedFile({ sponsorId: sponsor.id }),
    await given.publishedFile({ sponsorId: sponsor.id }),
  ]
  for (const file of [kept, deleted]) await visitor.get(await counterOf(world, file.publicUrl), browser)
  await db.deleteFrom('FounderFile').where('Id', '=', deleted.id).execute()

  app.db = db.withPlugin({ transformQuery: () => assert.unreachable('The database is down.') })
  await saveVisits(app)
  app.db = db
  assert.equal(await db.selectFrom('FounderFileSponsorDay').selectAll().execute(), [])
  const page = await visitor.page(await portalLink(lead, sponsor))
  assert.match(textsOf(page, 'portal-file').join(), /^[^|]+\| 1 \| 0$/)
})

test.run()
