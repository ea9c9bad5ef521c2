import { gzipSync } from 'node:zlib'
import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { day } from '../../../src/domain/time.ts'
import { crawlSitemaps } from '../../../src/services/links/crawl.ts'
import { scanRoute } from '../../../src/services/links/route.ts'
import { sitemapOf, withArticles } from '../../support/articles.js'
import { acknowledged, ok } from '../../support/given.js'
import { startLoopback } from '../../support/loopback.js'

const tests = suite('the broken-link scanner')
const test = (title, work) => tests(title, () => withArticles(work))

const findings = async (world) => ok(await world.editor.get('/admin/broken-links'))
const linkTo = (world, path) => `<a href="${world.url}${path}">A guide</a>`

async function scan(world) {
  ok(await world.editor.post('/admin/broken-links/scan'))
  await world.runJobs()
  return findings(world)
}

test('a link to a file is broken after its archive, and no longer once it is live again', async (world, site) => {
  const file = await world.given.publishedFile()
  await world.given.publishedFile()
  site.pages['/article'] = linkTo(world, file.publicUrl)
  const before = await scan(world)
  assert.is(before.total, 0)
  assert.ok(before.lastScan.pagesRead > 6, 'this site’s own pages are read too')
  assert.equal(before.lastScan.unread, [])

  ok(await world.editor.post(`${file.url}/archive`, acknowledged))
  await world.runJobs()
  assert.is(ok(await world.editor.get('/admin')).brokenLinkCount, 1)
  const row = (await world.editor.page('/admin/broken-links')).qc('broken-link')
  assert.is(row.querySelector('a').getAttribute('href'), `${site.url}/article`)
  assert.match(row.textContent, file.publicUrl)
  assert.match(row.textContent, '410 Gone')

  ok(await world.editor.post(`${file.url}/restore`))
  await world.given.approved(file)
  assert.is(ok(await world.editor.get('/admin')).brokenLinkCount, 0)
  assert.is((await scan(world)).total, 0)
})

test('it finds links as people write them, once each, and only those to files', async (world, site) => {
  const { host } = new URL(world.url)
  site.pages['/a?x=1&y=2'] = `
    <A HREF=' ${world.url}/founder-files/lost?utm_source=x#top '>one</A> ${linkTo(world, '/founder-files/lost')}
    <a href="//${host}/ar/founder-files/lost/download">two</a>
    <!-- ${linkTo(world, '/founder-files/commented')} --> <a href="/founder-files/on-their-own-site">no</a>
    ${linkTo(world, '/founder-files/categories/funding')} ${linkTo(world, '/fr/founder-files/feed.xml')}
    <a href="http://[broken">no</a> <a href="mailto:a@example.com">no</a>`
  site.pages['/based'] = `<base href="${world.url}/fr/founder-files/"><a href="lost">three</a>`

  const { items } = await scan(world)
  assert.equal(items.map(({ linkUrl, status }) => `${status} ${new URL(linkUrl).pathname}`).sort(), [
    '404 /ar/founder-files/lost/download',
    '404 /founder-files/lost',
    '404 /fr/founder-files/lost',
  ])
})

test('it follows an index to a gzipped sitemap, and a redirect on the same host', async (world, site) => {
  site.pages['/sitemap.xml'] = sitemapOf(
    [`${site.url}/part.xml.gz`, `${site.url}/sitemap.xml`],
    'sitemapindex',
  )
  site.pages['/part.xml.gz'] = gzipSync(sitemapOf([`${site.url}/old`]))
  site.pages['/old'] = (response) => response.writeHead(301, { Location: '/new' }).end()
  site.pages['/new'] = linkTo(world, '/founder-files/lost')
  assert.is((await scan(world)).total, 1)
})

