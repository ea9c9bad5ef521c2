import * as assert from 'uvu/assert'
import { crowdedSite, logoOf, setSite } from '../../support/brand.js'
import { assertAccessible, browserSuite, openPage } from '../../support/browser.js'
import { ok } from '../../support/given.js'
import { pageAs, withBrowserWorld } from '../../support/signed-in-page.js'

const test = browserSuite('the Site screen in a browser')

test('with long names, twelve links and a yellow accent, the pages and the screen stay accessible', () =>
  withBrowserWorld(async (world) => {
    const file = await world.given.publishedFile({ isFeatured: true })
    const symbol = logoOf('<circle cx="200" cy="200" r="100"/>')
    await setSite(world, { ...crowdedSite, organisationFr: 'W'.repeat(120) }, symbol)
    for (const width of [1280, 390]) {
      const page = await pageAs(world, world.superAdmin, '/admin/site', { viewport: { width, height: 900 } })
      await assertAccessible(page)
      for (const path of ['/founder-files', `/ar${file.publicUrl}`, `/fr${file.publicUrl}/download`]) {
        await page.goto(path)
        await assertAccessible(page)
      }
    }
  }))

test('without JavaScript, a pasted colour and a link reach the public page', () =>
  withBrowserWorld(async (world) => {
    const file = await world.given.publishedFile()
    const screen = await pageAs(world, world.superAdmin, '/admin/site', { javaScriptEnabled: false })
    await screen.getByLabel('Accent colour').fill('rgb(179, 18, 79)')
    await screen.click('[data-qc="headerLinks"] summary')
    const row = screen.getByRole('group', { name: 'Header link 3' })
    await row.getByLabel('English label').fill('About')
    await row.getByLabel('Address or path').fill('/about')
    await screen.click('[data-save]')
    await screen.locator('[data-qc="accent-light"]').waitFor()

    const page = await openPage()
    await page.goto(world.url + file.publicUrl)
    assert.is(await page.getByRole('link', { name: 'About', exact: true }).getAttribute('href'), '/about')
    const colour = () =>
      page
        .locator('[data-qc="download-cta"]')
        .first()
        .evaluate((button) => getComputedStyle(button).backgroundColor)
    assert.is(await colour(), 'rgb(179, 18, 79)')
    await page.emulateMedia({ colorScheme: 'dark' })
    const { dark } = ok(await world.superAdmin.get('/admin/site')).palette
    assert.is(await colour(), `rgb(${[...Buffer.from(dark.accent.slice(1), 'hex')].join(', ')})`)
  }))

test.run()
