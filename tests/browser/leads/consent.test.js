import { readFile } from 'node:fs/promises'
import * as assert from 'uvu/assert'
import { assertAccessible, browserSuite, openPage } from '../../support/browser.js'
import { fixtureBytes } from '../../support/given.js'
import { emailedLinks, leadsOf, validForm } from '../../support/pipeline.js'
import { withWorld } from '../../support/world.js'

const tests = browserSuite('The consent form in a browser')
const test = (title, work) =>
  tests(title, () =>
    withWorld({}, async (world) =>
      work(world, await world.given.publishedFile({ sponsorId: (await world.given.sponsor()).id })),
    ),
  )

const cta = '[data-qc="download-cta"]'
const submit = '[data-qc="consent-form"] [type="submit"]'

async function fill(page) {
  await page.fill('[name="email"]', validForm.email)
  await page.selectOption('[name="role"]', validForm.role)
  await page.selectOption('[name="country"]', validForm.country)
  await page.check('[name="consentPartners"]')
}

async function assertDownloads(page, lang) {
  const [download] = await Promise.all([page.waitForEvent('download'), page.click(submit)])
  assert.ok((await readFile(await download.path())).equals((await fixtureBytes())[lang]))
  await page.locator('[data-qc="download-thanks"]').waitFor()
}

for (const [lang, width] of [
  ['en', 1280],
  ['ar', 390],
  ['fr', 390],
]) {
  test(`in ${lang} the modal opens, shows its errors and starts the download, all accessibly`, async (world, file) => {
    const page = await openPage({ viewport: { width, height: 844 } })
    await page.goto(`${world.url}${lang === 'en' ? '' : `/${lang}`}${file.publicUrl}`)
    await page.click(cta)
    await page.locator('dialog:modal form').waitFor()
    await assertAccessible(page)

    await page.click(submit)
    await page.locator('[data-qc="error-summary"]:focus').waitFor()
    await assertAccessible(page)
    await page.click('a[href="#consent-role"]')
    await page.locator('[name="role"]:focus').waitFor()

    await fill(page)
    await assertDownloads(page, lang)
    await assertAccessible(page)
    assert.equal(await page.context().cookies(), [])
  })
}

test('typing survives Escape and a lost connection, and focus goes back to the button', async (world, file) => {
  const page = await openPage({ allow: [/ERR_INTERNET_DISCONNECTED/] })
  await page.goto(world.url + file.publicUrl)
  await page.click(cta)
  await fill(page)
  await page.keyboard.press('Escape')
  await page.locator(`${cta}:focus`).waitFor()
  await page.keyboard.press('Enter')

  await page.context().setOffline(true)
  await page.click(submit)
  await page.locator('[data-offline]').waitFor()
  await page.context().setOffline(false)
  await assertDownloads(page, 'en')
  assert.equal(
    (await leadsOf(world, file)).map((lead) => lead.consentPartners),
    [true],
  )
})

test('without JavaScript the form is a page, and the download still starts by itself', async (world, file) => {
  const page = await openPage({ javaScriptEnabled: false })
  await page.goto(`${world.url}/ar${file.publicUrl}`)
  await page.click(cta)
  await fill(page)
  await assertDownloads(page, 'ar')
})

test('the form’s page and the pages of emailed links are accessible', async (world, file) => {
  const page = await openPage({ viewport: { width: 390, height: 844 }, allow: [/404/] })
  await page.goto(`${world.url}/ar${file.publicUrl}/download`)
  await assertAccessible(page)
  await fill(page)
  await assertDownloads(page, 'ar')
  await assertAccessible(page)

  const { withdraw } = await emailedLinks(world)
  await page.goto(withdraw)
  await assertAccessible(page)
  await page.click('[data-qc="withdraw-form"] button')
  await page.locator('[data-qc="link-withdrawn"]').waitFor()
  await page.goto(withdraw.slice(0, -1))
  await assertAccessible(page)
})

tests.run()
