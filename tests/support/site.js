import { XMLParser, XMLValidator } from 'fast-xml-parser'
import * as assert from 'uvu/assert'

export const prefixes = { en: '', ar: '/ar', fr: '/fr' }

export const cardTitles = (page) => page.all('[data-qc="file-card"] h3').map((title) => title.textContent)

export const meta = (page, name) =>
  page.find(`meta[name="${name}"], meta[property="${name}"]`)?.getAttribute('content')

export const structuredData = (page, type) =>
  page
    .all('script[type="application/ld+json"]')
    .map((script) => JSON.parse(script.textContent))
    .find((data) => data['@type'] === type)

export const coverOf = (page) => page.find('article img').getAttribute('src')

/** Fails on XML that is not well formed. */
export function parseXml({ text }) {
  assert.is(XMLValidator.validate(text), true)
  const lists = ['item', 'url', 'xhtml:link']
  return new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '',
    htmlEntities: true,
    isArray: (name) => lists.includes(name),
  }).parse(text)
}
