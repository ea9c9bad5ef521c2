import * as assert from 'uvu/assert'
import { withArticles } from '../../support/articles.js'
import { assertAccessible, browserSuite } from '../../support/browser.js'
import { pageAs } from '../../support/signed-in-page.js'

const test = browserSuite('the Broken links page')

test('Scan now shows its findings by itself, accessibly in English and Arabic', () =>
  withArticles(async (world, site) => {
    const draft = await world.given.draft({ slug: 'not-yet' })
    site.pages['/article'] = `<a href="${world.url}${draft.publicUrl}">A guide</a>`
    site.pages['/down'] = (response) => response.writeHead(500).end()

    const page = await pageAs(world, world.editor, '/admin/broken-links')
    await assertAccessible(page)

    await page.click('[data-qc="scan-links"]')
    await page.waitForSelector('[data-qc="scanning"]')
    await world.runJobs()
    assert.match(await page.textContent('[data-qc="broken-link"]'), draft.publicUrl)
    await assertAccessible(page)

    await world.db.updateTable('AdminUser').set({ Lang: 'ar' }).execute()
    await page.setViewportSize({ width: 390, height: 800 })
    await page.reload()
    assert.is(await page.textContent('.card-header h2'), 'رابط معطل واحد')
    await assertAccessible(page)
  }))

test.run()
