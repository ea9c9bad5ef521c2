import { parse } from 'csv-parse/sync'
import * as assert from 'uvu/assert'
import { proRata } from '../../../src/domain/sponsors/billing.ts'
import { ok } from '../../support/given.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('Changing a sponsor')

test('it emits the event, and credits the old sponsor and charges the new for the days left', async ({
  given,
  editor,
  lead,
  events,
}) => {
  const old = await given.sponsor({ name: '=Old, "Bank"', monthlyFee: 310_00, currency: 'USD' })
  const next = await given.sponsor({
    name: 'New Bank',
    monthlyFee: 62_000,
    currency: 'KWD',
    contractEnd: '2026-03-20',
  })
  const file = await given.publishedFile({ sponsorId: old.id })
  ok(await editor.patch(file.url, { sponsorId: next.id }))
  assert.ok((await events()).some(({ type }) => type === 'founder-file.sponsor-changed'))

  const rows = (await lead.fragment('/admin/billing'))
    .all('[data-qc="billing-line"]')
    .map((row) => row.textContent.replace(/\s+/g, ' '))
  assert.match(rows[0], /New Bank.*Charge 11 of 31 KWD 22\.000/)
  assert.match(rows[1], /Old.*Credit 22 of 31 -US\$220\.00/)

  const csv = parse((await lead.get('/admin/billing.csv')).bytes, { bom: true, columns: true })
  assert.equal(
    csv.map(({ sponsorName, amount }) => [sponsorName, amount]),
    [
      ['New Bank', '22'],
      [`'=Old, "Bank"`, '-220'],
    ],
  )
})

test('a file that was never published costs nothing, and Billing hides it', async (world) => {
  const { given, editor, lead, db } = world
  const file = await given.draft()
  ok(await editor.patch(file.url, { sponsorId: (await given.sponsor({ monthlyFee: 310_00 })).id }))
  assert.equal(await db.selectFrom('FounderFileBillingAdjustment').select(['Kind', 'Amount']).execute(), [
    { Kind: 'charge', Amount: 0 },
  ])
  assert.equal(ok(await lead.get('/admin/billing')), { items: [], total: 0 })
  assert.equal(parse((await lead.get('/admin/billing.csv')).bytes, { bom: true, columns: true }), [])
})

test('only days within the contract and the month count', () => {
  const days = (now, contractStart, contractEnd) =>
    proRata({ contractStart, contractEnd, monthlyFee: 100 }, 'credit', { publishedAt: now }, now).days
  const [start, end] = ['2020-01-01T00:00:00.000Z', '2030-01-01T23:59:59.999Z']
  assert.is(days('2028-02-29T23:59:59.000Z', start, end), 1)
  assert.is(days('2028-02-01T00:00:00.000Z', start, end), 29)
  assert.is(days('2026-03-10T09:00:00.000Z', start, '2026-03-09T23:59:59.999Z'), 0)
  assert.is(days('2026-03-10T09:00:00.000Z', '2026-03-30T00:00:00.000Z', end), 2)
  assert.is(days('2026-03-10T09:00:00.000Z', '2026-05-01T00:00:00.000Z', end), 0)
})

test.run()
