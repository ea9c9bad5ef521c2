import * as assert from 'uvu/assert'
import { assertAccessible, browserSuite, leavePages } from '../support/browser.js'
import { qc, sponsorFields, stuckDeliveries } from '../support/changing-buttons.js'
import { ok, rejectComment } from '../support/given.js'
import { withPipeline } from '../support/pipeline.js'
import { pageAs, withBrowserWorld } from '../support/signed-in-page.js'
import { setLanguage } from '../support/workflow.js'
import { password } from '../support/world.js'

const tests = browserSuite('forms keep their text')
const test = (title, work) => tests(title, () => withBrowserWorld(work))

const field = (page, name) => page.locator(`[name="${name}"]:not([type="hidden"])`).first()
const storage = (page) => page.evaluate(() => JSON.stringify({ ...sessionStorage, ...localStorage }))
const post = (page, selector) => Promise.all([page.waitForEvent('load'), page.click(selector)])

async function fill(page, fields) {
  for (const [name, value] of Object.entries(fields)) await field(page, name).fill(value)
}

async function assertShows(page, fields) {
  for (const [name, value] of Object.entries(fields)) assert.is(await field(page, name).inputValue(), value)
}

async function signInAs(page, { admin }) {
  await fill(page, { email: admin.email, password })
  await post(page, 'main [type="submit"]')
}

test('a rejection comment outlasts a reload, follows the file to its other screens, and goes once sent', async (world) => {
  const [file, other] = [await world.given.fileUnderReview(), await world.given.fileUnderReview()]
  const page = await pageAs(world, world.reviewer, file.url)
  await page.click(qc('action-reject'))
  await fill(page, { comment: rejectComment })
  await page.reload()
  await assertShows(page, { comment: rejectComment })
  await page.goto(`${other.url}/review`)
  await assertShows(page, { comment: '' })

  await page.goto(`${file.url}/review`)
  await page.click(qc('action-reject'))
  assert.is(await page.evaluate(() => document.activeElement.name), 'comment')
  assert.is(await page.textContent(qc('counter-comment')), `${rejectComment.length} / 2000`)
  await assertAccessible(page)
  await page.click(qc('confirm-reject'))
  assert.match(await page.textContent(qc('reject-banner')), rejectComment)
  assert.not.match(await storage(page), rejectComment)
})

test('Archive keeps its reason and none of its ticks, as a modal and as a page', async (world) => {
  const file = await world.given.draft()
  const reason = 'Replaced by <b>a newer</b> guide.'
  const ticks = ['acknowledgeRemoval', 'acknowledgeRestoreWindow']
  const page = await pageAs(world, world.editor, file.url)
  await page.click(qc('action-archive'))
  await fill(page, { reason })
  for (const name of [...ticks, 'revokeLinks']) await field(page, name).check()
  await page.reload()
  await assertShows(page, { reason })
  assert.is(await page.locator(`${qc('archive-modal')} :checked`).count(), 0)

  await page.goto(`${file.url}/archive`)
  await assertShows(page, { reason })
  for (const name of ticks) await field(page, name).check()
  await post(page, qc('confirm-archive'))
  assert.not.match(await storage(page), 'Replaced by')
})

tests('the reason for giving up is kept for its own delivery', () =>
  withPipeline({}, async (world) => {
    world.defer(leavePages)
    const reason = 'No such mailbox.'
    const page = await pageAs(world, world.lead, await stuckDeliveries(world))
    const open = async (row) => {
      await page.reload()
      await page.locator(qc('action-give-up')).nth(row).press('Enter')
      await page.waitForSelector('dialog:modal')
    }
    await open(0)
    await fill(page, { reason })
    await open(1)
    await assertShows(page, { reason: '' })
    await open(0)
    await assertShows(page, { reason })
    await post(page, qc('confirm-give-up'))
    assert.not.match(await storage(page), reason)
  }),
)

for (const [path, fields] of [
  ['/admin/sponsors/new', sponsorFields],
  ['/admin/categories/new', { nameEn: 'Exports', nameAr: 'التصدير', nameFr: 'Export' }],
  ['/admin/topics/sales', { nameEn: 'Selling' }],
  ['/admin/accounts', { name: 'New Editor', email: 'new@example.com' }],
  ['/admin/profile', { name: 'Renamed Admin' }],
]) {
  test(`${path} keeps its text until it is saved`, async (world) => {
    const page = await pageAs(world, world.superAdmin, path)
    await fill(page, fields)
    await page.reload()
    await assertShows(page, fields)
    assert.ok(await page.isVisible(qc('kept-text')))
    await post(page, `form:has(${qc('kept-text')}) [type="submit"]`)
    await page.waitForSelector(qc('toast'))
    assert.not.match(await storage(page), Object.values(fields)[0])
  })
}

test('a refused form keeps its text and choices, until Discard or Cancel', async (world) => {
  await setLanguage(world, world.lead, 'ar')
  const path = '/admin/sponsors/new'
  const page = await pageAs(world, world.lead, path, { viewport: { width: 390, height: 844 } })
  await fill(page, { name: 'Harbour Bank' })
  await field(page, 'currency').selectOption('EUR')
  await post(page, '[data-save]')
  await page.waitForSelector(qc('error-summary'))
  await page.goto(path)
  await assertShows(page, { name: 'Harbour Bank', currency: 'EUR' })
  await assertAccessible(page)

  await page.click(`${qc('kept-text')} button`)
  await assertShows(page, { name: '', currency: 'USD' })
  await page.reload()
  await assertShows(page, { name: '' })
  await fill(page, { name: 'Harbour Bank' })
  await post(page, `${qc('sponsor-form')} a[href="/admin/sponsors"]`)
  await page.goto(path)
  await assertShows(page, { name: '' })
})

test('kept text does not undo what a colleague saved in another field', async (world) => {
  const path = `/admin/sponsors/${(await world.given.sponsor()).id}`
  const page = await pageAs(world, world.lead, path)
  await fill(page, { name: 'Harbour Bank' })
  ok(await world.superAdmin.patch(path, { contactEmail: 'newer@example.com' }))
  await page.reload()
  await post(page, '[data-save]')
  const { name, contactEmail } = ok(await world.lead.get(path))
  assert.equal([name, contactEmail], ['Harbour Bank', 'newer@example.com'])
})

test('another account in the same tab does not see it, and its owner still does', async (world) => {
  const path = '/admin/sponsors/new'
  const page = await pageAs(world, world.lead, path)
  await fill(page, { name: 'Harbour Bank' })
  for (const [client, name] of [
    [world.superAdmin, ''],
    [world.lead, 'Harbour Bank'],
  ]) {
    await page.context().clearCookies()
    await page.reload()
    await signInAs(page, client)
    await assertShows(page, { name })
  }
})

test('no password, code or webhook secret is stored', async (world) => {
  const sponsor = await world.given.sponsor({ webhookUrl: 'https://hooks.example.com/leads' })
  const page = await pageAs(world, world.lead, '/admin/profile')
  await fill(page, { currentPassword: password, newPassword: password, repeatPassword: password })
  await page.goto('/admin/profile/two-step')
  await fill(page, { code: '123456', currentPassword: password })
  await page.goto(`/admin/sponsors/${sponsor.id}`)
  await fill(page, { name: 'Harbour Bank' })
  await page.click(`${qc('sponsor-form')} summary`)
  await field(page, 'renewSecret').check()
  const kept = await page.evaluate(() => Object.values(sessionStorage))
  assert.equal(kept, ['{"name":"Harbour Bank"}'])
})

tests.run()
