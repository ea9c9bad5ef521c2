import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { mainJourney, visitorEmail } from '../support/journey.js'
import { browsers, missingFor } from '../support/webdriver/browsers.js'
import { webDriverHands } from '../support/webdriver/hands.js'
import { withWorld } from '../support/world.js'

const test = suite('The main journey in other browsers')

async function fitsTheWindow(page, screen) {
  const excess = await page.run(
    'return document.documentElement.scrollWidth - document.documentElement.clientWidth',
  )
  assert.is(excess, 0, `The ${screen} screen scrolls sideways.`)
}

for (const [name, browser] of Object.entries(browsers)) {
  const title = `a guide is written, reviewed, published and downloaded in ${name}`
  const missing = missingFor(browser)
  if (missing.length > 0) {
    test.skip(`${title} (needs ${missing.join(' and ')} on PATH)`)
    continue
  }
  test(title, () =>
    withWorld({}, async (world) => {
      const hands = webDriverHands(browser, world.defer)
      await mainJourney(world.url, world, { hands, look: fitsTheWindow })

      await world.runJobs()
      assert.is((await world.mail()).filter(({ to }) => to.includes(visitorEmail)).length, 1)
    }),
  )
}

test.run()
