import { XMLParser, XMLValidator } from 'fast-xml-parser'
import * as assert from 'uvu/assert'
import { startServer } from '../../../src/cli/server.ts'
import { readCounter } from '../../../src/db/counters.ts'
import { Unavailable } from '../../../src/services/failures.ts'
import { listMail } from '../../../src/services/mail/folder.ts'
import { fullSite, setSite } from '../../support/brand.js'
import { createClient } from '../../support/client.js'
import { ok } from '../../support/given.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('The organisation on pages, in feeds and in emails')

const linksIn = (element) =>
  [...element.querySelectorAll('a')].map((a) => `${a.textContent} ${a.getAttribute('href')}`)
const jsonLd = (page) => JSON.parse(page.find('[type="application/ld+json"]').textContent)
const nameOn = (page) => page.qc('imprint')?.querySelector('strong').textContent

async function otherServer(world, onResult = () => {}) {
  const plugin = {
    transformQuery: ({ node }) => node,
    async transformResult({ result }) {
      onResult()
      return result
    },
  }
  const { app, stop } = await startServer(world.env, [plugin])
  world.defer(stop)
  return { app, visitor: createClient(`http://127.0.0.1:${app.settings.port}`) }
}

test('with nothing set, a page has no empty parts and names the product', async ({ visitor }) => {
  const page = await visitor.page('/founder-files')
  assert.equal(
    [page.qc('brand-bar'), page.qc('imprint'), page.all('[rel="stylesheet"]').length],
    [null, null, 1],
  )
  assert.is(jsonLd(page).publisher.name, 'Founder Files')
})

test('every kind of page has the header, the footer and the accent, though it was cached before', async (world) => {
  const file = await world.given.publishedFile()
  const archived = await world.given.archivedFile()
  const paths = [
    '/founder-files',
    file.publicUrl,
    `${file.publicUrl}/download`,
    archived.publicUrl,
    '/founder-files/missing',
    '/founder-files/a/b/c',
  ]
  for (const path of [...paths, ...paths]) await world.visitor.page(path)
  const { logoUrl } = await setSite(world)

  const preview = await world.editor.page(`${file.url}/preview/en`)
  for (const page of [preview, ...(await Promise.all(paths.map((path) => world.visitor.page(path))))]) {
    const logo = page.qc('site-logo')
    assert.equal(
      [logo.getAttribute('src'), logo.alt, logo.parentElement.href],
      [logoUrl, 'Example Ventures', 'https://example.com/'],
    )
    assert.equal(linksIn(page.qc('header-links')), [
      'Articles /articles',
      'Events https://example.com/events',
    ])
    assert.equal(linksIn(page.qc('imprint')), [
      'privacy@example.com mailto:privacy@example.com',
      'Terms of use /terms',
      'Privacy notice /privacy',
    ])
    assert.match(page.qc('imprint').textContent, '12 Example Street Casablanca 20250, Morocco')
    assert.is(page.all('[rel="stylesheet"]').length, 2)
  }
})

test('a missing translation falls back to English', async (world) => {
  await setSite(world)
  const shown = async (lang) => {
    const page = await world.visitor.page(`/${lang}/founder-files`)
    return [nameOn(page), ...page.all('[data-qc="header-links"] a').map((a) => a.textContent)]
  }
  assert.equal(await shown('ar'), ['مشاريع المثال', 'المقالات', 'Events'])
  assert.equal(await shown('fr'), ['Example Ventures', 'Articles', 'Agenda'])
})

test('the accent is a small stylesheet that reads nothing, under the same policy', {
  env: { TEST_MODE: '' },
}, async (world) => {
  const policy = (page) => page.headers.get('Content-Security-Policy')
  const plain = await world.visitor.page('/founder-files')
  const { palette } = await setSite(world)
  const page = await world.visitor.page('/founder-files')
  assert.equal([policy(page), page.find('style, [style]')], [policy(plain), null])

  const path = page.all('[rel="stylesheet"]')[1].getAttribute('href')
  const { text, headers } = await world.visitor.page(path)
  assert.match(text, new RegExp(`^:root{--accent:#b3124f;.*dark.*--accent:${palette.dark.accent};`))
  assert.match(headers.get('Cache-Control'), 'immutable')
  assert.is((await world.visitor.page('/founder-files/-/site/accent-red.css')).status, 404)
  let isDown = false
  const other = await otherServer(world, () => assert.not.ok(isDown))
  isDown = true
  assert.is((await other.visitor.page(path)).text, text)
  isDown = false
})

