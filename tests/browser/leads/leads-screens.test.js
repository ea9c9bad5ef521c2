import { readFileSync } from 'node:fs'
import * as assert from 'uvu/assert'
import { assertAccessible, browserSuite } from '../../support/browser.js'
import { bothConsents, leadsOf, validForm, withPipeline } from '../../support/pipeline.js'
import { pageAs } from '../../support/signed-in-page.js'
import { startOfTests, withWorld } from '../../support/world.js'

const test = browserSuite('Leads, Deliveries and the mail folder in a browser')

async function superAdminPage(world, path, lang, width) {
  await world.db.updateTable('AdminUser').set({ Lang: lang }).execute()
  return pageAs(world, world.superAdmin, path, { viewport: { width, height: 844 } })
}

for (const [lang, width] of [
  ['en', 1280],
  ['ar', 390],
]) {
  test(`in ${lang} a new lead appears on the open tab, and its email in the mail folder`, () =>
    withWorld({}, async (world) => {
      const file = await world.given.publishedFile()
      const page = await superAdminPage(world, `${file.url}/leads`, lang, width)
      await page.fill('[name="from"]', '2026-03-01')
      await world.given.lead(file, { ...bothConsents, lang })
      await page.locator('[data-qc="lead-row"]').waitFor()
      assert.is(await page.inputValue('[name="from"]'), '2026-03-01')
      await assertAccessible(page)

      await world.runJobs()
      await page.goto('/admin/mail')
      await assertAccessible(page)
      await page.locator('[data-qc="mail-row"]', { hasText: validForm.email }).locator('a').click()
      await page.locator('[data-qc="mail"]').waitFor()
      await assertAccessible(page)
    }))

  test(`in ${lang} a marketer searches all leads, exports them and opens a person`, () =>
    withWorld({}, async (world) => {
      const file = await world.given.publishedFile()
      for (const email of ['sara@example.org', 'omar@example.org'])
        await world.given.lead(file, { ...bothConsents, email })
      const stamps = { ErasureAskedAt: startOfTests, ConfirmedAt: startOfTests, Source: 'newsletter' }
      await world.db.updateTable('DownloadLead').set(stamps).where('LeadEmail', 'like', 'omar%').execute()
      const page = await superAdminPage(world, '/admin/leads', lang, width)
      await assertAccessible(page)
      assert.not(await page.evaluate(() => document.documentElement.scrollWidth > innerWidth))

      await page.fill('[name="q"]', 'Sara <SARA@example.org>')
      await page.keyboard.press('Enter')
      await page.locator('[data-qc="leads-match"]').waitFor()
      const [download] = await Promise.all([
        page.waitForEvent('download'),
        page.click('[data-qc="leads-export"]'),
      ])
      assert.equal(readFileSync(await download.path(), 'utf8').match(/\w+@example\.org/g), [
        'sara@example.org',
      ])
      await page.locator('[data-qc="lead-row"] a').click()
      await page.waitForURL(/\/admin\/leads\/[\w-]{36}$/)
    }))

  test(`in ${lang} a failed email is given up through the modal`, () =>
    withPipeline({ CRM_WEBHOOK_URL: '', CRM_WEBHOOK_SECRET: '' }, async (world) => {
      const file = await world.given.publishedFile()
      world.smtp.refuse(validForm.email, 550)
      await world.given.lead(file, bothConsents)
      await world.runJobs()
      const page = await superAdminPage(world, '/admin/deliveries', lang, width)
      await assertAccessible(page)

      await page.click('[data-kind="lead-email"] [data-qc="action-give-up"]')
      await page.fill('dialog:modal [name="reason"]', ' ')
      await page.click('[data-qc="confirm-give-up"]')
      await page.locator('dialog:modal [aria-invalid]').waitFor()
      await assertAccessible(page)
      await page.fill('dialog:modal [name="reason"]', 'The mailbox does not exist.')
      await page.click('[data-qc="confirm-give-up"]')
      await page.locator('[data-qc="toast"]').waitFor()
      assert.ok((await leadsOf(world, file))[0].givenUpAt)
    }))
}

test.run()
