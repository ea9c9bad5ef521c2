import * as assert from 'uvu/assert'
import { day } from '../../../src/domain/time.ts'
import { assertAccessible } from '../../support/browser.js'
import { editorSuite, holdNext } from '../../support/editor-page.js'
import { rejectComment } from '../../support/given.js'
import { makeImage, makePdf } from '../../support/uploads.js'
import { retitle, setLanguage } from '../../support/workflow.js'

const test = editorSuite('Status buttons beside uploads and typing')
const title = 'langs.en.title'
const typed = 'A title typed with care'
const socialImage = () => makeImage({ width: 1200, height: 630 })

/** Chooses a file, and holds its upload back until `release` is called. */
async function startUpload(page, slot, buffer) {
  const upload = await holdNext(page, (request) => request.resourceType() === 'xhr')
  const mimeType = slot === 'og' ? 'image/jpeg' : 'application/pdf'
  await page.locator(`[data-slot="${slot}"]`).setInputFiles({ name: 'upload', mimeType, buffer })
  await upload.reached
  return upload
}

async function submitDuringUpload({ open, editor, given }, bytes) {
  const file = await given.completeDraft()
  const page = await open(editor, `${file.url}?tab=en`)
  const upload = await startUpload(page, 'en', bytes ?? (await makePdf({ pages: 7 })))
  await page.qc('action-submit-for-review').click()
  await page.shows('action-wait', '“Submit for review” is waiting for the upload')
  const state = async () => {
    const { status, langs } = await given.reloaded(file)
    return [status, langs.en.pdfVersion]
  }
  return { file, page, upload, state }
}

test('Submit waits for the PDF, and takes along what is typed and saved meanwhile', async (world) => {
  const { file, page, upload, state } = await submitDuringUpload(world)
  await page.input('learningPoints.0.en').fill('Saved during the upload')
  await page.save()
  await page.input(title).fill(typed)
  assert.equal(await state(), ['draft', 1])
  upload.release()
  await page.shows('status-badge', 'Ready for review')
  assert.equal(await state(), ['ready-for-review', 2])
  assert.is((await world.given.reloaded(file)).langs.en.title, typed)
  assert.is(await page.qc('action-wait').count(), 0)
})

test('Submit does not go ahead if the upload is refused, and the screen shows why', async (world) => {
  const { page, upload, state } = await submitDuringUpload(world, (await makePdf()).subarray(0, 400))
  await page.qc('tab-metadata').click()
  upload.release()
  await page.shows('action-wait', 'did not go ahead')
  await page.shows('upload-en', /cut off|damaged/)
  assert.equal(await state(), ['draft', 1])
})

test('Submit does not go ahead if the upload is cancelled', async (world) => {
  const { page, state } = await submitDuringUpload(world)
  await page.qc('upload-en').getByRole('button', { name: 'Cancel' }).click()
  await page.shows('action-wait', 'did not go ahead')
  assert.equal(await state(), ['draft', 1])
})

test('a waiting Submit can be called off, and the upload goes on', async (world) => {
  const { page, upload, state } = await submitDuringUpload(world)
  await page.qc('action-wait').getByRole('button', { name: 'Cancel' }).click()
  upload.release()
  await page.shows('upload-en', 'Uploaded.')
  await page.input(title).fill(typed)
  await page.save()
  assert.equal(await state(), ['draft', 2])
})

test('Approve waits for an image, and never covers what another changed meanwhile', async (world) => {
  const file = await world.given.fileUnderReview()
  const page = await world.open(world.reviewer, file.url)
  const upload = await startUpload(page, 'og', await socialImage())
  await page.qc('action-approve').click()
  await page.shows('action-wait', '“Approve” is waiting')
  await retitle(world.lead, file, 'Changed behind their back')
  upload.release()
  await page.shows('action-wait', 'the file changed meanwhile')
  assert.is((await world.given.reloaded(file)).status, 'under-review')
})

test('the Archive modal opens once the upload is done', async ({ open, editor, given }) => {
  const page = await open(editor, (await given.draft()).url)
  const upload = await startUpload(page, 'og', await socialImage())
  await page.qc('action-archive').click()
  await page.shows('action-wait', '“Archive” is waiting')
  upload.release()
  await page.qc('archive-modal').waitFor()
  assert.not(await page.qc('archive-unsaved').isVisible())
  assert.is(await page.qc('image-chip-og').count(), 1)
})

test('Archive on a live file says what becomes of the typing, and changes nothing until confirmed', async (world) => {
  const file = await world.given.publishedFile()
  const page = await world.open(world.editor, `${file.url}?tab=en`)
  await page.input(title).fill(typed)
  await page.qc('action-archive').click()
  await page.shows('archive-unsaved', 'archived without them')
  await assertAccessible(page)
  assert.is((await world.given.reloaded(file)).revision, file.revision)
  for (const name of ['acknowledgeRemoval', 'acknowledgeRestoreWindow']) await page.input(name).check()
  await page.qc('confirm-archive').click()
  await page.qc('read-only').waitFor()
  const archived = await world.given.reloaded(file)
  assert.equal([archived.status, archived.langs.en.title], ['archived', file.langs.en.title])
  assert.is(await page.input(title).inputValue(), typed)
})

