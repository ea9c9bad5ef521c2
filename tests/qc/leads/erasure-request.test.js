import * as assert from 'uvu/assert'
import { askErasure } from '../../../src/actions/leads/ask-erasure.ts'
import { eraseLead } from '../../../src/actions/leads/erase-lead.ts'
import { erasureRequests } from '../../../src/db/leads/people.ts'
import { day } from '../../../src/domain/time.ts'
import { asSuperAdmin, consentingLead } from '../../support/erasure.js'
import { ok } from '../../support/given.js'
import { placesHolding } from '../../support/search-data.js'
import { startOfTests, worldSuite } from '../../support/world.js'

const test = worldSuite('requests for erasure')
const address = 'amina@example.org'

const requestMail = async (world) => (await world.mail()).filter(({ text }) => text.includes('/admin/leads/'))

test('however often it is asked, the Super Admins get one email, with the deadline and no address', async (world) => {
  const file = await world.given.publishedFile()
  const first = await consentingLead(world, file, address)
  const second = await consentingLead(world, file, address)
  await Promise.all([first, second, first].map((lead) => askErasure(world.app, lead)))
  await world.advance(day)
  await askErasure(world.app, await consentingLead(world, file, address))
  await world.runJobs()

  assert.equal(
    (await erasureRequests(world.db)).map((lead) => [lead.id, lead.erasureAskedAt]),
    [[second.id, startOfTests]],
  )
  const standing = world.db.selectFrom('DownloadLead').select('Id').where('WithdrawnAt', 'is', null)
  assert.equal(await standing.execute(), [])
  const mails = await requestMail(world)
  assert.equal(
    mails.map(({ to, subject }) => [to, subject]),
    [[world.superAdmin.admin.email, 'Request for erasure: due by 10 April 2026']],
  )
  assert.match(mails[0].text, `/admin/leads/${second.id}`)
  assert.not.match(JSON.stringify(mails), 'amina')

  assert.is((await asSuperAdmin(world, 'erase-lead', address, '--yes')).code, 0)
  assert.equal([await erasureRequests(world.db), await placesHolding(world, address)], [[], []])
})

test('an erasure stops the email that waits, and all of its notices share one sequence', async (world) => {
  const sponsor = await world.given.sponsor()
  const leads = []
  for (let n = 0; n < 2; n++)
    leads.push(
      await consentingLead(world, await world.given.publishedFile({ sponsorId: sponsor.id }), address),
    )
  await world.runJobs()
  await askErasure(world.app, leads[1])
  assert.is((await eraseLead(world.app, world.superAdmin.admin, address)).notices, 2)
  const notices = world.db.selectFrom('FounderFileJob').select('Sequence').where('Kind', '=', 'lead-notice')
  assert.equal(await notices.execute(), Array(4).fill({ Sequence: `person:${leads[0].id}` }))
  await world.runJobs()
  assert.equal(await requestMail(world), [])
})

test('purge-leads keeps the leads of someone who has asked, and says so', async (world) => {
  const file = await world.given.publishedFile()
  const old = await consentingLead(world, file, address)
  await consentingLead(world, file, 'other@example.org')
  await world.db.updateTable('DownloadLead').set({ CreatedAt: '2018-01-01T00:00:00.000Z' }).execute()
  const recent = await consentingLead(world, file, address)
  await askErasure(world.app, old)

  const { stdout } = await asSuperAdmin(world, 'purge-leads', '--yes')
  assert.match(stdout, new RegExp(`lead ${recent.id} has asked for erasure.*Deleted 1 lead `, 's'))
  const { items } = ok(await world.lead.get(`${file.url}/leads`))
  assert.equal(items.map(({ id }) => id).sort(), [old.id, recent.id].sort())
})

test.run()
