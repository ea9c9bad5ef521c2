import * as assert from 'uvu/assert'
import { browserSuite, openPage } from '../support/browser.js'
import { withWorld } from '../support/world.js'

const test = browserSuite('the causes of faults in WebKit and Firefox, measured in Chromium')

test('each Arabic font draws a dotted letter as one glyph, since WebKit misplaces separate dots', () =>
  withWorld({}, async ({ url }) => {
    const letters = 'بتثجخذزشضظغفقنيئؤأإآة'
    const page = await openPage()
    await page.goto(`${url}/ar/founder-files`)
    const tools = await page.context().newCDPSession(page)
    await tools.send('DOM.enable')
    await tools.send('CSS.enable')
    const { root } = await tools.send('DOM.getDocument')
    const { nodeId } = await tools.send('DOM.querySelector', { nodeId: root.nodeId, selector: 'h1' })

    for (const font of ['serif', 'sans'].flatMap((name) =>
      [400, 600].map((weight) => `${weight} 1rem var(--font-${name})`),
    )) {
      await page.locator('h1').evaluate(
        async (heading, [font, text]) => {
          heading.style.font = font
          heading.style.fontVariantLigatures = 'none'
          heading.textContent = text
          await document.fonts.load(
            `${getComputedStyle(heading).fontWeight} 1rem ${getComputedStyle(heading).fontFamily}`,
            text,
          )
          heading.getBoundingClientRect()
        },
        [font, letters],
      )
      const { fonts } = await tools.send('CSS.getPlatformFontsForNode', { nodeId })
      assert.equal(
        fonts.map(({ isCustomFont, glyphCount }) => ({ isCustomFont, glyphCount })),
        [{ isCustomFont: true, glyphCount: letters.length }],
        font,
      )
    }
  }))

// At 360 px Firefox's scroll bar takes the room that the French label needs. Chromium runs out of it at 320.
test('the consent button keeps its padding when its label takes two lines', () =>
  withWorld({}, async ({ given, url }) => {
    const file = await given.publishedFile()
    const page = await openPage({ viewport: { width: 320, height: 700 } })
    await page.goto(`${url}/fr${file.publicUrl}`)
    await page.click('[data-qc="download-cta"]')
    const button = page.locator('[data-qc="consent-form"] [type="submit"]')
    await button.waitFor()
    await page.evaluate(() => document.fonts.ready)
    const [box, icon, facts] = await Promise.all(
      [button, button.locator('svg'), button.locator('span')].map((part) => part.boundingBox()),
    )
    const above = icon.y - box.y
    const between = facts.y - (icon.y + icon.height)
    const below = box.y + box.height - (facts.y + facts.height)
    assert.ok(between >= 0, 'the label takes two lines')
    assert.ok(Math.min(above, below) >= 12 && between < 6, JSON.stringify({ above, between, below }))
  }))

test.run()
