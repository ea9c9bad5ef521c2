import * as assert from 'uvu/assert'
import { hour, second } from '../../../src/domain/time.ts'
import { ok } from '../../support/given.js'
import { makePdf } from '../../support/uploads.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('signed URLs on the disk store')

async function signedPdf(world) {
  const [file, pdf] = [await world.given.draft({ slug: 'guide' }), await makePdf({ bytes: 300_000 })]
  ok(await world.editor.upload(`${file.url}/pdf/en`, pdf))
  return { file, pdf, url: (await world.editor.get(`${file.url}/pdf/en/v1`)).location }
}

test('a gated PDF cannot be had without its token, or with an altered one', async (world) => {
  const file = await world.given.publishedFile()
  const url = (await world.editor.get(`${file.url}/pdf/en/v1`)).location
  for (const tried of [
    file.langs.en.pdfUrl,
    url.replace('2026', '2036'),
    url.replace('/en/', '/ar/'),
    url.slice(0, -1),
  ]) {
    const answer = await world.visitor.get(tried)
    assert.equal([answer.status, answer.json.code], [403, 'FORBIDDEN'])
  }
  assert.is((await world.visitor.get(`${file.url}/pdf/en/v1`)).status, 401)
})

test('a link works for an hour by the application’s clock, and then says so in three languages', async (world) => {
  const { pdf, url } = await signedPdf(world)
  await world.advance(hour)
  const inTime = await world.visitor.get(url)
  assert.ok(inTime.bytes.equals(pdf))
  assert.match(inTime.headers.get('Cache-Control'), 'no-store')

  await world.advance(second)
  const late = await world.visitor.page(url)
  assert.equal([late.status, late.find('h1').textContent], [403, 'This link has expired'])
  assert.equal(
    late
      .all('[data-qc="link-refused"]')
      .map((part) => `${part.getAttribute('lang')} ${part.getAttribute('dir')}`),
    ['en ltr', 'ar rtl', 'fr ltr'],
  )
})

test('ranges follow HTTP', async (world) => {
  const { pdf, url } = await signedPdf(world)
  const etag = (await world.visitor.request('HEAD', url)).headers.get('ETag')
  const cases = [
    [{ Range: 'bytes=100-' }, 206, pdf.subarray(100)],
    [{ Range: 'bytes=-10' }, 206, pdf.subarray(-10)],
    [{ Range: 'bytes=299990-999999', 'If-Range': etag }, 206, pdf.subarray(299_990)],
    [{ Range: 'bytes=100-', 'If-Range': '"another"' }, 200, pdf],
    [{ Range: 'bytes=9-1' }, 200, pdf],
    [{ Range: 'bytes=0-1,5-6' }, 200, pdf],
    [{ Range: 'bytes=300000-' }, 416, Buffer.alloc(0)],
  ]
  for (const [headers, status, bytes] of cases) {
    const answer = await world.visitor.get(url, headers)
    assert.equal([answer.status, answer.bytes.equals(bytes)], [status, true], headers.Range)
  }
})

test('a link to a blob that has moved is a friendly 404', async (world) => {
  const { file, url } = await signedPdf(world)
  ok(await world.editor.patch(file.url, { slug: 'renamed' }))
  const answer = await world.visitor.page(url)
  assert.equal([answer.status, answer.find('h1').textContent], [404, 'This download is no longer here'])
})

test.run()
