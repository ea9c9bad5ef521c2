import { extractText } from 'unpdf'
import * as assert from 'uvu/assert'
import { assertAccessible, browserSuite, openPage } from '../support/browser.js'
import { ok } from '../support/given.js'
import { pageAs } from '../support/signed-in-page.js'
import { handOver } from '../support/sponsors.js'
import { withWorld } from '../support/world.js'

const test = browserSuite('Statements and the private page')

async function assertUsable(page) {
  await assertAccessible(page)
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), page.url())
}

test('a link made in the control panel shows a real view, leaks by no referrer or print, and is accessible', () =>
  withWorld({}, async (world) => {
    const { given, lead } = world
    const sponsor = await given.sponsor({ monthlyFee: 2_500_00 })
    const file = await given.publishedFile({ sponsorId: sponsor.id })
    await handOver(world, file, 'a.rather.long.address.for.a.phone@subdomain.example.org')
    const reader = await openPage({ userAgent: 'Mozilla/5.0 (X11; Linux x86_64) Chrome/140.0' })
    for (const _twice of [1, 2]) await reader.goto(world.url + file.publicUrl)
    ok(await lead.patch(file.url, { sponsorId: null }))

    for (const [lang, width] of [
      ['en', 1280],
      ['ar', 390],
    ]) {
      ok(await lead.post('/admin/profile', { name: lead.admin.name, lang, timeZone: 'UTC' }))
      const viewport = { width, height: 900 }
      const page = await pageAs(world, lead, `/admin/sponsors/${sponsor.id}/statement`, { viewport })
      await assertUsable(page)
      await page.emulateMedia({ media: 'print' })
      assert.is(await page.locator(':is(a, button, select):not(.skip-link):visible').count(), 0)
      await page.emulateMedia({ media: 'screen' })

      ok(await lead.request('DELETE', `/admin/sponsors/${sponsor.id}/portal-link`))
      await page.goto(`/admin/sponsors/${sponsor.id}`)
      await assertUsable(page)
      await page.click('[data-qc="portal-link"] button')
      const url = await page.textContent('[data-qc="portal-url"]')
      await assertUsable(page)

      const portal = await openPage({ viewport })
      const referrers = []
      portal.on('request', (request) => referrers.push(request.headers().referer))
      await portal.goto(`${url}?lang=${lang}`)
      assert.is(await portal.textContent('[data-qc="portal-views"]'), '2')
      await assertUsable(portal)
      await portal.click('[data-qc="statements"] a')
      await portal.waitForSelector('[data-qc="statement"]')
      await assertUsable(portal)
      const pdf = await portal.pdf({ displayHeaderFooter: true, margin: { top: '2cm', bottom: '2cm' } })
      const printed = await extractText(new Uint8Array(pdf), { mergePages: true })
      assert.is(printed.totalPages, 1)
      assert.match(printed.text, '1,774.19')
      assert.not.match(printed.text, url.split('/').at(-1))
      await portal.click('header .wordmark')
      await portal.waitForURL(/founder-files$/)
      assert.is(await portal.evaluate(() => document.referrer), '')
      assert.not.match(referrers.join(), url.split('/').at(-1))
    }
  }))

test.run()
