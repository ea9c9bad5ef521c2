import * as assert from 'uvu/assert'
import { ok } from '../../support/given.js'
import { makeImage } from '../../support/uploads.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('the paths that the public site uses')

async function sponsoredFile({ given, lead }) {
  const { id } = await given.sponsor()
  const { logoUrl } = ok(await lead.upload(`/admin/sponsors/${id}/logo`, await makeImage()))
  return { file: await given.publishedFile({ sponsorId: id, isFeatured: true }), logoUrl }
}

function addressesIn({ text, headers }) {
  const pattern = headers.get('Content-Type')?.includes('css')
    ? /url\("?([^")]+)/g
    : /(?:\b(?:href|src|action)="|(?=http:\/\/127))([^"<\s]+)/g
  return [...text.matchAll(pattern)].map(([, address]) => address.replaceAll('&amp;', '&'))
}

test('all that can be reached from the listing and the sitemap lies under /founder-files, and is there', async (world) => {
  await sponsoredFile(world)
  const queue = new Set([`${world.url}/founder-files`, `${world.url}/founder-files/-/sitemap.xml`])
  for (const address of queue) {
    assert.match(new URL(address).pathname, /^(?:\/ar|\/fr)?\/founder-files(?:\/|$)/)
    const answer = await world.visitor.page(address)
    assert.is(answer.status, 200, address)
    if (!/html|css|xml/.test(answer.headers.get('Content-Type'))) continue
    for (const found of addressesIn(answer)) {
      const { origin, pathname } = new URL(found, address)
      if (origin === world.url) queue.add(origin + pathname)
    }
  }
  for (const part of ['.css', '.js', '.woff2', '.svg', '-social.jpg', '/sponsor-logos/', '/download']) {
    assert.ok([...queue].join().includes(part), part)
  }
})

test('assets, logos, signed PDFs and the sitemap also answer at the root of the host', async (world) => {
  const { file, logoUrl } = await sponsoredFile(world)
  const page = await world.visitor.page(file.publicUrl)
  const logo = page.find('[data-qc="sponsor-block"] img').getAttribute('src')
  assert.is(logo, `/founder-files/-${logoUrl}`)
  for (const address of [
    page.find('[rel="stylesheet"]').getAttribute('href'),
    logo,
    (await world.given.lead(file)).downloadUrl,
    '/founder-files/-/sitemap.xml',
  ]) {
    assert.match(address, '/founder-files/-/')
    const here = await world.visitor.page(address)
    const atRoot = await world.visitor.page(address.replace('/founder-files/-/', '/'))
    assert.equal([here.status, atRoot.status, atRoot.bytes.equals(here.bytes)], [200, 200, true], address)
  }
  assert.is(file.coverImageUrl.split('/founder-files/')[0], `${world.url}/blobs`)
})

test.run()
