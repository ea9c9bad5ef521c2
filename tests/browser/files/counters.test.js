import * as assert from 'uvu/assert'
import { cleanFor, textRules } from '../../../src/domain/files/field-rules.ts'
import { editorSuite } from '../../support/editor-page.js'
import { pasted, prose } from '../../support/pasted-texts.js'

const test = editorSuite('The live counter')

test('it gives the server’s number for pasted HTML, entities and prose', async ({ open, editor }) => {
  const page = await open(editor, '/admin/founder-files/new?tab=en')
  const odd = '&#0;&#xD800;&#9999999;&#128;&AMP;&Amp;&NotEqualTilde;&ampx;x\vy'
  const texts = [...prose.map((text) => [text, text]), ...Object.entries(pasted)]
  for (const [raw, text] of [...texts, [odd, cleanFor(textRules.fullDescription, odd)]]) {
    await page.input('langs.en.fullDescription').evaluate((input, value) => {
      input.value = value
      input.dispatchEvent(new Event('input', { bubbles: true }))
    }, raw)
    assert.is(await page.qc('counter-langs.en.fullDescription').textContent(), `${text.length} / 600`, raw)
  }
})

test.run()