test('the Archive modal of a draft offers to save the typing first', async ({ open, editor, given }) => {
  const file = await given.completeDraft()
  const page = await open(editor, `${file.url}?tab=en`)
  await page.input(title).fill(typed)
  await page.qc('action-archive').click()
  await page.hasFocusOn('[data-qc="archive-unsaved"]')
  assert.is((await given.reloaded(file)).revision, file.revision)
  await page.qc('save-first').click()
  await page.locator(`#status-bar[data-revision="${file.revision + 1}"] dialog:modal`).waitFor()
  assert.is((await given.reloaded(file)).langs.en.title, typed)
})

test('Reject saves nothing, says so, and leaves the typing on the form', async ({
  open,
  reviewer,
  given,
}) => {
  const file = await given.fileUnderReview()
  const page = await open(reviewer, `${file.url}?tab=en`)
  await page.input(title).fill(typed)
  await page.qc('action-reject').click()
  await page.shows('reject-unsaved', 'they stay on the form')
  await page.input('comment').fill(rejectComment)
  await page.qc('confirm-reject').click()
  await page.qc('lock-langs.en.pdfUrl').waitFor({ state: 'detached' })
  assert.is((await given.reloaded(file)).langs.en.title, file.langs.en.title)
  await page.save()
  assert.is((await given.reloaded(file)).langs.en.title, typed)
})

test('Revise leaves the typing on the form, and Undo waits for an upload', async ({
  open,
  editor,
  given,
}) => {
  const file = await given.publishedFile()
  const page = await open(editor, `${file.url}?tab=en`)
  await page.input(title).fill(typed)
  await page.qc('action-revise').click()
  await page.locator('#confirm-yes').press('Enter')
  await page.qc('lock-langs.en.pdfUrl').waitFor({ state: 'detached' })
  assert.is((await given.reloaded(file)).langs.en.title, file.langs.en.title)
  await page.save()

  const upload = await startUpload(page, 'en', await makePdf({ pages: 7 }))
  await page.qc('tab-history').click()
  await page.locator(`[data-field="${title}"] [data-qc="undo"]`).first().click()
  await page.shows('action-wait', '“Undo” is waiting')
  upload.release()
  await page.locator('h1', { hasText: file.langs.en.title }).waitFor()
  assert.is((await given.reloaded(file)).langs.en.pdfVersion, 2)
})

test('a save and an upload each ask before a submitted file leaves the queue', async (world) => {
  const file = await world.given.submittedFile()
  const page = await world.open(world.editor, file.url)
  const image = { name: 'upload', mimeType: 'image/jpeg', buffer: await socialImage() }
  await page.locator('[data-slot="og"]').setInputFiles(image)
  const question = page.getByRole('dialog', { name: 'Take this file out of the review queue?' })
  await question.getByRole('button', { name: 'Cancel' }).click()
  await page.input('readingTimeMinutes').fill('20')
  await page.qc('save').click()
  await question.waitFor()
  assert.is((await world.given.reloaded(file)).status, 'ready-for-review')
  await question.getByRole('button', { name: 'Save and return to Draft' }).click()
  await page.shows('status-badge', 'Draft')
})

test('an upload that an ended contract refuses also offers to unlink the sponsor', async (world) => {
  const sponsor = await world.given.sponsor({ contractEnd: '2026-03-31' })
  const file = await world.given.completeDraft({ sponsorId: sponsor.id })
  await world.advance(60 * day)
  const page = await world.open(world.editor, `${file.url}?tab=en`)
  await page.input(title).fill(typed)
  const upload = await startUpload(page, 'en', await makePdf())
  upload.release()
  await page.qc('unlink-sponsor').click()
  await page.shows('toast', 'Saved.')
  const saved = await world.given.reloaded(file)
  assert.equal([saved.sponsorId, saved.langs.en.title], [null, typed])
  assert.is(await page.input('sponsorId').inputValue(), '')
})

test('F2 leads from a field to the status buttons and back, and the save bar says so', async (world) => {
  await setLanguage(world, world.editor, 'ar')
  const page = await world.open(world.editor, `${(await world.given.completeDraft()).url}?tab=ar`)
  await page.shows('to-status', 'F2')
  await page.input('learningPoints.2.ar').focus()
  await page.keyboard.press('F2')
  await page.hasFocusOn('#action-submit-for-review')
  await page.keyboard.press('F2')
  await page.hasFocusOn('[name="learningPoints.2.ar"]')
  await page.qc('to-status').click()
  await page.hasFocusOn('#action-submit-for-review')
})

test.run()
