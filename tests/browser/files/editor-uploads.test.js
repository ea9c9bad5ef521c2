import * as assert from 'uvu/assert'
import { editorSuite, holdNext } from '../../support/editor-page.js'
import { content } from '../../support/given.js'
import { makeImage, makePdf } from '../../support/uploads.js'

const test = editorSuite('Uploads on the edit screen')
const choose = (page, slot, buffer, mimeType = 'application/pdf') =>
  page.locator(`[data-slot="${slot}"]`).setInputFiles({ name: 'upload', mimeType, buffer })

test('the bar fills while a PDF goes up, and typing goes on meanwhile', async ({ open, editor, given }) => {
  const page = await open(editor, `${(await given.draft(content)).url}?tab=en`)
  const network = await page.context().newCDPSession(page)
  const limit = (uploadThroughput) =>
    network.send('Network.emulateNetworkConditions', {
      offline: false,
      latency: 0,
      downloadThroughput: -1,
      uploadThroughput,
    })
  await limit(100_000)
  await choose(page, 'en', await makePdf({ pages: 24, bytes: 3_700_000 }))
  await page.qc('upload-en').locator('progress:not([value="0"], [value="1"])').waitFor()
  await page.input('langs.en.title').fill('Typed during the upload')
  await limit(-1)
  await page.shows('pdf-chip-en', '3.7 MB · 24 pages')
  await page.qc('upload-en').locator('progress').waitFor({ state: 'hidden' })
  assert.is(await page.input('langs.en.title').inputValue(), 'Typed during the upload')
})

test('what the server would refuse is refused before a byte is sent', async ({ open, editor, given }) => {
  const page = await open(editor, (await given.draft()).url)
  const sent = []
  page.on('request', (request) => request.resourceType() === 'xhr' && sent.push(request.url()))
  await choose(page, 'cover', await makeImage({ width: 1200, height: 900 }), 'image/jpeg')
  await page.shows('upload-cover', 'Wrong aspect ratio: this image is 1200×900 (4:3); covers are 3:4')
  await page.qc('tab-fr').click()
  await choose(page, 'fr', Buffer.from('MZ, a program'))
  await page.shows('upload-fr', 'This is not a PDF')

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer()
    transfer.items.add(new File([new Uint8Array(51_000_000)], 'big.pdf'))
    return transfer
  })
  await page.locator('[data-drop="fr"]').dispatchEvent('drop', { dataTransfer })
  await page.shows('upload-fr', 'it has 51,000,000 bytes')
  assert.equal(sent, [])

  await page.qc('tab-metadata').click()
  await choose(page, 'cover', await makeImage({ width: 1200, height: 900, orientation: 6 }), 'image/jpeg')
  await page.shows('image-chip-cover', '900×1200')
})

test('the server’s refusal shows beside the upload, and an upload can be cancelled', async ({
  open,
  editor,
  given,
}) => {
  const file = await given.draft()
  const page = await open(editor, `${file.url}?tab=en`)
  const pdf = await makePdf({ pages: 3 })
  await choose(page, 'en', pdf.subarray(0, 400))
  await page.shows('upload-en', /cut off|damaged/)

  const upload = await holdNext(page, (request) => request.url().endsWith('/pdf/en'))
  await choose(page, 'en', pdf)
  await upload.reached
  await page.qc('upload-en').getByRole('button', { name: 'Cancel' }).click()
  await page.hasFocusOn('[data-slot="en"]')
  assert.is((await given.reloaded(file)).langs.en.pdfVersion, null)
})

test('an upload to a live file asks first, even if it was a draft when it was opened', async ({
  open,
  editor,
  given,
}) => {
  const file = await given.completeDraft()
  const page = await open(editor, file.url)
  await given.approved(file)
  const image = await makeImage({ width: 1200, height: 630 })
  await choose(page, 'og', image, 'image/jpeg')
  await page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click()
  assert.is((await given.reloaded(file)).status, 'published')
  await choose(page, 'og', image, 'image/jpeg')
  await page.getByRole('button', { name: 'Go on and take offline' }).click()
  await page.shows('status-badge', 'Needs updates')
  await page.qc('remove-og-image').click()
  await page.qc('image-chip-og').waitFor({ state: 'detached' })
})

test('a scan’s verdict arrives without a reload', async ({ open, editor, given, db }) => {
  const file = await given.completeDraft()
  const scan = (ScanStatus) =>
    db.updateTable('FounderFileAsset').set({ ScanStatus }).where('Slot', '=', 'en').execute()
  await scan('pending')
  const page = await open(editor, `${file.url}?tab=en`)
  await page.shows('scan-en', 'Scanning')
  await scan('malicious')
  await page.shows('scan-en', 'Malware found')
  await page.shows('readiness', 'holds malware')
  assert.is(await page.qc('pdf-versions-en').getByRole('link').count(), 0)
})

test.run()
