import { get } from 'node:http'
import * as assert from 'uvu/assert'
import { setupLink } from '../../src/actions/accounts/setup-link.ts'
import { createClient } from '../support/client.js'
import { fixtureBytes, ok } from '../support/given.js'
import { password, worldSuite } from '../support/world.js'

const [publicUrl, adminUrl] = ['https://www.example.com', 'https://cp.example.com']
const test = worldSuite('the control panel on a host of its own', {
  env: { PUBLIC_URL: publicUrl, ADMIN_URL: adminUrl },
})

const onPublicHost = { 'X-Forwarded-Host': 'www.example.com' }
const logIn = (client, { email }, headers) =>
  client.request('POST', '/admin/login', { json: { email, password }, headers })

/** The world's staff, with the `Origin` that a browser at ADMIN_URL sends. */
function atAdminUrl(world) {
  for (const [name, { admin } = {}] of Object.entries(world)) {
    if (!admin) continue
    const signIn = async (send) =>
      ok(await send('POST', '/admin/login', { json: { email: admin.email, password } }))
    world[name] = Object.assign(createClient(world.url, signIn, adminUrl), { admin })
  }
  return world
}

test('takes changes only from its own origin, and names that origin', async ({ visitor, editor }) => {
  const refused = await logIn(visitor, editor.admin, { Origin: publicUrl })
  assert.equal([refused.status, refused.errors], [403, ['null:FOREIGN_ORIGIN']])
  assert.match(refused.json.message, `${adminUrl}/admin`)
  const accepted = await logIn(visitor, editor.admin, { Origin: adminUrl })
  assert.match(accepted.headers.get('Set-Cookie'), /^__Host-ff_session=/)
})

test('its own scheme decides whether the cookie is Secure', {
  env: { PUBLIC_URL: publicUrl, ADMIN_URL: 'http://cp.example.com' },
}, async ({ visitor, editor }) => {
  const { headers } = await logIn(visitor, editor.admin, { Origin: 'http://cp.example.com' })
  assert.match(headers.get('Set-Cookie'), /^ff_session=/)
})

test('does not answer on the public host, however that host is named', async (world) => {
  const { editor, visitor, url } = atAdminUrl(world)
  const fromWorker = { 'X-Edge-Secret': 'any' }
  const path = '/admin/founder-files?status=draft'
  for (const headers of [
    onPublicHost,
    { 'X-Forwarded-Host': 'cp.example.com, WWW.example.com:443' },
    { ...onPublicHost, 'X-Visitor-Host': 'cp.example.com' },
    { ...fromWorker, 'X-Visitor-Host': 'www.example.com' },
    { ...fromWorker, 'X-Visitor-Host': 'former.example.com' },
    fromWorker,
  ]) {
    const { status, location } = await editor.page(path, headers)
    assert.equal([status, location], [302, adminUrl + path], JSON.stringify(headers))
  }
  const direct = await new Promise((resolve) =>
    get(`${url}/admin`, { headers: { Host: 'www.example.com' }, agent: false }, resolve),
  )
  assert.is(direct.resume().headers.location, `${adminUrl}/admin`)

  const posted = await logIn(visitor, editor.admin, { ...onPublicHost, Origin: adminUrl })
  assert.equal([posted.status, posted.headers.get('Set-Cookie')], [403, null])
  for (const headers of [{}, { ...fromWorker, 'X-Visitor-Host': 'cp.example.com' }]) {
    assert.is((await editor.page(path, headers)).status, 200)
  }
  assert.is((await visitor.page('/', onPublicHost)).location, '/founder-files')
  assert.is((await visitor.page('/', { 'X-Forwarded-Host': 'cp.example.com' })).location, '/admin')
})

test('only its own host is bound to HTTPS', async ({ visitor }) => {
  const isBound = async (path, headers) =>
    (await visitor.page(path, headers)).headers.has('Strict-Transport-Security')
  assert.ok(await isBound('/admin/login'))
  // The listing comes from the cache the second time.
  for (const path of ['/founder-files', '/founder-files', '/admin/login']) {
    assert.not.ok(await isBound(path, onPublicHost), path)
  }
})

test('with no ADMIN_URL, the one host has both and is bound to HTTPS', {
  env: { PUBLIC_URL: publicUrl },
}, async ({ visitor }) => {
  for (const path of ['/founder-files', '/admin/login']) {
    const { status, headers } = await visitor.page(path, onPublicHost)
    assert.equal([status, headers.has('Strict-Transport-Security')], [200, true], path)
  }
})

test('the set-up link leads to it', { hasStaff: false }, async ({ app }) => {
  assert.ok((await setupLink(app)).startsWith(`${adminUrl}/admin/setup?token=`))
})

test('emails lead staff to it and readers to the public host, and the mail folder links both', async (world) => {
  const { given, superAdmin, editor } = atAdminUrl(world)
  await given.lead(await given.publishedFile())
  ok(await superAdmin.post(`/admin/accounts/${editor.admin.id}/send-link`))
  await world.runJobs()
  const found = new Set()
  for (const { key, to, text } of ok(await superAdmin.get('/admin/mail')).items) {
    const page = await superAdmin.page(`/admin/mail/${key}`)
    const shown = page.all('main a').map((link) => link.getAttribute('href'))
    for (const link of text.match(/https?:\S+/g)) {
      const { origin, pathname } = new URL(link)
      const isPublic = to === 'founder@example.org' || pathname.endsWith('/-/privacy')
      assert.is(origin, isPublic ? publicUrl : adminUrl, link)
      assert.ok(shown.includes(link), link)
      found.add(pathname.split('/')[2])
    }
  }
  assert.equal([...found].sort(), ['-', 'founder-files', 'password', 'raising-your-first-round'])
})

test('its links to public pages leave it, while previews and PDFs stay on it', async (world) => {
  const { given, editor } = atAdminUrl(world)
  const file = await given.publishedFile({ langs: { en: { subtitle: 'See href="/founder-files" here' } } })
  const screen = await editor.page(file.url)
  assert.is(screen.qc('live-link').getAttribute('href'), publicUrl + file.publicUrl)
  assert.ok(screen.find(`a.menu-link[href="${publicUrl}/founder-files"]`))

  const preview = await editor.page(`${file.url}/preview/en`)
  const links = preview.all('a').map((link) => link.getAttribute('href'))
  assert.ok(links.includes(`${publicUrl}/founder-files/categories/funding`))
  assert.equal(
    links.filter((href) => href.startsWith('/') && !href.startsWith('/admin/')),
    [],
  )
  assert.match(preview.find('main').textContent, 'See href="/founder-files" here')

  const { location } = await editor.page(preview.qc('download-cta').getAttribute('href'))
  assert.ok(location.startsWith(`${adminUrl}/founder-files/-/blobs/`), location)
  assert.ok((await editor.page(location.slice(adminUrl.length))).bytes.equals((await fixtureBytes()).en))
})

test.run()
