import * as assert from 'uvu/assert'
import { purgeLeads } from '../../../src/actions/leads/purge-leads.ts'
import { removeLeads } from '../../../src/actions/leads/recall-lead.ts'
import { catchUpOnce } from '../../../src/db/leads/catch-up.ts'
import { sliceSize } from '../../../src/db/leads/lead-slices.ts'
import { leadsPerDay, leadTotal } from '../../../src/db/leads/lead-tallies.ts'
import { stampLead } from '../../../src/db/leads/leads.ts'
import { stampLeads } from '../../../src/db/leads/people.ts'
import { insertInBulk } from '../../../src/db/query/insert-in-bulk.ts'
import { transact } from '../../../src/db/transact.ts'
import { lapseCutoff } from '../../../src/domain/leads/person.ts'
import { day, dayOf, plus } from '../../../src/domain/time.ts'
import { restorePoint } from '../../support/erasure.js'
import { ok } from '../../support/given.js'
import { addLeads } from '../../support/pipeline.js'
import { withReleasedData } from '../../support/released-data.js'
import { signedIn, startOfTests, withWorld, worldSuite } from '../../support/world.js'

const test = worldSuite('The tallies of leads')

const allLeads = (db) =>
  db.selectFrom('DownloadLead').selectAll().orderBy('CreatedAt').orderBy('Serial').execute()

function countsBy(rows, keyOf) {
  const counts = {}
  for (const key of rows.map(keyOf)) if (key) counts[key] = (counts[key] ?? 0) + 1
  return counts
}

const asCounts = (buckets) =>
  Object.fromEntries(buckets.filter(({ count }) => count).map(({ key, count }) => [key, count]))

const traits = {
  language: (row) => row.LangDelivered,
  role: (row) => row.LeadRole,
  country: (row) => row.LeadCountry,
  consent: (row) =>
    ['neither', 'marketing', 'partners', 'both'][row.ConsentMarketing + 2 * row.ConsentPartners],
  source: (row) => row.Source ?? '-',
  campaign: (row) => row.UtmCampaign,
}

/** Compares every tally with a plain count of the rows. The lists go first, since Insights makes the tallies catch up. */
async function assertCounts({ app, db }, client, scope) {
  const { from, to, file, sponsor } = scope
  const all = await allLeads(db)
  const inPeriod = all.filter((row) => dayOf(row.CreatedAt) >= from && dayOf(row.CreatedAt) <= to)
  const rows = inPeriod.filter(
    (row) => (!file || row.FounderFileId === file) && (!sponsor || row.SponsorId === sponsor),
  )
  const query = new URLSearchParams(Object.entries(scope).filter(([, value]) => value))
  const is = (actual, expected) => assert.equal(actual, expected, String(query))

  const perDay = [...(await leadsPerDay(db, '2000-01-01'))].filter(([, count]) => count)
  is(
    Object.fromEntries(perDay),
    countsBy(all, (row) => dayOf(row.CreatedAt)),
  )
  if (file) is(await leadTotal(db, file), all.filter((row) => row.FounderFileId === file).length)
  is(ok(await client.get(`/admin/leads?from=${from}&to=${to}`)).total, inPeriod.length)

  const { totals, by, overTime } = ok(await client.get(`/admin/insights?${query}`))
  const having = (column) => rows.filter((row) => row[column]).length
  is(totals, {
    count: rows.length,
    delivered: having('DeliveredAt'),
    sentToCrm: having('CrmSentAt'),
    sentToSponsor: having('SponsorSentAt'),
  })
  for (const [name, keyOf] of Object.entries(traits)) is(asCounts(by[name]), countsBy(rows, keyOf))
  is(
    asCounts(overTime),
    countsBy(rows, (row) => row.CreatedAt.slice(0, overTime[0].key.length)),
  )
  if (!sponsor) return

  const cutoff = lapseCutoff(app.clock.now())
  const inTouch = new Set(
    all.filter((row) => (row.ConfirmedAt ?? row.CreatedAt) > cutoff).map((row) => row.LeadEmail),
  )
  const held = rows.filter((row) => row.SponsorSentAt && !row.WithdrawnAt && inTouch.has(row.LeadEmail))
  for (let at = 0; at <= held.length; at += 1000) {
    const report = ok(await client.get(`/admin/sponsors/${sponsor}/report?${query}&page=${1 + at / 1000}`))
    is(
      [report.total, report.items.map(({ id }) => id)],
      [held.length, held.slice(at, at + 1000).map((row) => row.Id)],
    )
  }
}

