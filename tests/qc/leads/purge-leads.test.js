import * as assert from 'uvu/assert'
import { purgeLeads } from '../../../src/actions/leads/purge-leads.ts'
import { leadTotal, tallyLeads } from '../../../src/db/leads/lead-tallies.ts'
import { transact } from '../../../src/db/transact.ts'
import { leadRetentionCutoff } from '../../../src/domain/leads/erasure.ts'
import { insertLead } from '../../support/bare-database.js'
import { asSuperAdmin, erasureRecords } from '../../support/erasure.js'
import { placesHolding } from '../../support/search-data.js'
import { startOfTests, worldSuite } from '../../support/world.js'

const test = worldSuite('purge-leads')
const sevenYearsAgo = '2019-03-10T09:00:00.000Z'

function addLeads(world, file, leads) {
  return transact(world.db, async (trx) => {
    for (const lead of leads) await insertLead(trx, file.id, lead)
    await tallyLeads(
      trx,
      leads.map((lead) => ({ fileId: file.id, createdAt: lead.CreatedAt })),
    )
  })
}

test('a lead goes when it is seven years old and not a millisecond before, and only with --yes', async (world) => {
  const file = await world.given.draft()
  await addLeads(world, file, [
    { LeadEmail: 'old@example.org', CreatedAt: sevenYearsAgo },
    { LeadEmail: 'young@example.org', CreatedAt: '2019-03-10T09:00:00.001Z' },
  ])
  assert.match((await asSuperAdmin(world, 'purge-leads')).stdout, /Would delete 1 lead captured.*--yes/s)
  assert.equal([await leadTotal(world.db, file.id), await erasureRecords(world)], [2, []])

  assert.match((await asSuperAdmin(world, 'purge-leads', '--yes')).stdout, 'Deleted 1 lead ')
  assert.equal(await placesHolding(world, 'old@example.org'), [])
  assert.ok((await placesHolding(world, 'young@example.org')).includes('DownloadLead'))
  assert.equal(await erasureRecords(world), [
    { command: 'purge-leads', actorId: world.superAdmin.admin.id, capturedBy: sevenYearsAgo, leads: 1 },
  ])
})

test('two purges at once remove more than a batch, each lead once', async (world) => {
  const file = await world.given.draft()
  await addLeads(world, file, [...Array(520).fill({ CreatedAt: sevenYearsAgo }), { CreatedAt: startOfTests }])
  const [first, second] = await Promise.all([1, 2].map(() => purgeLeads(world.app, world.superAdmin.admin)))
  assert.equal([first + second, await leadTotal(world.db, file.id)], [520, 1])
})

test('a leap day does not cut a term short', () => {
  assert.is(leadRetentionCutoff('2032-02-29T12:00:00.000Z'), '2025-02-28T12:00:00.000Z')
})

test.run()
