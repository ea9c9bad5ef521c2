import * as assert from 'uvu/assert'
import { day } from '../../../src/domain/time.ts'
import { acknowledged, ok } from '../../support/given.js'
import { retitle, setLanguage, textsOf, words } from '../../support/workflow.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('the specified words and fields of the edit screen')

test('the tabs have their specified words, and the codes stay in every language', async (world) => {
  const file = await world.given.completeDraft()
  const tabs = async () => textsOf(await tabList(), '[role="tab"]').map((text) => text.split(' ')[0])
  const tabList = async () => (await world.editor.page(file.url)).find('[role="tablist"]')
  assert.equal(await tabs(), ['Metadata', 'EN', 'AR', 'FR', 'Sponsor', 'Leads', 'History'])
  for (const lang of ['ar', 'fr']) {
    await setLanguage(world, world.editor, lang)
    assert.equal((await tabs()).slice(1, 4), ['EN', 'AR', 'FR'])
  }
})

test('the Archive modal has its headings, and every fact of its three statements', async (world) => {
  const modal = (await world.editor.page((await world.given.publishedFile()).url)).qc('archive-modal')
  assert.equal(textsOf(modal, 'h2, h3, legend, [for="field-reason"]'), [
    'Archive file?',
    'What archive does',
    'Required acknowledgements',
    'Optional reason (audit log)',
  ])
  const facts = [
    ['public URL', 'immediately', 'HTTP 410 Gone', '30 days', '404', 'listings', 'RSS', 'sitemap'],
    ['Nothing is deleted', 'database row', 'languages', 'topics', 'learning points', 'leads', 'audit log'],
    ['restore', '90 days', 'no questions asked', 'Restore button disappears'],
  ]
  const statements = textsOf(modal, 'li')
  for (const [place, list] of facts.entries()) for (const fact of list) assert.match(statements[place], fact)
})

test('Metadata shows each system field, with no input for any', async (world) => {
  const { given, editor, lead, otherEditor } = world
  const file = await given.publishedFile()
  await world.advance(day)
  await retitle(otherEditor, file, 'Closing your first round')
  await world.advance(day)
  const stamps = ok(await lead.post(`${file.url}/archive`, acknowledged))
  const page = await editor.page(file.url)
  const card = page.find('#panel-metadata [data-qc="system-fields"]')
  assert.not(card.querySelector('input, select, textarea'))
  assert.equal(
    ['file-id', 'file-number', 'file-status', 'created-by', 'archived-by'].map((hook) =>
      words(page.qc(hook)),
    ),
    [file.id, 'File #01', 'Archived', editor.admin.name, lead.admin.name],
  )
  assert.is(words(page.qc('last-updated-by')), otherEditor.admin.name)
  assert.equal(
    ['published-at', 'last-updated-at', 'archived-at'].map((hook) =>
      page.qc(hook).querySelector('time').getAttribute('datetime'),
    ),
    [stamps.publishedAt, stamps.lastUpdatedAt, stamps.archivedAt],
  )
  assert.match(words(page.qc('pdf-facts-ar')), '3 pages')

  ok(await editor.post(`${file.url}/restore`))
  assert.is(words((await editor.page(file.url)).qc('archived-by')), 'None')
  assert.is(words((await editor.page('/admin/founder-files/new')).qc('file-id')), 'None')
})

test.run()
