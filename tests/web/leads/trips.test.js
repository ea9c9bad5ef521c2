import * as assert from 'uvu/assert'
import { signWords } from '../../../src/actions/leads/shown-words.ts'
import { nextInLane, readyLanes } from '../../../src/db/outbox/job-leases.ts'
import { sendLeadEmail } from '../../../src/jobs/leads/email.ts'
import { attempt } from '../../../src/jobs/outbox/attempt.ts'
import { bothConsents } from '../../support/pipeline.js'
import { tripsOf } from '../../support/trips.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('Statements of a lead')

/** A process reads the site's version every 1.5 seconds at most, for all its requests. So it may or may not come. */
const ownTrips = async (work) => (await tripsOf(work)).filter((sql) => !sql.includes('"FounderFileCounter"'))

function assertCount(trips, count) {
  assert.is(trips.length, count, trips.map((sql) => sql.slice(0, 120)).join('\n'))
}

test('a lead with both consents and a sponsor takes 7 statements, and so does its email', async (world) => {
  const { app, db, given } = world
  const sponsor = await given.sponsor()
  const file = await given.publishedFile({ sponsorId: sponsor.id })
  await world.runJobs()
  await app.site.current()
  const words = { version: 'shown', marketing: 'News', partners: 'Partners' }
  const form = {
    sponsorId: sponsor.id,
    wording: signWords(app, { lang: 'en', sponsorId: sponsor.id }, words),
  }
  const record = (fields) => ownTrips(() => given.lead(file, { ...bothConsents, ...fields }))

  // The first lead to agree to a wording also stores it.
  assertCount(await record(form), 8)
  assertCount(await record(form), 7)
  assertCount(await record({}), 8)
  assertCount(await record({}), 7)

  const due = { kinds: ['lead-email'], now: app.clock.now(), retriesBy: app.clock.now() }
  const job = await nextInLane(db, (await readyLanes(db, due, 1))[0], due)
  const trips = await ownTrips(() => attempt(app, { 'lead-email': sendLeadEmail }, job))
  // From the claim of the job to the commit that stamps the lead and queues its handoffs. Then the job is marked done.
  assertCount(trips.slice(0, -1), 7)
  assert.match(trips.at(-2), 'commit')
  const handoffs = db.selectFrom('FounderFileJob').select('Kind').where('Kind', 'like', '%-handoff')
  assert.equal(await handoffs.orderBy('Kind').execute(), [
    { Kind: 'crm-handoff' },
    { Kind: 'sponsor-handoff' },
  ])
})

test.run()
