import * as assert from 'uvu/assert'
import { assertAccessible, browserSuite } from '../../support/browser.js'
import { ok } from '../../support/given.js'
import { pagedPdf, prose } from '../../support/paged-pdf.js'
import { pageAs, withBrowserWorld } from '../../support/signed-in-page.js'

const test = browserSuite('since the rejection, in a browser')

const qc = (hook) => `[data-qc="${hook}"]`
const hasStatus = (page, status) =>
  page.waitForSelector(`#status-bar[data-status="${status}"]`, { state: 'attached' })
const guide = (fee) => pagedPdf([prose(1), prose(2), `${prose(3)} The fee is ${fee} a year.`, prose(4)])

test('a reviewer rejects with a comment on a page, and lands on just that page’s correction', () =>
  withBrowserWorld(async (world) => {
    const file = await world.given.completeDraft()
    ok(await world.editor.upload(`${file.url}/pdf/en`, await guide('5%')))
    ok(await world.editor.post(`${file.url}/submit-for-review`))
    await world.drawPages()

    const review = await pageAs(world, world.reviewer, `${file.url}/review?read=en&page=3`)
    await hasStatus(review, 'under-review')
    await review.click(`${qc('pdf-reader')} .comment-button`)
    await review.fill(`${qc('comment-form')} [name="body"]`, 'The fee went up this year.')
    await review.click(qc('send-comment'))
    await review.waitForSelector(qc('comment-modal'), { state: 'hidden' })
    await review.click(qc('action-reject'))
    await review.fill('#reject-form [name="comment"]', 'Please correct the fee on page 3.')
    await review.click(qc('confirm-reject'))
    await hasStatus(review, 'needs-updates')

    const edit = await pageAs(world, world.editor, `${file.url}?tab=en`)
    await edit.setInputFiles('[data-slot="en"]', {
      name: 'guide.pdf',
      mimeType: 'application/pdf',
      buffer: await guide('7%'),
    })
    await edit.waitForSelector('#version-en-3')
    await edit.click(qc('action-submit-for-review'))
    await hasStatus(edit, 'ready-for-review')

    // The list leads to the edit screen, whose pickup leads on.
    await review.goto('/admin/founder-files')
    await review.click(`${qc('file-row')} .row-link`)
    await review.waitForSelector(`${qc('pdf-changes-en')}[data-state="waiting"]`)
    assert.is(new URL(review.url()).pathname, `${file.url}/review`)
    await world.drawPages()
    const change = review.locator(qc('page-change'))
    await change.waitFor()

    assert.is(await review.textContent(qc('pdf-summary')), 'Page 3 was changed.')
    assert.is(await review.locator(qc('review-field')).count(), 1)
    assert.equal(await change.locator('del, ins').allTextContents(), ['5%', '7%'])
    assert.is(await change.locator('.mark-words').count(), 2)
    assert.match(await change.textContent(), 'The fee went up this year.')
    assert.match(await review.textContent(qc('reject-banner')), 'Please correct the fee')
    await assertAccessible(review)

    await review.click(qc('since-all'))
    await review.waitForSelector(`${qc('since-all')}[aria-current]`)
    await review.click(qc('action-dismiss-banner'))
    await review.waitForSelector(qc('reject-banner'), { state: 'detached' })
    assert.is(await review.getAttribute(qc('since-all'), 'aria-current'), 'page')

    await review.setViewportSize({ width: 390, height: 800 })
    await review.click(qc('compare-link'))
    await review.waitForSelector(qc('pdf-compare'))
    await assertAccessible(review)
    await review.selectOption('[name="from"]', '3')
    await review.click('.compare-versions button')
    await review.waitForSelector(`${qc('pdf-changes-en')}[data-state="identical"]`)
  }))

test.run()
