import { assertAccessible, browserSuite } from '../support/browser.js'
import { ok } from '../support/given.js'
import { pageAs } from '../support/signed-in-page.js'
import { withWorld } from '../support/world.js'

const test = browserSuite('Dashboard, insights and billing')

test('they are accessible in English and Arabic, wide and narrow', () =>
  withWorld({}, async (world) => {
    const { given, lead } = world
    const sponsor = await given.sponsor({ contractEnd: '2026-03-31' })
    const file = await given.publishedFile({ sponsorId: sponsor.id })
    await given.lead(file, { consentPartners: true })
    await world.runJobs()
    ok(await lead.patch(file.url, { sponsorId: null }))
    await given.submittedFile()

    for (const [lang, width] of [
      ['en', 1280],
      ['ar', 390],
    ]) {
      ok(await lead.post('/admin/profile', { name: lead.admin.name, lang, timeZone: 'UTC' }))
      const page = await pageAs(world, lead, '/admin', { viewport: { width, height: 900 }, allow: [/404/] })
      for (const path of ['', '/insights', `/sponsors/${sponsor.id}/report`, '/billing', '/nothing-here']) {
        await page.goto(`/admin${path}`)
        await assertAccessible(page)
      }
    }
  }))

test.run()
