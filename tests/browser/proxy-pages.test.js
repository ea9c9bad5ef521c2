import * as assert from 'uvu/assert'
import { openPage } from '../support/browser.js'
import { editorSuite } from '../support/editor-page.js'
import { content } from '../support/given.js'

const test = editorSuite('A proxy’s error page')
const allow = [/status of 404/]
const proxyPage = (status) => (route) =>
  route.fulfill({
    status,
    headers: { 'Content-Type': 'text/html', 'Content-Security-Policy': "default-src 'none'" },
    body: '<h1 id="proxy" class="banner">Attention required</h1>',
  })

test('it never lands in the control panel, which says what happened and keeps the typing', async (world) => {
  const file = await world.given.draft(content)
  const page = await world.open(world.editor, `${file.url}?tab=en`, { allow })
  await page.input('langs.en.title').fill('A title typed with care')
  for (const [status, hook, words] of [
    [403, 'save', 'A security service'],
    [404, 'save', 'The server did not answer'],
    [429, 'tab-history', 'A security service'],
  ]) {
    await page.route('**/admin/**', proxyPage(status))
    await page.qc(hook).click()
    await page.locator('#alerts', { hasText: words }).getByRole('button').click()
    assert.is(await page.locator('#proxy').count(), 0)
    await page.unroute('**/admin/**')
  }
  await page.save()
  assert.is((await world.given.reloaded(file)).langs.en.title, 'A title typed with care')
})

test('it never lands in the consent form, which keeps the typing', async (world) => {
  const file = await world.given.publishedFile()
  for (const status of [403, 404, 429]) {
    const page = await openPage({ allow })
    await page.goto(world.url + file.publicUrl)
    await page.locator('[data-qc="download-cta"]').first().click()
    await page.fill('dialog [name="email"]', 'founder@example.org')
    await page.route('**/download*', proxyPage(status))
    await page.$eval('dialog form', (form) => form.dispatchEvent(new Event('submit', { bubbles: true })))
    await page.locator('[data-offline]').waitFor()
    assert.is(await page.locator('#proxy').count(), 0)
    assert.is(await page.inputValue('dialog [name="email"]'), 'founder@example.org')
  }
})

test.run()