test('it asks nothing of another host, whether listed, linked or redirected to', async (world, site) => {
  const other = await startLoopback((_request, response) => response.end())
  world.defer(other.close)
  site.pages['/sitemap.xml'] = sitemapOf([`${other.url}/listed`, `${site.url}/away`, `${site.url}/links`])
  site.pages['/away'] = (response) => response.writeHead(302, { Location: `${other.url}/landing` }).end()
  site.pages['/links'] = `<a href="${other.url}/linked">elsewhere</a>`

  const { lastScan } = await scan(world)
  assert.equal(lastScan.unread.sort(), [`${other.url}/listed`, `${site.url}/away`].sort())
  assert.is(other.requests.length, 0)
})

test('a site that is down keeps its findings and is named; a mended page loses them', async (world, site) => {
  site.pages['/article'] = linkTo(world, '/founder-files/lost')
  await scan(world)
  site.pages['/sitemap.xml'] = (response) => response.writeHead(500).end()
  assert.is((await scan(world)).total, 1)
  assert.match(
    (await world.editor.page('/admin/broken-links')).qc('unread-pages').textContent,
    `${site.url}/sitemap.xml`,
  )

  delete site.pages['/sitemap.xml']
  site.pages['/article'] = '<p>Mended.</p>'
  assert.is((await scan(world)).total, 0)
})

test('a page that left the sitemap loses its findings, though another page is down', async (world, site) => {
  site.pages['/removed'] = linkTo(world, '/founder-files/lost')
  site.pages['/down'] = linkTo(world, '/founder-files/lost')
  await scan(world)
  delete site.pages['/removed']
  site.pages['/down'] = (response) => response.writeHead(500).end()
  assert.equal(
    (await scan(world)).items.map(({ pageUrl }) => pageUrl),
    [`${site.url}/down`],
  )
})

test('it runs daily, unasked', async (world, site) => {
  await world.runJobs()
  site.pages['/article'] = linkTo(world, '/founder-files/lost')
  await world.runJobs()
  assert.is((await findings(world)).total, 0)
  await world.advance(day)
  await world.runJobs()
  assert.is((await findings(world)).total, 1)
})

test('the page shows a scan under way until it ends', async (world) => {
  assert.ok((await world.editor.submit('/admin/broken-links/scan')).qc('scanning'))
  await world.runJobs()
  assert.not.ok((await world.editor.fragment('/admin/broken-links')).qc('scanning'))
})

test('a crawl stops at its page limit and at its deadline, and says so', async (_world, site) => {
  const deadline = new AbortController()
  const crawl = (pages, onPage) =>
    crawlSitemaps(
      [`${site.url}/sitemap.xml`],
      { route: (url) => url, deadline: deadline.signal },
      { sitemaps: 1, pages },
      onPage,
    )
  for (let page = 0; page < 20; page++) site.pages[`/${page}`] = ''

  const limited = await crawl(5, () => {})
  assert.equal([limited.read.length, limited.wasCutShort], [5, true])
  const late = await crawl(100, () => deadline.abort())
  assert.ok(late.wasCutShort && late.read.length < 20)
})

tests('this site’s pages are asked of the process itself, and its neighbours at their public address', () => {
  const publicUrl = 'https://www.example.com'
  const settings = {
    host: '0.0.0.0',
    port: 3000,
    publicUrl,
    linkScanSitemaps: [`${publicUrl}/articles/sitemap.xml`],
  }
  const routeOf = (address) => scanRoute(settings, new URL(address))?.href
  assert.is(routeOf(`${publicUrl}/ar/founder-files/a`), 'http://127.0.0.1:3000/ar/founder-files/a')
  assert.is(routeOf(`${publicUrl}/articles/a`), `${publicUrl}/articles/a`)
  assert.is(routeOf(`${publicUrl}/sitemap.xml`), `${publicUrl}/sitemap.xml`)
  assert.is(routeOf('https://www.example.com:8443/articles/a'), undefined)
  assert.is(routeOf('ftp://www.example.com/a'), undefined)
})

tests.run()
