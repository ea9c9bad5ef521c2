import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { langs } from '../../../src/domain/lang.ts'
import { redirectOf } from '../../../src/domain/site/pasted-address.ts'
import {
  categoryPath,
  downloadPath,
  feedPath,
  filePath,
  isSitePath,
  kindOfPath,
  langOfPath,
  listingPath,
  pathInLang,
  slugOfPath,
  topicPath,
} from '../../../src/domain/site/paths.ts'

const read = (path) => [langOfPath(path), kindOfPath(path), slugOfPath(path), isSitePath(path)]

const built = [
  [listingPath, 'listing', null],
  [(lang) => categoryPath(lang, 'money'), 'listing', null],
  [(lang) => topicPath(lang, 'download'), 'listing', null],
  [feedPath, 'file-or-feed', null],
  [(lang) => filePath(lang, 'topics-to-avoid'), 'file-or-feed', 'topics-to-avoid'],
  [(lang) => `${filePath(lang, 'pricing')}/images/cover.webp`, 'image', 'pricing'],
  [(lang) => downloadPath(lang, 'pricing'), null, 'pricing'],
  [(lang) => `${downloadPath(lang, 'pricing')}/emailed`, null, 'pricing'],
]

test('a path that we build is read back the same, in every language', () => {
  for (const [pathIn, kind, slug] of built) {
    for (const lang of langs) assert.equal(read(pathIn(lang)), [lang, kind, slug, true], pathIn(lang))
  }
})

test('a path can be switched from any language to any other', () => {
  for (const [pathIn] of built) {
    for (const from of langs) {
      for (const to of langs) assert.is(pathInLang(to, pathIn(from)), pathIn(to))
    }
  }
})

test('the sitemap, robots.txt and logos exist only without a prefix', () => {
  const cases = { '/sitemap.xml': 'sitemap', '/robots.txt': 'robots', '/sponsor-logos/1/a.webp': 'logo' }
  for (const [path, kind] of Object.entries(cases)) {
    assert.equal(read(path), ['en', kind, null, false], path)
    assert.equal(read(`/ar${path}`), ['ar', null, null, false], path)
  }
})

test('what lies under /founder-files/-/ is ours, and is no file', () => {
  const cases = {
    'sitemap.xml': 'sitemap',
    'sponsor-logos/1/a.webp': 'logo',
    'assets/site-ABCD1234.css': null,
    'blobs/founder-files/guide/en/v1.pdf': null,
    'images/a.webp': null,
    'site/Name_': 'logo',
  }
  for (const [rest, kind] of Object.entries(cases)) {
    const path = `/founder-files/-/${rest}`
    assert.equal([...read(path), redirectOf(path)], ['en', kind, null, true, null], path)
  }
})

test('a path that only looks public is not', () => {
  const paths = [
    '/arabic/founder-files',
    '/en/founder-files',
    '/founder-files-2',
    '/admin/founder-files/a',
    '/',
  ]
  for (const path of paths) assert.equal(read(path), ['en', null, null, false], path)
  assert.equal(read('/fr/ar/founder-files'), ['fr', null, null, false])
})

test('the root and a path with a small mistake are redirected', () => {
  const cases = [
    ['/', '/founder-files', 302],
    ['/en', '/founder-files', 302],
    ['/AR/', '/ar/founder-files', 302],
    ['/en/founder-files/pricing', '/founder-files/pricing', 301],
    ['/fr/founder-files/Pricing!', '/fr/founder-files/pricing', 301],
    ['/ar/founder-files/topics/', '/ar/founder-files', 301],
    ['/Robots.txt', '/robots.txt', 301],
    ['/founder-files/-/Sitemap.xml.', '/founder-files/-/sitemap.xml', 301],
  ]
  for (const [asked, path, status] of cases) assert.equal(redirectOf(asked), { path, status }, asked)
})

test('a right path, and one with two prefixes, are not redirected', () => {
  for (const path of [
    '/fr/founder-files/pricing',
    '/en/ar/founder-files',
    '/ar/en/founder-files',
    '/ar/en',
  ]) {
    assert.is(redirectOf(path), null, path)
  }
})

test.run()
