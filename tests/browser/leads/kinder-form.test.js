import { gzipSync } from 'node:zlib'
import * as assert from 'uvu/assert'
import { assertAccessible, browserSuite, openPage } from '../../support/browser.js'
import { leadOf } from '../../support/consent-form.js'
import { gateOf } from '../../support/pipeline.js'
import { withWorld } from '../../support/world.js'

const tests = browserSuite('The consent form’s help in a browser')
const test = (title, work) =>
  tests(title, () => withWorld({}, async (world) => work(world, await world.given.publishedFile())))

const qc = (hook) => `[data-qc="${hook}"]`

async function openForm(page) {
  await page.click(qc('download-cta'))
  await page.locator(qc('consent-form')).waitFor()
}

async function fill(page, email) {
  await page.fill('[name="email"]', email)
  await page.selectOption('[name="role"]', 'founder')
  await page.selectOption('[name="country"]', 'MA')
  await page.check('[name="consentMarketing"]')
}

async function send(page) {
  await Promise.all([page.waitForEvent('download'), page.click(`${qc('consent-form')} [type="submit"]`)])
  await page.locator(qc('download-thanks')).waitFor()
}

async function correct(page, email) {
  await page.click(`${qc('correction-form')} button`)
  await page.locator(qc('download-thanks'), { hasText: email }).waitFor()
}

const shown = (page) =>
  Promise.all([
    ...['email', 'role', 'country'].map((name) => page.inputValue(`[name="${name}"]`)),
    page.locator('form :checked:not(option)').count(),
  ])
const stored = (page) => page.evaluate(() => [localStorage.length, sessionStorage.length])

test('a suggestion can be taken, typing survives a reload, and nothing stays on the device', async (world, file) => {
  const page = await openPage()
  await page.goto(world.url + file.publicUrl)
  await openForm(page)
  await fill(page, 'sam@gmial.com')
  await page.locator(`${qc('email-suggestion')} button`).waitFor()
  await assertAccessible(page)
  const consentPlace = () => page.locator('[name="consentMarketing"]').boundingBox()
  const before = await consentPlace()
  await page.click(`${qc('email-suggestion')} button`)
  assert.equal(await consentPlace(), before)
  assert.is(await page.textContent(qc('email-suggestion')), '')

  await page.reload()
  await openForm(page)
  assert.equal(await shown(page), ['sam@gmail.com', 'founder', 'MA', 0])
  await send(page)
  assert.equal(await stored(page), [0, 0])

  const script = await world.visitor.page(await page.getAttribute('script[src]', 'src'))
  assert.ok(gzipSync(script.bytes).length <= 4000)
})

test('a suggestion can be ignored, and the device remembers the corrected address until told to forget', async (world, file) => {
  const page = await openPage({ viewport: { width: 390, height: 844 } })
  await page.goto(`${world.url}/ar${file.publicUrl}`)
  await openForm(page)
  await fill(page, 'sam@gmial.com')
  await page.check(qc('remember-me'))
  await send(page)
  await assertAccessible(page)
  await correct(page, 'sam@gmail.com')

  const later = await page.context().newPage()
  await later.goto(world.url + gateOf(file))
  assert.equal(await shown(later), ['sam@gmail.com', 'founder', 'MA', 0])
  await later.click(qc('forget-me'))
  assert.equal(
    [await shown(later), await stored(later)],
    [
      ['', '', '', 0],
      [0, 0],
    ],
  )
  assert.equal(await page.context().cookies(), [])
})

test('the form works where storage is refused', async (world, file) => {
  const page = await openPage()
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('Access is denied.', 'SecurityError')
    }
    for (const name of ['localStorage', 'sessionStorage']) Object.defineProperty(window, name, { get })
  })
  await page.goto(world.url + file.publicUrl)
  await openForm(page)
  await fill(page, 'sam@example.org')
  await page.check(qc('remember-me'))
  await send(page)
})

test('the source follows a visitor through a search, another language and a file', async (world) => {
  const page = await openPage()
  await page.goto(`${world.url}/founder-files?utm_campaign=spring`, {
    referer: 'http://forum.example/thread/1',
  })
  await page.fill('[name="q"]', 'round')
  await Promise.all([page.waitForURL(/q=round/), page.keyboard.press('Enter')])
  await Promise.all([page.waitForURL(/\/fr\//), page.click('header [hreflang="fr"]')])
  await Promise.all([page.waitForURL(/raising/), page.click(`${qc('file-card')} a[href*="raising"]`)])
  assert.equal(await stored(page), [0, 0])
  await openForm(page)
  await fill(page, 'sam@example.org')
  await send(page)
  const { source, utmCampaign } = await leadOf(world, 'sam@example.org')
  assert.equal([source, utmCampaign], ['forum.example', 'spring'])
})

test('without JavaScript the campaign is kept, the address is corrected, and the notice is accessible', async (world, file) => {
  const page = await openPage({ javaScriptEnabled: false })
  await page.goto(`${world.url}${file.publicUrl}?utm_source=news`)
  await openForm(page)
  await fill(page, 'sam@gmial.com')
  await send(page)
  await correct(page, 'sam@gmail.com')
  assert.is((await leadOf(world, 'sam@gmail.com')).source, 'news')

  const notice = await openPage({ viewport: { width: 390, height: 844 } })
  await notice.goto(`${world.url}/ar/founder-files/-/privacy`)
  await assertAccessible(notice)
})

tests.run()
