import * as assert from 'uvu/assert'
import { statuses } from '../../../src/domain/files/file.ts'
import { content, titled } from '../../support/given.js'
import { coverOf, meta } from '../../support/site.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('the preview')

test('it shows the public page of a file in any status, with a cover and a PDF that load', async ({
  given,
  editor,
}) => {
  for (const status of statuses) {
    const file = await given.fileIn(status)
    const page = await editor.page(`/admin/founder-files/${file.slug}/preview/ar`)
    assert.is(page.find('h1').textContent, content.langs.ar.title, status)
    assert.equal([page.find('html').getAttribute('dir'), meta(page, 'robots')], ['rtl', 'noindex'])
    assert.is((await editor.page(coverOf(page))).status, 200, status)
    assert.is((await editor.page(page.qc('download-cta').getAttribute('href'))).status, 302, status)
  }
})

test('an empty draft says what is missing', async ({ given, editor }) => {
  const file = await given.draft({ learningPoints: [{ en: 'Only in English so far' }] })
  for (const lang of ['en', 'ar', 'fr']) {
    const page = await editor.page(`${file.url}/preview/${lang}`)
    assert.is(page.status, 200)
    assert.not.match(page.text, /null|undefined|NaN/)
  }
  assert.is((await editor.page(`${file.url}/preview/en`)).find('h1').textContent, 'No title yet')
})

test('with no cover it shows the file number and the English title', async ({ given, editor }) => {
  const file = await given.draft(titled('R&D <for> founders on a budget'))
  const cover = (await editor.page(`${file.url}/preview/fr`)).qc('fallback-cover')
  assert.is(cover.textContent.replace(/\s+/g, ' ').trim(), 'FILE #01 R&D <for> founders on a budget')
})

test('only staff see it, no cache keeps it, and our own pages may frame it', async ({
  given,
  editor,
  visitor,
}) => {
  const file = await given.completeDraft()
  const { headers } = await editor.page(`${file.url}/preview/en`)
  assert.equal([headers.get('Cache-Control'), headers.get('Cache-Tag')], ['no-store, no-transform', null])
  assert.match(headers.get('Content-Security-Policy'), "frame-ancestors 'self'")
  assert.is((await visitor.get(`${file.url}/preview/en`)).status, 401)
  assert.is((await editor.page(`${file.url}/preview/de`)).status, 404)
})

test.run()
