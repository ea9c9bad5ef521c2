import * as assert from 'uvu/assert'
import { emailedLink } from '../../support/access.js'
import { assertAccessible, browserSuite, leavePages, openPage } from '../../support/browser.js'
import { ok } from '../../support/given.js'
import { withProvider } from '../../support/provider.js'
import { pageAs } from '../../support/signed-in-page.js'
import { password } from '../../support/world.js'

const test = browserSuite('single sign-on in a browser')

// The provider is on another site than the control panel, as a real one is, so that SameSite applies.
const acrossSites = (work) => () =>
  withProvider({ host: 'localhost' }, (world) => {
    world.defer(leavePages)
    return work(world)
  })

async function signInAtProvider(page, login, comesTo) {
  await page.fill('[name=login]', login)
  await page.click('button')
  await page.waitForURL(({ pathname }) => pathname === comesTo)
}

test(
  'a profile links a staff account, which then signs in',
  acrossSites(async (world) => {
    const page = await pageAs(world, world.editor, '/admin/profile')
    await page.fill('[data-qc=sso-form] [name=currentPassword]', password)
    await page.click('[data-qc=sso-form] button')
    await signInAtProvider(page, 'staff-1', '/admin/profile')
    assert.match(await page.textContent('[data-qc=toast]'), 'is linked')
    await assertAccessible(page)

    await page.context().clearCookies()
    await page.goto('/admin/insights')
    await assertAccessible(page)
    await page.click('[data-qc=sso-sign-in]')
    await signInAtProvider(page, 'stranger', '/admin/login/sso/callback')
    await assertAccessible(page)
    await page.context().clearCookies()
    await page.click('[data-qc=sso-onward]')
    await page.click('[data-qc=sso-sign-in]')
    await signInAtProvider(page, 'staff-1', '/admin/insights')
  }),
)

test(
  'an invitation is accepted, and a change confirmed, in Arabic on a phone',
  acrossSites(async (world) => {
    const invited = { name: 'New Person', email: 'new@example.com', role: 'editor', lang: 'ar' }
    ok(await world.superAdmin.post('/admin/accounts', invited))
    const page = await openPage({ baseURL: world.url, viewport: { width: 390, height: 800 } })
    await page.goto(await emailedLink(world, invited.email))
    await assertAccessible(page)
    await page.click('[data-qc=sso-sign-in]')
    await signInAtProvider(page, 'staff-1', '/admin')

    await page.context().clearCookies({ name: 'ff_session' })
    await page.goto('/admin/profile/two-step')
    await page.click('[data-qc=sso-sign-in]')
    await page.waitForSelector('[data-qc=sso-confirm]')
    await assertAccessible(page)
    await page.click('[data-qc=sso-confirm]')
    await signInAtProvider(page, 'staff-1', '/admin/profile/two-step')
    assert.is(await page.locator('[data-qc=sso-confirm]').count(), 0)
  }),
)

test.run()
