import * as assert from 'uvu/assert'
import { day } from '../../../src/domain/time.ts'
import { ok } from '../../support/given.js'
import { addLeads } from '../../support/pipeline.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('Insights')

const cells = (page, chart) =>
  page
    .all(`[data-qc="chart-${chart}"] tbody tr`)
    .map((row) => [...row.children].map((cell) => cell.textContent).filter(Boolean))

async function someLeads({ given, advance, runJobs }) {
  const sponsor = await given.sponsor()
  const [sponsored, plain] = [
    await given.publishedFile({ sponsorId: sponsor.id }),
    await given.publishedFile(),
  ]
  await given.lead(sponsored, {
    email: 'handed@example.org',
    lang: 'ar',
    consentPartners: true,
    consentMarketing: true,
  })
  await advance(day)
  await given.lead(sponsored, { email: 'private@example.org', lang: 'ar', role: 'student', country: 'EG' })
  await given.lead(plain, { email: 'elsewhere@example.org', consentPartners: true })
  await runJobs()
  return { sponsor, plain }
}

test('each chart has its table, for the site, a file and a sponsor', async (world) => {
  const { sponsor, plain } = await someLeads(world)
  const page = await world.editor.fragment('/admin/insights')
  assert.equal(cells(page, 'time').slice(-3), [
    ['9 Mar', '0'],
    ['10 Mar', '1'],
    ['11 Mar', '2'],
  ])
  assert.equal(
    page
      .all('[data-qc="chart-time"] rect')
      .slice(-3)
      .map((bar) => bar.getAttribute('height')),
    ['0', '50', '100'],
  )
  assert.equal(cells(page, 'language'), [
    ['Arabic', '2', '67%'],
    ['English', '1', '33%'],
  ])
  assert.equal(cells(page, 'role'), [
    ['Founder', '2', '67%'],
    ['Student', '1', '33%'],
  ])
  assert.equal(cells(page, 'country'), [
    ['Morocco', '2', '67%'],
    ['Egypt', '1', '33%'],
  ])
  assert.equal(
    cells(page, 'consent').map(([label]) => label),
    ['Marketing and sponsor', 'Neither', 'Sponsor only'],
  )

  const totals = async (query) => ok(await world.editor.get(`/admin/insights?${query}`)).totals
  const ofFile = (await world.editor.fragment(`${plain.url}/leads`)).qc('file-insights').getAttribute('href')
  assert.is((await world.editor.page(ofFile)).qc('total-count').textContent, '1')
  assert.equal(await totals(`sponsor=${sponsor.id}`), {
    count: 2,
    delivered: 2,
    sentToCrm: 0,
    sentToSponsor: 1,
  })
  assert.is((await totals('from=2026-03-10&to=2026-03-10')).count, 1)
  assert.equal(cells(await world.editor.fragment('/admin/insights?from=2025-12-01'), 'time').slice(-2), [
    ['Feb 2026', '0'],
    ['Mar 2026', '3'],
  ])
})

test('files are ranked by their leads, in last month or for a sponsor', async (world) => {
  const { sponsor, plain } = await someLeads(world)
  const [lastMoment, april] = ['2026-03-31T23:59:59.999Z', '2026-04-01T00:00:00.000Z']
  await addLeads(world, plain, [{}, { createdAt: lastMoment }, { createdAt: april }])
  await world.setClock(april)
  const follow = (link) => world.editor.page(link.getAttribute('href'))
  const byFile = await follow((await world.editor.page('/admin/insights')).qc('other-view'))
  const march = await follow(byFile.all('a.tab').find((tab) => tab.textContent === 'Last month'))
  assert.equal(
    [march.find('[name="from"]').value, march.find('[name="to"]').value],
    ['2026-03-01', '2026-03-31'],
  )
  assert.equal(
    cells(march, 'file').map((row) => row.slice(1)),
    [
      ['3', '60%'],
      ['2', '40%'],
    ],
  )
  assert.is((await follow(march.find('[data-qc="chart-file"] a'))).qc('total-count').textContent, '3')

  const ranked = async (query) => {
    const { items, total } = ok(await world.editor.get(`/admin/insights/files?${query}`))
    return [items.map(({ count }) => count), total]
  }
  assert.equal(await ranked(''), [[4, 2], 2])
  assert.equal(await ranked(`sponsor=${sponsor.id}`), [[2], 1])
  assert.equal(await ranked('to=2026-02-28'), [[], 0])
})

test('a sponsor’s report holds totals and only the leads handed to it', async (world) => {
  const { sponsor } = await someLeads(world)
  const report = await world.lead.page(`/admin/sponsors/${sponsor.id}/report`)
  assert.is(report.qc('total-count').textContent, '2')
  assert.equal(report.text.match(/\w+@example\.org/g), ['handed@example.org'])
  assert.not(report.qc('chart-consent') || report.qc('chart-source'))

  await world.setClock('2029-03-10T09:00:00.000Z')
  const lapsed = ok(await world.lead.get(`/admin/sponsors/${sponsor.id}/report?from=2026-03-01`))
  assert.equal([lapsed.totals.sentToSponsor, lapsed.items], [1, []])
})

test('a bad period or an unknown scope is refused', async ({ editor }) => {
  const cases = {
    'from=soon': 422,
    'from=1900-01-01': 422,
    'from=2030-01-01': 422,
    'file=nope': 404,
    'sponsor=nope': 404,
  }
  for (const [query, status] of Object.entries(cases))
    assert.is((await editor.get(`/admin/insights?${query}`)).status, status, query)
})

test('the top sources and campaigns show, as shares of all leads', async (world) => {
  const file = await world.given.draft()
  await addLeads(world, file, [{}, {}, {}, {}])
  assert.not((await world.editor.fragment('/admin/insights')).qc('chart-campaign'))
  const letter = { source: 'letter', utmCampaign: '<b>spring</b>' }
  const rare = Array.from({ length: 10 }, (_, n) => ({ source: `s${n}.example` }))
  await addLeads(world, file, [...Array(5).fill(letter), { source: 'letter' }, ...rare])

  const page = await world.editor.fragment('/admin/insights')
  const sources = cells(page, 'source')
  assert.equal(
    [sources.length, sources[0], sources[1], sources[8]],
    [9, ['letter', '6', '30%'], ['No source', '4', '20%'], ['Other sources', '4', '20%']],
  )
  assert.equal(cells(page, 'campaign'), [['<b>spring</b>', '5', '25%']])
})

test.run()
