import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { reviewState } from '../../../src/domain/review/review.ts'
import { actionRules, actionsInto } from '../../../src/domain/workflow/actions.ts'
import { allowedActions, moveAfterEdit, takeAction } from '../../../src/domain/workflow/workflow.ts'
import { admin, completeFile, emptyFile, now, refusalOf } from '../../support/domain.js'

const test = suite('The workflow’s rules')

const lead = admin('editorial-lead')
const facts = {
  actor: lead,
  now,
  pendingDeliveries: 0,
  requireSecondReviewer: false,
  sponsor: null,
  missingUploadIds: [],
}
const events = ({ consequences }) => consequences.flatMap(({ event }) => event ?? [])

/** Runs `work` with one more action, as if its record had been added. */
function withAction(rule, work) {
  actionRules.trial = { needs: 'files.publish', ...rule }
  try {
    work((file, more) => takeAction(file, 'trial', {}, { ...facts, ...more }))
  } finally {
    delete actionRules.trial
  }
}

test('every way into review or onto the site refuses a file that is not complete', () => {
  const gated = actionsInto('ready-for-review', 'published')
  assert.ok(gated.includes('submit-for-review') && gated.includes('approve'))
  for (const action of gated) {
    for (const status of actionRules[action].from)
      assert.is(
        refusalOf(() => takeAction(emptyFile({ status }), action, {}, facts)).code,
        'REQUIRED',
        action,
      )
  }
})

test('only those who may publish have a way onto the site', () => {
  for (const action of actionsInto('published')) assert.is(actionRules[action].needs, 'files.publish')
})

test('a new action into published gets the gate, the stamps and the event without asking', () =>
  withAction({ from: ['draft'], to: 'published' }, (take) => {
    assert.is(refusalOf(() => take(completeFile({ cover: null }))).problems[0].field, 'coverImageUrl')
    const change = take(completeFile())
    const { status, publishedAt, publishedRevision, slugState } = change.file
    assert.equal([status, publishedAt, publishedRevision, slugState], ['published', now, 2, 'locked'])
    assert.equal(events(change), ['founder-file.published'])
  }))

test('a new action out of review belongs to the holder, and one into the archive waits for deliveries', () =>
  withAction({ from: ['under-review'], to: 'archived' }, (take) => {
    const file = completeFile({ status: 'under-review', isFeatured: true, holder: { actorId: 'holder' } })
    assert.is(refusalOf(() => take(file, { actor: admin('reviewer') })).code, 'FILE_LOCKED')
    assert.is(refusalOf(() => take(file, { pendingDeliveries: 1 })).code, 'PENDING_DELIVERIES')
    const { archivedAt, archivedBy, isFeatured } = take(file, { actor: admin('reviewer', 'holder') }).file
    assert.equal([archivedAt, archivedBy, isFeatured], [now, 'holder', false])
  }))

test('the role is checked first, then the state, then the holder, then the input', () => {
  const file = completeFile({ status: 'under-review', holder: { actorId: 'holder' } })
  const codeFor = (actor, values) =>
    refusalOf(() => takeAction({ ...file, ...values }, 'reject', {}, { ...facts, actor })).code
  assert.is(codeFor(admin('editor'), { status: 'draft' }), 'FORBIDDEN')
  assert.is(codeFor(admin('reviewer'), { status: 'draft' }), 'INVALID_TRANSITION')
  assert.is(codeFor(admin('reviewer')), 'FILE_LOCKED')
  assert.is(codeFor(admin('reviewer', 'holder')), 'REQUIRED')
})

test('Restore is open to the end of the 90th day, and clears the archive’s stamps', () => {
  const file = completeFile({ status: 'archived', archivedAt: now, archivedBy: lead.id })
  assert.equal(allowedActions(file, { ...facts, now: '2026-06-08T23:59:59.999Z' }), ['restore'])
  assert.equal(allowedActions(file, { ...facts, now: '2026-06-09T00:00:00.000Z' }), [])
  const { archivedAt, archivedBy } = takeAction(file, 'restore', {}, facts).file
  assert.equal([archivedAt, archivedBy], [null, null])
})

test('an edit takes a file off the site or out of the queue, and leaves any other where it is', () => {
  const after = (status) => moveAfterEdit({ file: completeFile({ status }), audit: [] }, facts)
  const statuses = ['draft', 'ready-for-review', 'under-review', 'published', 'needs-updates']
  assert.equal(
    statuses.map((status) => after(status).file.status),
    ['draft', 'draft', 'under-review', 'needs-updates', 'needs-updates'],
  )
  assert.equal(events(after('published')), ['founder-file.content-updated'])
})

test('the reject banner is answered by a Submit, and ends with the next verdict', () => {
  const history = (...names) =>
    names.map((action, id) => ({ id: id + 1, action, reason: 'Why', actor: lead })).reverse()
  assert.is(reviewState('needs-updates', history('submit-for-review', 'reject')).rejection.isAnswered, false)
  assert.is(
    reviewState('ready-for-review', history('reject', 'submit-for-review')).rejection.isAnswered,
    true,
  )
  assert.is(reviewState('needs-updates', history('reject', 'submit-for-review', 'approve')).rejection, null)
})

test.run()
