import { readFile } from 'node:fs/promises'
import * as assert from 'uvu/assert'
import { browserSuite, leavePages, openPage } from '../support/browser.js'
import { fixtureBytes, ok } from '../support/given.js'
import { validForm } from '../support/pipeline.js'
import { withSharedHost } from '../support/shared-host.js'
import { makeImage } from '../support/uploads.js'
import { password } from '../support/world.js'

const tests = browserSuite('A browser on a platform’s host')
const test = (title, work) =>
  tests(title, () => withSharedHost({}, (world, edge) => work(world, edge).finally(leavePages)))

async function sponsorWithLogo(world) {
  const { id } = await world.given.sponsor()
  ok(await world.lead.upload(`/admin/sponsors/${id}/logo`, await makeImage()))
  return id
}

async function watchedPage(options) {
  const page = await openPage(options)
  const [failed, kinds] = [[], new Set()]
  page.on('response', (response) => {
    kinds.add(response.request().resourceType())
    if (response.status() >= 400) failed.push(`${response.status()} ${response.url()}`)
  })
  page.on('requestfailed', (request) => {
    // Chromium reports a navigation that becomes a download as aborted.
    const isDownload = request.isNavigationRequest() && request.url().includes('.pdf?')
    if (!isDownload) failed.push(`${request.failure().errorText} ${request.url()}`)
  })
  return { page, failed, kinds }
}

/** Throws unless every image decodes, the lazy ones included. */
async function loadWhole(frame) {
  await frame.waitForLoadState()
  await frame.evaluate(async () => {
    for (const image of document.images) image.loading = 'eager'
    await Promise.all([document.fonts.ready, ...[...document.images].map((image) => image.decode())])
  })
}

test('goes from the listing to the PDF in each language, and the platform gets no request', async (world, {
  platform,
}) => {
  const file = await world.given.publishedFile({ sponsorId: await sponsorWithLogo(world) })
  for (const [lang, prefix] of Object.entries({ en: '', ar: '/ar', fr: '/fr' })) {
    const { page, failed, kinds } = await watchedPage()
    await page.goto(`${world.url}${prefix}/founder-files`)
    await loadWhole(page)
    await page.click('[data-qc="file-card"] a')
    await page.waitForURL(world.url + prefix + file.publicUrl)
    await page.locator('[data-qc="sponsor-block"] img').waitFor()
    await loadWhole(page)
    const icon = await page.getAttribute('link[rel="icon"]', 'href')
    assert.match((await world.visitor.page(icon)).headers.get('Content-Type'), 'svg')

    await page.click('[data-qc="download-cta"]')
    await page.fill('dialog [name="email"]', validForm.email)
    await page.selectOption('[name="role"]', validForm.role)
    await page.selectOption('[name="country"]', validForm.country)
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.click('[data-qc="consent-form"] [type="submit"]'),
    ])
    assert.ok((await readFile(await download.path())).equals((await fixtureBytes())[lang]), lang)
    assert.equal(failed, [], lang)
    for (const kind of ['stylesheet', 'script', 'font', 'image', 'fetch']) assert.ok(kinds.has(kind), kind)
  }
  assert.equal(platform.asked(), [])
})

test('signs in on the control panel’s host, reviews a file there, and follows a link out of its preview', async (world, {
  platform,
}) => {
  await world.given.publishedFile()
  const file = await world.given.fileUnderReview({ sponsorId: await sponsorWithLogo(world) })
  const { page, failed } = await watchedPage()
  await page.goto(`${world.adminUrl}${file.url}/review`)
  await page.fill('[name="email"]', world.reviewer.admin.email)
  await page.fill('[name="password"]', password)
  await page.keyboard.press('Enter')
  await page.waitForURL(`${world.adminUrl}${file.url}/review`)

  await page.click('[data-qc="review-preview-en"] summary')
  const frame = page.locator('[data-qc="review-preview-en"] iframe')
  await frame.scrollIntoViewIfNeeded()
  await frame.contentFrame().locator('[data-qc="sponsor-block"] img').waitFor()
  await loadWhole(await (await frame.elementHandle()).contentFrame())
  assert.equal(failed, [])

  await frame.contentFrame().locator('[data-qc="file-card"] a').first().click()
  await page.waitForURL(`${world.url}/founder-files/*`)
  assert.equal(await page.context().cookies(world.url), [])
  assert.equal(platform.asked(), [])
})

tests.run()
