import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { sitemapOf } from '../support/articles.js'
import { acknowledged, fixtureBytes, ok } from '../support/given.js'
import { emailedLinks } from '../support/pipeline.js'
import { withSharedHost } from '../support/shared-host.js'

const tests = suite('the Worker on a platform’s host')
const test = (title, work, options = {}) => tests(title, () => withSharedHost(options, work))

test('the platform keeps every other path, also one that only starts like ours', async (world, {
  platform,
  ingress,
}) => {
  const theirs = ['/', '/ar', '/robots.txt', '/sitemap.xml', '/admin', '/admin/login', '/assets/app.css']
  const alike = ['/founder-files-awards', '/ar/founder-files-awards/2026?page=2', '/fr/founder-files.html']
  for (const path of [...theirs, ...alike]) {
    assert.is((await world.visitor.page(path)).text, `The platform's ${path}`)
  }

  platform.pages['/founder-files-awards'] = (request, response) => {
    response.writeHead(303, { Location: '/thanks', 'Set-Cookie': 'voted=1' })
    request.pipe(response)
  }
  const vote = await world.visitor.request('POST', '/founder-files-awards', {
    form: { vote: 'yes' },
    headers: { Cookie: 'member=7' },
  })
  assert.equal(
    [vote.status, vote.location, vote.headers.get('Set-Cookie'), vote.text],
    [303, '/thanks', 'voted=1', 'vote=yes'],
  )
  const { headers } = platform.requests.at(-1)
  assert.equal([headers.cookie, headers['x-edge-secret']], ['member=7', undefined])
  assert.is(ingress.requests.length, 0)
})

test('our addresses reach us, with a query or a glued mark too, and without the platform’s cookies', async (world, {
  platform,
  ingress,
}) => {
  const cases = {
    '/founder-files?q=round': 200,
    '/ar/founder-files': 200,
    '/fr/founder-files/feed.xml': 200,
    '/founder-files/-/sitemap.xml': 200,
    '/founder-files/-/assets/licences.txt': 200,
    '/founder-files!': 301,
    '/ar/founder-files%E2%80%8F': 301,
    '/founder-files/-/site/Unknown.css': 404,
    '/founder-files/unknown/download': 404,
  }
  for (const [path, status] of Object.entries(cases)) {
    assert.is((await world.visitor.page(path, { Cookie: 'member=7' })).status, status, path)
  }
  assert.is(ingress.requests.length, Object.keys(cases).length)
  assert.not.ok(ingress.requests.some(({ headers }) => headers.cookie))
  assert.equal(platform.asked(), [])
})

test('a lead’s email leads to the PDF within our routes', async (world, { platform }) => {
  await world.given.lead(await world.given.publishedFile())
  const { download, withdraw } = await emailedLinks(world)
  platform.requests.length = 0
  const pdf = await world.visitor.page((await world.visitor.page(download)).location)
  assert.ok(pdf.bytes.equals((await fixtureBytes()).en))
  assert.is((await world.visitor.page(withdraw)).status, 200)
  assert.equal(platform.asked(), [])
})

test(
  'where a route still brings /admin to us, it only leads to the control panel’s host',
  async (world) => {
    const path = '/admin/password?lang=ar&token=Ab_c'
    const { status, location } = await world.visitor.page(path, {
      'X-Visitor-Host': new URL(world.adminUrl).host,
    })
    assert.equal([status, location], [302, world.adminUrl + path])
    assert.is((await world.editor.page('/')).location, '/admin')
  },
  { routes: ['/admin/password*'] },
)

test('the link scanner reads the platform’s sitemap as well as ours', async (world, { platform }) => {
  const file = await world.given.publishedFile()
  platform.pages['/sitemap.xml'] = sitemapOf([`${world.url}/articles/seed`])
  platform.pages['/articles/seed'] = [file.publicUrl, '/founder-files/-/sitemap.xml', '/founder-files-awards']
    .map((path) => `<a href="${path}">A link</a>`)
    .join('')
  ok(await world.editor.post(`${file.url}/archive`, acknowledged))
  await world.runJobs()
  const { items, lastScan } = ok(await world.editor.get('/admin/broken-links'))
  assert.equal(
    items.map(({ pageUrl, linkUrl }) => [pageUrl, linkUrl]),
    [[`${world.url}/articles/seed`, world.url + file.publicUrl]],
  )
  // The article, and our listing in three languages.
  assert.equal([lastScan.pagesRead, lastScan.unread], [4, []])
})

tests.run()
