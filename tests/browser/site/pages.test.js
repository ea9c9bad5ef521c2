import * as assert from 'uvu/assert'
import { assertAccessible, browserSuite, openPage } from '../../support/browser.js'
import { titled } from '../../support/given.js'
import { prefixes } from '../../support/site.js'
import { withWorld } from '../../support/world.js'

const test = browserSuite('the public site in a browser')

const viewports = [
  { width: 1280, height: 900 },
  { width: 390, height: 844 },
]

test('every page is accessible in every language, and asks no other host for anything', () =>
  withWorld({}, async ({ given, url }) => {
    const sponsor = await given.sponsor()
    const file = await given.publishedFile({ isFeatured: true, sponsorId: sponsor.id })
    await given.publishedFile(titled('W'.repeat(80)))
    for (const category of ['growth', 'hiring', 'legal', 'operations']) {
      await given.publishedFile(titled('W'.repeat(80), { category, isFeatured: true, sponsorId: sponsor.id }))
    }
    const archived = await given.archivedFile()
    const paths = ['', '/categories/funding', '?q=nothing', `/${file.slug}`, `/${archived.slug}`, '/missing']

    for (const viewport of viewports) {
      const page = await openPage({ viewport, allow: [/404.*\/missing/] })
      const origins = new Set()
      page.on('request', (request) => origins.add(new URL(request.url()).origin))
      for (const prefix of Object.values(prefixes)) {
        for (const path of paths) {
          await page.goto(`${url}${prefix}/founder-files${path}`)
          await assertAccessible(page)
        }
      }
      assert.equal([...origins], [url])
      assert.equal(await page.context().cookies(), [])
      await page.close()
    }
  }))

test('without JavaScript a visitor searches, opens a file and changes language', () =>
  withWorld({}, async ({ given, url }) => {
    await given.publishedFile()
    const page = await openPage({ javaScriptEnabled: false })
    await page.goto(`${url}/fr`)
    await page.getByRole('searchbox').fill('premiere levee')
    await page.keyboard.press('Enter')
    await page.waitForURL(/q=premiere/)
    await page.locator('[data-qc="file-card"]').click()
    await page.waitForURL(/raising-your-first-round/)
    await page.locator('[data-qc="language-switch"] [lang="ar"]').click()
    await page.waitForURL(/\/ar\//)
    assert.is(await page.locator('h1').textContent(), 'جولتك التمويلية الأولى')
    await page.close()
  }))

test.run()
