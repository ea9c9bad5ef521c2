import * as assert from 'uvu/assert'
import { browserSuite, leavePages, openPage } from '../support/browser.js'
import { draftWithPoints, qc, stuckDeliveries } from '../support/changing-buttons.js'
import { handOn } from '../support/gestures.js'
import { validForm, withPipeline } from '../support/pipeline.js'
import { pageAs, withBrowserWorld } from '../support/signed-in-page.js'

const tests = browserSuite('one gesture does one thing')
const test = (title, work) => tests(title, () => withBrowserWorld(work))

const phone = { hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } }
const pointCount = (page) => page.locator('#panel-en [value^="remove"]').count()

async function openWithHand(world, client, path, options) {
  const page = await pageAs(world, client, path, options)
  return [page, await handOn(page)]
}

/** Whether two controls overlap depends on the window and the language, so the test makes sure that they do. */
function moveTo(page, selector, { x, y }) {
  const style = { position: 'fixed', left: `${x}px`, top: `${y}px`, translate: '-50% -50%', zIndex: 9 }
  return page.$eval(selector, (control, rules) => void Object.assign(control.style, rules), style)
}

test('a double tap removes one point, though the finger moves, and a later tap removes another', async (world) => {
  const { url } = await draftWithPoints(world.given)
  const [page, hand] = await openWithHand(world, world.editor, `${url}?tab=en`, phone)
  const remove = '#point-1-en-remove'
  const { x, y } = await hand.centreOf(remove)
  await hand.tap({ x, y })
  await page.waitForSelector('#point-4-en-remove', { state: 'detached' })
  await moveTo(page, remove, { x, y })
  await hand.settled()
  await hand.tap({ x: x + 6, y: y - 7 }, { gapMs: 300 })
  await hand.settled()
  assert.is(await pointCount(page), 4)
  await hand.tap({ x, y }, { gapMs: 700 })
  await page.waitForSelector('#point-3-en-remove', { state: 'detached' })
})

test('a double tap on Submit does not withdraw', async (world) => {
  const file = await world.given.completeDraft()
  const [page, hand] = await openWithHand(world, world.editor, file.url, phone)
  const point = await hand.centreOf(qc('action-submit-for-review'))
  await hand.tap(point)
  await page.waitForSelector(qc('action-withdraw'))
  await moveTo(page, qc('action-withdraw'), point)
  await hand.settled()
  await hand.tap(point, { gapMs: 200 })
  await hand.settled()
  assert.is((await world.given.reloaded(file)).status, 'ready-for-review')
})

test('a double click does not answer the question that it opens, even at a slow double-click speed', async (world) => {
  const [page, hand] = await openWithHand(world, world.lead, '/admin/topics/sales')
  await page.click(qc('delete-term'))
  const point = await hand.centreOf('#confirm-yes')
  await page.keyboard.press('Escape')
  await moveTo(page, qc('delete-term'), point)
  await hand.settled()
  await hand.click(point)
  await page.waitForSelector('dialog:modal')
  await hand.click(point, { gapMs: 800, clickCount: 2 })
  await hand.settled()
  assert.equal(hand.changes, [])
  await hand.click(point, { gapMs: 800 })
  await page.waitForURL(/taxonomy/)
})

test('a quick click on another control counts, and so does one on the same after typing', async (world) => {
  const { url } = await draftWithPoints(world.given)
  const [page, hand] = await openWithHand(world, world.editor, `${url}?tab=en`)
  for (const verb of ['up', 'down']) {
    await hand.click(await hand.centreOf(`#point-2-en-${verb}`), { gapMs: 50 })
    await hand.settled()
  }
  for (const title of ['The first title', 'The second title']) {
    await page.fill('[name="langs.en.title"]', title)
    await hand.click(await hand.centreOf(qc('save')), { gapMs: 50 })
    await hand.settled()
  }
  assert.equal(
    hand.changes.map((change) => change.split(' ')[1]),
    ['up', 'down', 'save', 'save'],
  )
})

test('a held key moves, removes and saves once, and still repeats where it types', async (world) => {
  const { url } = await draftWithPoints(world.given)
  const [page, hand] = await openWithHand(world, world.editor, `${url}?tab=en`)
  for (const [button, key] of [
    ['#point-0-en-down', 'Enter'],
    ['#point-0-en-remove', 'Enter'],
    ['#point-0-en-down', 'Space'],
  ]) {
    await page.focus(button)
    await hand.hold(key)
  }
  await page.keyboard.down('Control')
  await hand.hold('s')
  await page.keyboard.up('Control')
  assert.equal(
    hand.changes.map((change) => change.split(' ')[1]),
    ['down', 'remove', 'down', 'save'],
  )

  const description = page.locator('[name="langs.en.fullDescription"]')
  await description.focus()
  await hand.hold('s')
  await hand.hold('Enter')
  assert.is(await description.inputValue(), 'ssss\n\n\n\n')
})

test('a held Enter leaves the question that it opens on the screen', async (world) => {
  const [page, hand] = await openWithHand(world, world.lead, '/admin/topics/sales')
  await page.focus(qc('delete-term'))
  await hand.hold('Enter')
  assert.ok(await page.isVisible('dialog:modal'))
  assert.equal(hand.changes, [])
})

tests('a browser that forbids storage still guards its buttons', () =>
  withPipeline({}, async (world) => {
    world.defer(leavePages)
    const [page, hand] = await openWithHand(world, world.lead, 'about:blank')
    await page.addInitScript(() =>
      Object.defineProperty(window, 'sessionStorage', {
        get() {
          throw new DOMException('Forbidden', 'SecurityError')
        },
      }),
    )
    await page.goto(await stuckDeliveries(world))
    await page.dblclick(qc('action-give-up'))
    await page.fill('dialog:modal [name="reason"]', 'No such mailbox.')
    await page.dblclick(qc('confirm-give-up'))
    await page.waitForSelector(qc('toast'))
    assert.is(hand.changes.length, 1)
  }),
)

async function openGuide(world) {
  const file = await world.given.publishedFile({ sponsorId: (await world.given.sponsor()).id })
  const page = await openPage({ baseURL: world.url })
  await page.goto(file.publicUrl)
  return [page, await handOn(page)]
}

test('a visitor’s double click gives no consent, and downloads once', async (world) => {
  const [page, hand] = await openGuide(world)
  const downloads = []
  page.on('download', (download) => downloads.push(download))
  const consent = '[name="consentPartners"]'
  const point = await hand.centreOf(qc('download-cta'))
  await hand.click(point)
  await page.waitForSelector('dialog:modal form')
  await moveTo(page, consent, point)
  await hand.settled()
  await hand.click(point, { gapMs: 200 })
  assert.not(await page.isChecked(consent))

  await page.fill('[name="email"]', validForm.email)
  await page.selectOption('[name="role"]', validForm.role)
  await page.selectOption('[name="country"]', validForm.country)
  const submit = await hand.centreOf(`${qc('consent-form')} [type="submit"]`)
  await Promise.all([page.waitForEvent('download'), hand.click(submit)])
  await moveTo(page, qc('download-link'), submit)
  await hand.settled()
  await hand.click(submit, { gapMs: 200 })
  await hand.settled()
  assert.is(downloads.length, 1)
})

tests.run()
