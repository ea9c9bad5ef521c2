import * as assert from 'uvu/assert'
import { setupLink } from '../../../src/actions/accounts/setup-link.ts'
import { codeFor, emailedLink, newPassword, signIn } from '../../support/access.js'
import { assertAccessible, browserSuite, openPage } from '../../support/browser.js'
import { ok } from '../../support/given.js'
import { makeImage } from '../../support/uploads.js'
import { password, withWorld } from '../../support/world.js'

const test = browserSuite('accounts, sponsors and taxonomy in a browser')
const views = { en: { width: 1280, height: 900 }, ar: { width: 390, height: 800 } }

async function submit(page, fields) {
  for (const [name, value] of Object.entries(fields))
    await page.locator(`main [name=${name}]`).first().fill(value)
  await Promise.all([page.waitForEvent('load'), page.keyboard.press('Enter')])
}

for (const [lang, viewport] of Object.entries(views)) {
  test(`setting up, with two-step sign-in required, is accessible at each step (${lang})`, () =>
    withWorld({ hasStaff: false, env: { REQUIRE_TOTP: 'true' } }, async (world) => {
      const page = await openPage({ viewport, locale: lang, allow: [/404/] })
      const email = 'owner@example.com'
      await page.goto(await setupLink(world.app))
      await page.uncheck('[name=samples]')
      await submit(page, { name: 'First Admin', email, password: 'short', repeatPassword: 'short' })
      await assertAccessible(page)
      await submit(page, { password, repeatPassword: password })

      assert.is(await page.getAttribute('html', 'lang'), lang)
      await assertAccessible(page)
      const secret = await page.textContent('[data-qc=totp-secret]')
      await submit(page, { code: codeFor(secret), currentPassword: password })
      await assertAccessible(page)
      const [recoveryCode] = (await page.textContent('[data-qc=recovery-codes]')).split('\n')
      await page.goto(page.url())
      await assertAccessible(page)

      await page.context().clearCookies()
      await page.reload()
      await assertAccessible(page)
      await page.click('a[href^="/admin/forgot-password"]')
      await page.waitForURL(/forgot-password/)
      await assertAccessible(page)
      await submit(page, { email })
      await assertAccessible(page)
      await page.goto(new URL(await emailedLink(world, email), page.url()).href)
      await assertAccessible(page)
      await submit(page, { newPassword, repeatPassword: newPassword })
      await assertAccessible(page)
      await submit(page, { code: recoveryCode })
      assert.is(new URL(page.url()).pathname, '/admin')
    }))

  test(`the account, sponsor and taxonomy screens are accessible (${lang})`, () =>
    withWorld({}, async (world) => {
      const { superAdmin, given, url } = world
      ok(await superAdmin.post('/admin/profile', { lang }))
      await signIn(world, superAdmin.admin.email)
      const sponsor = await given.sponsor({ webhookUrl: 'https://hooks.example.com/leads' })
      await given.draft({ sponsorId: sponsor.id, category: 'funding' })
      const page = await openPage({ viewport })
      await page.goto(`${url}/admin/sponsors/${sponsor.id}`)
      await submit(page, { email: superAdmin.admin.email, password })

      await page.setInputFiles('[name=file]', {
        name: 'logo.jpg',
        mimeType: 'image/jpeg',
        buffer: await makeImage(),
      })
      await page.click('form[enctype] button')
      await page.waitForSelector('[data-qc=sponsor-logo]')
      await page.click('[data-qc=sponsor-form] summary')
      await assertAccessible(page)
      const screens = ['profile', 'accounts', `accounts/${world.editor.admin.id}`, 'sponsors', 'sponsors/new']
      for (const screen of [...screens, 'taxonomy', 'categories/funding', 'topics/new', 'topics/sales']) {
        await page.goto(`${url}/admin/${screen}`)
        await assertAccessible(page)
      }

      await page.click('[data-qc=delete-term]')
      await page.click('#confirm-yes')
      await page.waitForURL(/taxonomy/)
      assert.is((await superAdmin.get('/admin/topics/sales')).status, 404)
    }))
}

test.run()
