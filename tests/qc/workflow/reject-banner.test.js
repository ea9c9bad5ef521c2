import * as assert from 'uvu/assert'
import { ok, rejectComment } from '../../support/given.js'
import { press, words } from '../../support/workflow.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('reject and its banner')

test('a short comment comes back in the dialog with its error and its count', async ({ given, reviewer }) => {
  const file = await given.fileUnderReview()
  const answer = await press(reviewer, (await reviewer.page(file.url)).qc('confirm-reject'), {
    comment: ' Too short ',
  })
  assert.is(answer.status, 422)
  assert.is(answer.headers.get('HX-Retarget'), '#reject-form')
  assert.is(answer.input('comment').value, ' Too short ')
  assert.is(words(answer.qc('counter-comment')), '9 / 2000')
  assert.match(words(answer.find('#field-comment-error')), 'at least 20 characters')
})

test('a comment survives a take-over that refuses it', async ({ given, reviewer, otherReviewer }) => {
  const file = await given.fileUnderReview()
  const screen = await reviewer.page(file.url)
  ok(await otherReviewer.post(`${file.url}/pickup`))
  const answer = await press(reviewer, screen.qc('confirm-reject'), { comment: rejectComment })
  assert.is(answer.status, 409)
  assert.match(words(answer.qc('error-summary')), 'locked under review by Second Reviewer')
  assert.is(answer.input('comment').value, rejectComment)
})

test('the comment tops the edit screen in a yellow banner, as text', async ({ given, reviewer, editor }) => {
  const file = await given.fileUnderReview()
  const comment = 'Remove <b>this</b> & “that” from page two.'
  ok(await reviewer.post(`${file.url}/reject`, { comment }))
  const screen = await editor.page(file.url)
  const banner = screen.qc('reject-banner')
  assert.ok(banner.classList.contains('banner-warning'))
  assert.match(words(banner), 'Test Reviewer asked for changes')
  assert.match(words(banner), comment)
  assert.is(screen.find('#status-bar').firstElementChild, banner)
})

test('the banner can be closed only after Submit', async ({ given, editor, reviewer }) => {
  const file = await given.rejectedFile()
  assert.not((await editor.fragment(file.url)).qc('reject-banner').querySelector('button'))
  assert.is((await editor.post(`${file.url}/dismiss-banner`)).status, 409)

  const { revision } = ok(await editor.post(`${file.url}/submit-for-review`))
  const answer = await press(editor, (await editor.fragment(file.url)).qc('action-dismiss-banner'))
  assert.equal([answer.status, answer.qc('reject-banner')], [200, null])
  assert.not((await reviewer.fragment(file.url)).qc('reject-banner'))

  assert.is(ok(await editor.post(`${file.url}/dismiss-banner`)).revision, revision)
  const { items } = ok(await editor.get(`${file.url}/history`))
  assert.is(items.filter(({ eventType }) => eventType === 'banner-dismissed').length, 1)
})

test('a banner that nobody closes goes with the next verdict', async ({ given, editor }) => {
  const file = await given.approved(await given.rejectedFile())
  assert.not((await editor.fragment(file.url)).qc('reject-banner'))
})

test.run()
