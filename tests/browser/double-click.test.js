import * as assert from 'uvu/assert'
import { browserSuite, leavePages, openPage } from '../support/browser.js'
import { changingButtons } from '../support/changing-buttons.js'
import { changesOffered, handOn, postRoutes } from '../support/gestures.js'
import { pageAs } from '../support/signed-in-page.js'
import { withWorld } from '../support/world.js'

const test = browserSuite('a double click on every button that changes something')

const [offered, made] = [new Set(), new Set()]

function stateOf(page) {
  return page.evaluate(() => ({
    address: location.href,
    modals: document.querySelectorAll('dialog:modal').length,
    ticked: document.querySelectorAll('input:checked').length,
    focus: document.activeElement.id || document.activeElement.tagName,
  }))
}

/** One second click comes before the answer, and one when the page has changed under the pointer. */
async function doubleClick(page, hand, selector) {
  const point = await hand.centreOf(selector)
  for (const name of await changesOffered(page)) offered.add(name)
  await hand.click(point)
  await hand.click(point, { gapMs: 130, clickCount: 2 })
  await hand.settled()
  const state = await stateOf(page)
  await hand.click(point, { gapMs: 170 })
  await hand.settled()
  assert.equal(await stateOf(page), state)
}

for (const [name, button] of Object.entries(changingButtons)) {
  const { as, start, posts = 1, within = (work) => withWorld({}, work) } = button
  test(name, () =>
    within(async (world) => {
      world.defer(leavePages)
      const page = as ? await pageAs(world, world[as], 'about:blank') : await openPage({ baseURL: world.url })
      const [path, ...steps] = await start(world, page)
      const hand = await handOn(page)
      await page.goto(path)
      for (const step of steps) await (typeof step === 'string' ? doubleClick(page, hand, step) : step(page))

      for (const change of hand.changes) made.add(change)
      assert.is(hand.changes.length, posts, `The page posted: ${hand.changes.join(', ') || 'nothing'}`)
      assert.equal(await page.locator('#alerts > *, [data-error-summary]').allInnerTexts(), [])
    }),
  )
}

test('no button on those screens, and no route, is missing from changing-buttons.js', () => {
  // Choosing a file starts an upload, and the page reports who is on it by itself.
  const hasNoButton = /:ref\/(cover|og-image|pdf\/\w+|presence)$|import\/uploads$/
  const routesMade = [...made].map((change) => change.split(' ')[0])
  assert.equal(
    {
      buttons: [...offered].filter((change) => !made.has(change)),
      routes: postRoutes.filter((route) => !routesMade.includes(route) && !hasNoButton.test(route)),
    },
    { buttons: [], routes: [] },
  )
})

test.run()
