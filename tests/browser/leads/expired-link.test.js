import * as assert from 'uvu/assert'
import { assertAccessible, browserSuite, openPage } from '../../support/browser.js'
import { withWorld } from '../../support/world.js'

const test = browserSuite('an expired download link')

test('its page is accessible on a phone', () =>
  withWorld({}, async ({ app }) => {
    const url = await app.blobs.signedUrl('founder-files/guide/en/v1.pdf', {
      expiresAt: '2020-01-01T00:00:00.000Z',
      contentType: 'application/pdf',
      fileName: 'guide.pdf',
      disposition: 'attachment',
    })
    const page = await openPage({ viewport: { width: 390, height: 844 }, allow: [/403/] })
    await page.goto(url)
    assert.is(await page.textContent('h1'), 'This link has expired')
    await assertAccessible(page)
  }))

test.run()
