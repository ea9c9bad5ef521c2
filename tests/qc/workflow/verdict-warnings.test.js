import { readFile } from 'node:fs/promises'
import { PDFDocument } from 'pdf-lib'
import * as assert from 'uvu/assert'
import { languageOf } from '../../../src/domain/text/language.ts'
import { guides } from '../../../src/samples/guides.ts'
import { samplePath } from '../../../src/samples/sample-files.ts'
import { textOf } from '../../support/editor-form.js'
import { fixtureBytes, ok } from '../../support/given.js'
import { makePdf } from '../../support/uploads.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('Warnings where the verdict is given')
const warningsOf = async (client, file) => ok(await client.get(`${file.url}/review`)).warnings

/** One page of a sample guide, since drawing takes time. */
async function samplePdf(lang) {
  const guide = await PDFDocument.load(await readFile(samplePath(guides[0], lang)))
  const pdf = await PDFDocument.create({ updateMetadata: false })
  pdf.addPage((await pdf.copyPages(guide, [1]))[0])
  return Buffer.from(await pdf.save())
}

test('stale translations and a repeated PDF are shown beside Approve, and do not block it', async ({
  editor,
  reviewer,
  given,
}) => {
  const file = await given.completeDraft()
  ok(await editor.upload(`${file.url}/pdf/en`, await makePdf({ label: 'newer' })))
  ok(await editor.upload(`${file.url}/pdf/fr`, (await fixtureBytes()).ar))
  ok(await editor.patch(file.url, { langs: { en: { title: 'Raising your second round' } } }))
  assert.is((await editor.page(file.url)).qc('verdict-warnings'), null)
  ok(await editor.post(`${file.url}/submit-for-review`))
  ok(await reviewer.post(`${file.url}/pickup`))
  assert.equal(await warningsOf(reviewer, file), [
    { code: 'SAME_PDF', langs: ['ar', 'fr'], same: 'bytes' },
    { code: 'STALE_TRANSLATION', lang: 'ar', fields: ['langs.ar.title', 'langs.ar.pdfUrl'] },
    { code: 'STALE_TRANSLATION', lang: 'fr', fields: ['langs.fr.title'] },
  ])
  for (const url of [`${file.url}/review`, file.url]) {
    const page = await reviewer.page(url)
    assert.equal(page.all('[data-qc="verdict-warnings"] li').map(textOf), [
      'The same PDF is used for Arabic and French.',
      'The English changed after these were translated into Arabic: Title, PDF',
      'The English changed after these were translated into French: Title',
    ])
    assert.match(page.qc('stale-translation').querySelector('a').getAttribute('href'), `${file.url}?tab=ar#`)
    assert.match(page.qc('verdict-warnings').textContent, 'Check before you approve')
  }
  assert.is(ok(await reviewer.post(`${file.url}/approve`)).status, 'published')
  const published = await reviewer.page(`${file.url}/review`)
  assert.match(published.qc('verdict-warnings').textContent, 'Worth checking')
})

test('a PDF’s text is judged once it is read, and the order of first uploads says nothing', async (world) => {
  const { editor, given } = world
  const file = await given.draft()
  const upload = async (lang, bytes) => ok(await editor.upload(`${file.url}/pdf/${lang}`, bytes))
  for (const lang of ['ar', 'fr', 'en']) await upload(lang, await samplePdf(lang))
  await world.drawPages()
  assert.equal(await warningsOf(editor, file), [])
  assert.is((await editor.page(`${file.url}/review`)).qc('verdict-warnings'), null)

  await upload('ar', Buffer.concat([await samplePdf('en'), Buffer.from('\n')]))
  await upload('fr', await samplePdf('ar'))
  assert.equal(await warningsOf(editor, file), [])
  await world.drawPages()
  assert.equal(await warningsOf(editor, file), [
    { code: 'SAME_PDF', langs: ['en', 'ar'], same: 'text' },
    { code: 'WRONG_LANGUAGE', lang: 'ar', found: 'en' },
    { code: 'WRONG_LANGUAGE', lang: 'fr', found: 'ar' },
  ])
  const page = await editor.page(`${file.url}/review`)
  assert.is(textOf(page.qc('wrong-language')), 'The Arabic PDF seems to be written in English.')

  await upload('ar', await makePdf())
  await upload('fr', await makePdf({ bytes: 5000 }))
  await world.drawPages()
  assert.equal(await warningsOf(editor, file), [], 'a few words are too few to judge by')
})

test('each sample guide’s language is told, and a short, mixed or foreign text has none', () => {
  const prose = (guide, lang) => guide[lang].points.flat().join(' ')
  for (const guide of guides) {
    for (const lang of ['en', 'ar', 'fr']) assert.is(languageOf(prose(guide, lang)), lang, guide.slug)
    for (const [one, other] of [
      ['en', 'fr'],
      ['en', 'ar'],
      ['ar', 'fr'],
    ])
      assert.is(languageOf(`${prose(guide, one)} ${prose(guide, other)}`), null, guide.slug)
  }
  assert.is(languageOf('All the rights are with the author. '.repeat(50)), null)
  const spanish =
    'Antes de hablar con los inversores, calcula cuánto dinero necesita la empresa para llegar a su próximo objetivo y prepara una lista corta de fondos que ya conocen el sector en tu país.'
  assert.is(languageOf(spanish), null)
})

test.run()
