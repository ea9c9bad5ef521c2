import * as assert from 'uvu/assert'
import { content } from '../../support/given.js'
import { meta, parseXml, prefixes, structuredData } from '../../support/site.js'
import { startOfTests, worldSuite } from '../../support/world.js'

const test = worldSuite('what search engines and feed readers get')

const awkward = {
  en: { title: 'R&D <b>isn’t</b> ]]> &amp; ]]> </script>' },
  ar: { title: 'ما هو SAFE للمؤسسين؟ <&>' },
  fr: { title: "L’équipe & l'argent <!-- $& <%= 1 %>" },
}

test('the SEO fields take the place of the title and subtitle, in their own language', async ({
  given,
  visitor,
}) => {
  const seoTitle = 'How to raise a first funding round in 2026'
  const seoDescription =
    'A step-by-step guide to the story, the numbers and the terms of your first funding round.'
  const file = await given.publishedFile({ langs: { en: { seoTitle, seoDescription } } })

  const english = await visitor.page(file.publicUrl)
  assert.equal([english.document.title, meta(english, 'description')], [seoTitle, seoDescription])
  assert.is(english.find('h1').textContent, content.langs.en.title)
  const french = await visitor.page(`/fr${file.publicUrl}`)
  assert.equal(
    [french.document.title, meta(french, 'description')],
    [content.langs.fr.title, content.langs.fr.subtitle],
  )
})

test('a page names its own address and those of its translations', async ({ given, visitor, url }) => {
  const file = await given.publishedFile()
  for (const path of [file.publicUrl, '/founder-files', '/founder-files/categories/funding']) {
    const page = await visitor.page(`/ar${path}?utm_source=newsletter`)
    assert.is(page.find('link[rel="canonical"]').getAttribute('href'), `${url}/ar${path}`)
    assert.is(meta(page, 'og:url'), `${url}/ar${path}`)
    assert.is(meta(page, 'robots'), undefined)
    assert.equal(
      page
        .all('link[hreflang]')
        .map((link) => `${link.getAttribute('hreflang')} ${link.getAttribute('href')}`),
      [`en ${url}${path}`, `ar ${url}/ar${path}`, `fr ${url}/fr${path}`, `x-default ${url}${path}`],
    )
  }
})

test('the page, its JSON-LD and the feed give back an awkward title', async ({ given, visitor, url }) => {
  const file = await given.publishedFile({ langs: awkward })
  for (const [lang, prefix] of Object.entries(prefixes)) {
    const { title } = awkward[lang]
    const page = await visitor.page(prefix + file.publicUrl)
    const article = structuredData(page, 'Article')
    const trail = structuredData(page, 'BreadcrumbList').itemListElement
    const [item] = parseXml(await visitor.page(`${prefix}/founder-files/feed.xml`)).rss.channel.item

    const shown = [
      page.find('h1').textContent,
      meta(page, 'og:title'),
      article.headline,
      trail[2].name,
      item.title,
    ]
    assert.equal(shown, Array(5).fill(title))
    assert.equal([article.datePublished, article.dateModified], [startOfTests, startOfTests])
    assert.equal([item.link, item.pubDate], [url + prefix + file.publicUrl, 'Tue, 10 Mar 2026 09:00:00 GMT'])
  }
})

test('a description in the feed reads the same when it is taken for HTML', async ({ given, visitor }) => {
  const subtitle = 'R&D under <5%, when a < b, costs&copy less than you fear.'
  await given.publishedFile({ langs: { en: { subtitle } } })
  const feed = await visitor.page('/founder-files/feed.xml')
  assert.match(feed.headers.get('Content-Type'), 'application/rss+xml')
  assert.is(parseXml(feed).rss.channel.item[0].description, subtitle.replace('&copy', '&amp;copy'))
})

test('the sitemap lists each live page with its translations', async ({ given, visitor, url }) => {
  const file = await given.publishedFile({ langs: awkward })
  await given.completeDraft({ category: 'legal' })
  const urls = parseXml(await visitor.page('/sitemap.xml')).urlset.url
  const pages = ['', '/categories/funding', '/topics/early-stage', `/${file.slug}`]
  assert.equal(
    urls.map(({ loc }) => loc),
    pages.flatMap((page) => Object.values(prefixes).map((prefix) => `${url}${prefix}/founder-files${page}`)),
  )
  assert.equal(
    urls.at(-1)['xhtml:link'].map((link) => link.hreflang),
    ['en', 'ar', 'fr', 'x-default'],
  )
  assert.is(urls.at(-1).lastmod, startOfTests)
  for (const { loc } of urls) assert.is((await visitor.page(loc)).status, 200, loc)
})

test('an empty site has a valid feed and sitemap, and robots.txt names the sitemap', async ({
  visitor,
  url,
}) => {
  assert.is(parseXml(await visitor.page('/ar/founder-files/feed.xml')).rss.channel.language, 'ar')
  assert.is(parseXml(await visitor.page('/sitemap.xml')).urlset.url.length, 3)
  const lines = (await visitor.page('/robots.txt')).text.split('\n')
  assert.ok(lines.includes('Disallow: /admin'))
  assert.ok(lines.includes(`Sitemap: ${url}/sitemap.xml`))
})

test.run()
