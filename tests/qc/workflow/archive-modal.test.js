import * as assert from 'uvu/assert'
import { day } from '../../../src/domain/time.ts'
import { acknowledged } from '../../support/given.js'
import { press, textsOf, words } from '../../support/workflow.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('archive and restore on the edit screen')

function tooltipOf(screen) {
  const button = screen.qc('action-archive')
  assert.ok(button.disabled)
  assert.not(screen.qc('archive-modal'))
  const tooltip = words(screen.find(`#${button.getAttribute('aria-describedby')}[role="tooltip"]`))
  assert.is(button.title, tooltip)
  return tooltip
}

test('the modal says what archiving does, and starts with nothing ticked', async ({ given, editor }) => {
  const file = await given.publishedFile()
  const screen = await editor.fragment(file.url)
  const modal = screen.qc('archive-modal')
  assert.is(screen.qc('action-archive').dataset.open, `#${modal.id}`)
  assert.is(words(screen.qc('archive-status')), 'Archive file? · status: PUBLISHED → archived')
  const [gone, kept, restorable] = textsOf(modal, 'li')
  assert.match(gone, /410 Gone immediately, for 30 days, and 404.*listings, RSS and the sitemap/)
  assert.match(kept, 'Nothing is deleted')
  assert.match(restorable, 'For 90 days')
  assert.equal(
    [...modal.querySelectorAll('[type="checkbox"]')].map((box) => [box.name, box.required, box.checked]),
    [
      ['acknowledgeRemoval', true, false],
      ['acknowledgeRestoreWindow', true, false],
      ['revokeLinks', false, false],
    ],
  )
  assert.is(words(screen.qc('confirm-archive')), 'Archive file')
})

test('the modal’s button starts disabled, but not on the page that works without a script', async (world) => {
  const file = await world.given.publishedFile()
  assert.ok((await world.editor.page(file.url)).qc('confirm-archive').disabled)
  assert.not((await world.editor.page(`${file.url}/archive`)).qc('confirm-archive').disabled)
})

test('a missing acknowledgement is refused, and the rest of the form is kept', async ({ given, editor }) => {
  const file = await given.publishedFile()
  const sent = { acknowledgeRemoval: 'true', revokeLinks: 'true', reason: 'Out of date' }
  const answer = await press(editor, (await editor.page(file.url)).qc('confirm-archive'), sent)
  assert.is(answer.status, 422)
  assert.equal(
    answer.all('[aria-invalid]').map(({ name }) => name),
    ['acknowledgeRestoreWindow'],
  )
  assert.equal(
    answer.all('[checked]').map(({ name }) => name),
    ['acknowledgeRemoval', 'revokeLinks'],
  )
  assert.is(answer.input('reason').value, 'Out of date')
})

test('the reason shows in History', async ({ given, editor }) => {
  const file = await given.publishedFile()
  const sent = { ...acknowledged, reason: 'The law changed.' }
  const answer = await press(editor, (await editor.page(file.url)).qc('confirm-archive'), sent)
  assert.is(words(answer.qc('status-badge')), 'Archived')
  assert.is(words((await editor.fragment(`${file.url}/history`)).qc('history-reason')), 'The law changed.')
})

test('pending deliveries disable Archive, with their count, until they are sent', async (world) => {
  const file = await world.given.publishedFile()
  await world.given.lead(file)
  await world.given.lead(file, { email: 'second@example.org' })
  const screen = await world.editor.fragment(file.url)
  assert.match(tooltipOf(screen), '2 lead deliveries are pending')
  assert.not(screen.qc('deliveries-link'))
  assert.is(
    (await world.lead.fragment(file.url)).qc('deliveries-link').getAttribute('href'),
    `/admin/deliveries?file=${file.id}`,
  )
  assert.is((await world.editor.page(`${file.url}/archive`)).status, 409)

  await world.runJobs()
  assert.not((await world.editor.fragment(file.url)).qc('action-archive').disabled)
})

test('a review disables Archive, and the tooltip says so', async ({ given, reviewer }) => {
  const [held, waiting] = [await given.fileUnderReview(), await given.submittedFile()]
  assert.match(tooltipOf(await reviewer.fragment(held.url)), 'under review cannot be archived')
  assert.match(tooltipOf(await reviewer.fragment(waiting.url)), 'Withdraw it first')
})

test('Restore is offered with its date within a day, and works', async (world) => {
  const file = await world.given.archivedFile()
  await world.advance(day / 24)
  const screen = await world.editor.fragment(file.url)
  assert.match(words(screen.qc('status-next')), 'until the end of 8 June 2026')
  assert.is(words((await press(world.editor, screen.qc('action-restore'))).qc('status-badge')), 'Draft')
})

test('Restore is there to the end of day 90, and absent on day 91', async (world) => {
  const file = await world.given.archivedFile()
  await world.setClock('2026-06-08T23:59:59.000Z')
  const lastDay = await world.editor.fragment(file.url)
  assert.not(lastDay.qc('action-restore').disabled)

  await world.setClock('2026-06-09T00:00:00.000Z')
  const dayAfter = await world.editor.fragment(file.url)
  assert.not(dayAfter.qc('action-restore'))
  assert.is(words(dayAfter.qc('status-next')), 'The last day to restore it was 8 June 2026.')
  assert.is((await press(world.editor, lastDay.qc('action-restore'))).status, 410)
})

test.run()