test('whatever happens to leads, each figure equals a plain count', async (world) => {
  const { app, db, given } = world
  let state = 18
  const below = (limit) => {
    state = (state * 48_271) % 2_147_483_647
    return state % limit
  }
  const pick = (list) => list[below(list.length)]
  const files = [await given.draft(), await given.draft()]
  const sponsors = [null, (await given.sponsor()).id, (await given.sponsor()).id]
  // Around today, the lapse of a consent and the end of a lead's life, and on more days than one query reads.
  const someTime = () => plus(startOfTests, -pick([0, 0, 1075, 2535]) * day - below(50 * day))
  const someLeads = async (count) => {
    const rows = await allLeads(db)
    return [...new Set(Array.from({ length: count }, () => pick(rows)))]
  }
  const someIds = async (count) => (await someLeads(count)).map((row) => row.Id)
  const stamp = (column, count) => async () => {
    for (const id of await someIds(count)) await stampLead(db, id, column, startOfTests)
  }
  const add = (count) => () =>
    addLeads(
      world,
      pick(files),
      Array.from({ length: count }, () => ({
        email: `reader${below(150)}@example.org`,
        createdAt: someTime(),
        sponsorId: pick(sponsors),
        lang: pick(['en', 'ar', 'fr']),
        role: pick(['founder', 'student']),
        country: pick(['MA', 'EG', 'FR']),
        consentMarketing: pick([true, false]),
        consentPartners: pick([true, false]),
        source: pick([null, 'letter', 'a:b', 'نشرة']),
        utmCampaign: pick([null, 'spring', '"count"']),
      })),
    )

  await add(220)()
  let restore = await restorePoint(world)
  const steps = [
    add(25),
    stamp('DeliveredAt', 20),
    stamp('WithdrawnAt', 15),
    stamp('ConfirmedAt', 5),
    async () => stampLeads(db, await someIds(120), 'SponsorSentAt', startOfTests),
    async () => stampLeads(db, await someIds(40), 'CrmSentAt', startOfTests),
    () => Promise.all([catchUpOnce(db), catchUpOnce(db), stamp('DeliveredAt', 5)()]),
    async () => {
      const leads = (await someIds(6)).map((id) => ({ id }))
      await transact(db, (trx) => removeLeads(app, trx, leads, 'person'))
    },
    () => purgeLeads(app, world.superAdmin.admin),
  ]
  const everything = { from: '2018-06-01', to: dayOf(startOfTests) }
  for (const round of [1, 2, 3]) {
    for (const [, step] of steps.map((step) => [below(100), step]).sort(([a], [b]) => a - b)) {
      await step()
      if (below(3) === 0) continue
      const [from, to] = [someTime(), someTime()].map(dayOf).sort()
      const file = pick([null, ...files])?.id
      await assertCounts(world, world.lead, { from, to, file, sponsor: pick(sponsors) })
    }
    if (round === 1) restore = await restorePoint(world)
    if (round === 2) await restore()
    await assertCounts(world, world.lead, everything)
    await assertCounts(world, world.lead, { ...everything, sponsor: sponsors[1] })
  }

  const leads = (await allLeads(db)).map((row) => ({ id: row.Id }))
  await transact(db, (trx) => removeLeads(app, trx, leads.slice(0, 10), 'person'))
  await world.setClock('2034-01-01T00:00:00.000Z')
  await purgeLeads(app, world.superAdmin.admin)
  assert.equal(await db.selectFrom('FounderFileLeadCounts').selectAll().execute(), [])
})

test('a report of more leads than one query reads is paged in order', async (world) => {
  const [file, sponsor] = [await world.given.draft(), await world.given.sponsor()]
  await addLeads(world, file, [{ sponsorId: sponsor.id }])
  const [{ Serial: _, ...first }] = await allLeads(world.db)
  const rows = Array.from({ length: sliceSize + 400 }, (_, n) => ({
    ...first,
    Id: crypto.randomUUID(),
    SubmissionId: String(n),
    CreatedAt: plus(startOfTests, -(n % 7) * day),
    SponsorSentAt: n % 3 ? startOfTests : null,
  }))
  await insertInBulk(world.db, 'DownloadLead', rows)
  await world.runJobs()
  await assertCounts(world, world.lead, { from: '2026-03-01', to: '2026-03-10', sponsor: sponsor.id })
})

test('the leads of an earlier release are counted once after the upgrade', () =>
  withReleasedData(1, ({ dataDir, databaseUrl }) =>
    withWorld(
      { env: { DATA_DIR: dataDir, DATABASE_URL: databaseUrl ?? '' }, hasStaff: false },
      async (world) => {
        const client = signedIn(world.url, { email: 'superadmin@example.com' })
        const { FounderFileId: file, SponsorId: sponsor } = (await allLeads(world.db)).find(
          (row) => row.SponsorId,
        )
        const period = { from: '2022-01-01', to: '2030-01-01' }
        for (const scope of [{}, { file }, { sponsor }])
          await assertCounts(world, client, { ...period, ...scope })
      },
    ),
  ))

test.run()
