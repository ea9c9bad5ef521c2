import { gzipSync } from 'node:zlib'
import * as assert from 'uvu/assert'
import { worldSuite } from '../support/world.js'

const test = worldSuite('Assets and the CP layout')

test('the edit screen loads at most 30 KB of gzipped script', async ({ editor, given }) => {
  const scripts = (await editor.page((await given.draft()).url)).all('script')
  const bodies = await Promise.all(scripts.map((script) => editor.page(script.getAttribute('src'))))
  const total = bodies.reduce((sum, { bytes }) => sum + gzipSync(bytes).length, 0)
  assert.ok(total > 10_000 && total <= 30_000, `${total} bytes`)
})

test('an asset is immutable, and compressed as the browser allows', async ({ visitor }) => {
  const url = (await visitor.page('/admin/login')).find('[rel="stylesheet"]').getAttribute('href')
  for (const [accepted, encoding] of [
    ['gzip, br', 'br'],
    ['gzip, br;q=0', 'gzip'],
    ['identity', null],
  ]) {
    const { headers, text } = await visitor.page(url, { 'Accept-Encoding': accepted })
    assert.is(headers.get('Content-Encoding'), encoding)
    assert.match(headers.get('Cache-Control'), 'immutable')
    assert.match(text, '--accent')
  }
  assert.is((await visitor.page('/assets/admin-00000000.css')).status, 404)
})

test('no `text-decoration` holds a thickness, style or colour, for which WebKit drops it whole', async ({
  visitor,
}) => {
  for (const path of ['/founder-files', '/admin/login']) {
    const url = (await visitor.page(path)).find('[rel="stylesheet"]').getAttribute('href')
    const values = (await visitor.page(url)).text.match(/(?<=[{;]text-decoration:)[^;}]+/g)
    assert.ok(values.length > 0)
    for (const value of values)
      assert.match(value, /^(?:none|underline|line-through|inherit)$/, `${url}: ${value}`)
  }
})

test('styles carry the prefix that an iPhone needs to leave the text’s size alone', async ({ visitor }) => {
  const url = (await visitor.page('/founder-files')).find('[rel="stylesheet"]').getAttribute('href')
  assert.match((await visitor.page(url)).text, '-webkit-text-size-adjust:100%')
})

test('the fonts come with their licences', async ({ visitor }) => {
  assert.match((await visitor.page('/assets/licences.txt')).text, 'SIL OPEN FONT LICENSE')
})

test('each role’s menu holds just the pages that open for it', async (world) => {
  const menuOf = async (client) =>
    (await client.page('/admin')).all('#menu a[href^="/admin"]').map((link) => link.getAttribute('href'))
  const everything = await menuOf(world.superAdmin)
  assert.is(everything.length, 14)
  assert.ok(everything.includes('/admin/site'))
  for (const client of [world.editor, world.reviewer, world.lead, world.superAdmin]) {
    const menu = await menuOf(client)
    for (const path of everything) {
      assert.is(
        (await client.page(path)).status,
        menu.includes(path) ? 200 : 403,
        `${client.admin.role} ${path}`,
      )
    }
  }
})

test('the menu unfolds a role’s daily work, and the group of the page that is open', async (world) => {
  const unfolded = async (client, path) =>
    (await client.page(path))
      .all('#menu > :is(div:first-child, details[open]) a')
      .map((link) => link.textContent.trim())
  const editorial = ['Dashboard', 'Files', 'Broken links']
  const marketing = [...editorial, 'Leads', 'Insights', 'Deliveries', 'Sponsors', 'Billing']

  assert.equal(await unfolded(world.editor, '/admin'), editorial)
  assert.equal(await unfolded(world.editor, '/admin/leads'), [...editorial, 'Leads', 'Insights'])
  assert.equal(await unfolded(world.superAdmin, '/admin'), marketing)
  assert.equal(await unfolded(world.lead, '/admin/audit'), [
    ...marketing,
    'Categories and topics',
    'Audit log',
  ])
})

test.run()