test('search engines, social networks and feed readers are told the publisher', async (world) => {
  const file = await world.given.publishedFile()
  const logo = world.url + (await setSite(world)).logoUrl
  for (const path of ['/founder-files', file.publicUrl]) {
    const page = await world.visitor.page(path)
    assert.is(page.find('[property="og:site_name"]').content, 'Example Ventures')
    assert.equal(jsonLd(page).publisher, {
      '@type': 'Organization',
      name: 'Example Ventures',
      url: 'https://example.com/',
      logo,
      address: '12 Example Street, Casablanca 20250, Morocco',
      contactPoint: { '@type': 'ContactPoint', contactType: 'privacy', email: 'privacy@example.com' },
    })
  }
  const { channel } = new XMLParser().parse((await world.visitor.page('/ar/founder-files/feed.xml')).text).rss
  assert.equal([channel.title, channel.image.url], ['ملفات المؤسسين · مشاريع المثال', logo])
})

test('emails to leads, staff and sponsors are signed, with whole addresses', async (world) => {
  const logo = world.url + (await setSite(world)).logoUrl
  const sponsor = await world.given.sponsor()
  const file = await world.given.publishedFile({ sponsorId: sponsor.id })
  await world.given.lead(file, { email: 'lead@example.org', lang: 'ar', consentPartners: true })
  ok(
    await world.superAdmin.post('/admin/accounts', { email: 'new@example.com', name: 'New', role: 'editor' }),
  )
  await world.runJobs()

  const mails = await listMail(world.dataDir)
  for (const to of ['lead@example.org', 'new@example.com', 'reviewer@example.com', sponsor.contactEmail]) {
    const { html, text } = mails.find((mail) => mail.to === to)
    const name = to === 'lead@example.org' ? fullSite.organisationAr : fullSite.organisation
    for (const part of [
      name,
      '12 Example Street',
      'privacy@example.com',
      `${world.url}/privacy`,
      `${world.url}/terms`,
    ]) {
      assert.ok(html.includes(part) && text.includes(part), `${part} in the mail to ${to}`)
    }
    assert.match(html, `<img src="${logo}"`)
    if (to !== sponsor.contactEmail) assert.match(html, 'background:#b3124f;color:#ffffff')
  }
})

test('text stays text everywhere', async (world) => {
  const text = `</script><u id="x">R&amp;D's]]>`
  const links = [{ labelEn: text, url: `/a"><u id="x">` }]
  await setSite(world, { organisation: text, postalAddress: text, headerLinks: links, footerLinks: links })
  const file = await world.given.publishedFile()
  await world.runJobs()
  const page = await world.visitor.page(file.publicUrl)
  assert.equal(
    [nameOn(page), jsonLd(page).publisher.name, page.find('[data-qc="header-links"] a').textContent],
    [text, text, text],
  )
  const screen = await world.superAdmin.page('/admin/site')
  assert.is(screen.input('organisation').value, text)
  const feed = (await world.visitor.page('/founder-files/feed.xml')).text
  assert.is(XMLValidator.validate(feed), true)
  const [mail] = await listMail(world.dataDir)
  assert.match(mail.text, text)
  for (const markup of [page.text, screen.text, feed, mail.html]) assert.not.match(markup, '<u ')
})

test('another server has the change as soon as it has read the counter, and keeps it through an outage', async (world) => {
  let isDown = false
  const other = await otherServer(world, () => {
    if (isDown) throw new Unavailable('The database is down.')
  })
  assert.is(nameOn(await other.visitor.page('/founder-files/missing')), undefined)
  await setSite(world)
  await readCounter(other.app.db, 'public-version')
  assert.is(nameOn(await other.visitor.page('/founder-files')), 'Example Ventures')

  other.app.signals.emit('public-changed')
  isDown = true
  const page = await other.visitor.page('/fr/founder-files')
  isDown = false
  assert.equal([page.status, nameOn(page)], [503, 'Example Ventures'])
})

test.run()
