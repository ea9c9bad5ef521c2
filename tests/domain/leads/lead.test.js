import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { isPromiseKept, linkExpiry } from '../../../src/domain/leads/lead.ts'

test('an emailed link lasts 30 days from the email, or from the form if none was sent', () => {
  const createdAt = '2026-03-01T09:00:00.000Z'
  assert.is(linkExpiry({ createdAt, deliveredAt: null }), '2026-03-31T09:00:00.000Z')
  assert.is(linkExpiry({ createdAt, deliveredAt: '2026-03-04T09:00:00.000Z' }), '2026-04-03T09:00:00.000Z')
})

test('a lead keeps its PDF unless downloads are off, or links were revoked after it came', () => {
  const keeps = (file) => isPromiseKept({ fileRevision: 5 }, { isDownloadable: true, ...file })
  assert.ok(keeps({ linksRevokedRevision: null }))
  assert.ok(keeps({ linksRevokedRevision: 4 }))
  assert.not.ok(keeps({ linksRevokedRevision: 5 }))
  assert.not.ok(keeps({ linksRevokedRevision: null, isDownloadable: false }))
})

test.run()
