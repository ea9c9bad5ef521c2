import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { destinationNames, destinations } from '../../../src/domain/leads/destinations.ts'
import { destinationOfNotice, handoffJob, noticeJob } from '../../../src/domain/outbox/new-jobs.ts'

const now = '2026-03-10T09:00:00.000Z'
const lead = {
  id: 'lead',
  fileId: 'file',
  sponsorId: 'acme',
  consentMarketing: true,
  consentPartners: true,
  withdrawnAt: null,
}
const file = { sponsorId: 'acme', status: 'published' }
const sponsor = {
  id: 'acme',
  contractStart: '2026-01-01T00:00:00.000Z',
  contractEnd: '2026-12-31T23:59:59.999Z',
}
const facts = { file, sponsor, now }

const allowed = (changes, otherFacts) =>
  ['crm', 'sponsor'].filter(
    (name) => !destinations[name].whyNot({ ...lead, ...changes }, { ...facts, ...otherFacts }),
  )

test('each consent opens its own destination', () => {
  assert.equal(allowed(), ['crm', 'sponsor'])
  assert.equal(allowed({ consentPartners: false }), ['crm'])
  assert.equal(allowed({ consentMarketing: false }), ['sponsor'])
})

test('a sponsor gets a lead only if the form named it, and only while it backs the file', () => {
  assert.equal(allowed({ sponsorId: null }, { sponsor: null }), ['crm'])
  assert.equal(allowed({ sponsorId: 'other' }), ['crm'])
  assert.equal(allowed({}, { file: { ...file, sponsorId: 'other' } }), ['crm'])
  assert.equal(allowed({}, { file: { ...file, status: 'archived' } }), ['crm'])
  assert.equal(allowed({}, { now: '2027-01-02T00:00:00.000Z' }), ['crm'])
})

for (const name of destinationNames) {
  test(`${name} gets no lead without consent, or after a withdrawal`, () => {
    const { whyNot } = destinations[name]
    assert.match(whyNot({ ...lead, consentMarketing: false, consentPartners: false }, facts), 'gave no')
    assert.match(whyNot({ ...lead, withdrawnAt: now }, facts), 'withdrew')
  })

  test(`a notice to ${name} follows its handoff in one lane`, () => {
    const notice = noticeJob(lead, name, 'erasure')
    assert.is(notice.lane, handoffJob(lead, name).lane)
    assert.is(destinationOfNotice(notice.payload), name)
  })
}

test('no two destinations share a stamp', () => {
  assert.is(new Set(Object.values(destinations).map(({ stamp }) => stamp)).size, destinationNames.length)
})

test('kinds, lanes and notices are those that the first release stored', () => {
  const [toCrm, toSponsor] = [handoffJob(lead, 'crm'), handoffJob(lead, 'sponsor')]
  assert.equal([toCrm.kind, toCrm.lane, toCrm.payload.sponsorId], ['crm-handoff', 'crm', null])
  assert.equal([toSponsor.kind, toSponsor.lane], ['sponsor-handoff', 'sponsor:acme'])
  assert.is(destinationOfNotice({ sponsorId: null }), 'crm')
  assert.is(destinationOfNotice({ sponsorId: 'acme' }), 'sponsor')
})

test.run()
