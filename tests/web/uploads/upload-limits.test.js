import { once } from 'node:events'
import { request } from 'node:http'
import { json } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import * as assert from 'uvu/assert'
import { maxConcurrentUploads } from '../../../src/web/admin/uploads/receive-file.ts'
import { storedPaths, temporaryUploads, uploadTraces } from '../../support/blobs.js'
import { acknowledged, ok } from '../../support/given.js'
import { makeImage } from '../../support/uploads.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('upload limits')
const multipart = { 'Content-Type': 'multipart/form-data; boundary=edge' }
const opening = (name = 'file', filename = 'a.jpg') =>
  `--edge\r\nContent-Disposition: form-data; name="${name}"; filename="${filename}"\r\nContent-Type: application/octet-stream\r\n\r\n`
const closing = '\r\n--edge--\r\n'

/** An upload that the test feeds by hand. It has no Content-Length unless `headers` gives one. */
function beginUpload(world, file, headers) {
  const Cookie = [...world.editor.cookies.values()].join('; ')
  const upload = request(`${world.url}${file.url}/cover`, {
    method: 'POST',
    agent: false,
    headers: {
      ...multipart,
      Accept: 'application/json',
      Origin: world.url,
      Connection: 'keep-alive',
      Cookie,
      ...headers,
    },
  })
  upload.on('error', () => {}).write(opening())
  world.defer(() => upload.destroy())
  return upload
}

async function answerTo(upload) {
  const [response] = await once(upload, 'response')
  return { status: response.statusCode, ...(await json(response)) }
}

async function untilTemporaryFiles(world, count) {
  for (let tries = 0; (await temporaryUploads(world)).length !== count && tries < 1500; tries++)
    await sleep(20)
  assert.is((await temporaryUploads(world)).length, count)
}

test('with no Content-Length, a good file is taken and a large one is refused with its size', async (world) => {
  const file = await world.given.draft()
  const send = async (bytes) =>
    answerTo(beginUpload(world, file).end(Buffer.concat([bytes, Buffer.from(closing)])))
  const refused = await send(await makeImage({ bytes: 5_000_001 }))
  assert.equal([refused.status, refused.code, refused.sizeBytes], [413, 'TOO_LARGE', 5_000_001])
  assert.match((await send(await makeImage())).coverImageUrl, 'cover.jpg')
})

test('a body that never ends is refused, and nothing of it is kept', async (world) => {
  const upload = beginUpload(world, await world.given.draft())
  const feed = () => upload.write(Buffer.alloc(1_000_000))
  upload.on('drain', feed).once('response', () => upload.off('drain', feed))
  feed()
  const { status, message } = await answerTo(upload)
  assert.equal([status, message], [413, 'File too large: it is over the limit of 5 MB (5,000,000 bytes).'])
  assert.equal([await temporaryUploads(world), await storedPaths(world)], [[], []])
})

test('a huge Content-Length is refused before its body is sent', async (world) => {
  const upload = beginUpload(world, await world.given.draft(), { 'Content-Length': 2_000_000_000 })
  assert.is((await answerTo(upload)).status, 413)
})

test('past the limit on concurrent uploads comes a 429, and interrupted ones leave nothing', async (world) => {
  const file = await world.given.draft()
  const before = await uploadTraces(world)
  const uploads = Array.from({ length: maxConcurrentUploads }, () => beginUpload(world, file))
  for (const upload of uploads) upload.write(Buffer.alloc(100_000))
  await untilTemporaryFiles(world, maxConcurrentUploads)
  const refused = await world.editor.upload(`${file.url}/cover`, await makeImage())
  assert.equal([refused.status, refused.headers.get('Retry-After')], [429, '5'])
  const { id } = await world.given.sponsor()
  assert.is((await world.lead.upload(`/admin/sponsors/${id}/logo`, await makeImage())).status, 429)

  for (const upload of uploads) upload.destroy()
  await untilTemporaryFiles(world, 0)
  assert.equal(await uploadTraces(world), before)
  ok(await world.editor.upload(`${file.url}/cover`, await makeImage()))
})

test('an upload that the file’s state overtakes leaves no blob', async (world) => {
  const file = await world.given.completeDraft()
  const upload = beginUpload(world, file)
  await untilTemporaryFiles(world, 1)
  ok(await world.editor.post(`${file.url}/submit-for-review`))
  const before = await storedPaths(world)
  const answer = await answerTo(upload.end(Buffer.concat([await makeImage(), Buffer.from(closing)])))
  assert.equal([answer.code, await storedPaths(world)], ['FIELD_LOCKED', before])
})

test('a slow sender whose upload is refused from the start still gets to read why', async (world) => {
  const file = await world.given.draft()
  ok(await world.editor.post(`${file.url}/archive`, acknowledged))
  const upload = beginUpload(world, file)
  const answer = answerTo(upload)
  for (let piece = 0; piece < 10; piece++) {
    await promisify(upload.write.bind(upload))(Buffer.alloc(10_000))
    await sleep(100)
  }
  assert.not.ok(upload.socket.destroyed)
  upload.end(closing)
  assert.is((await answer).code, 'FILE_ARCHIVED')
})

test('a request without a usable file part is a 4xx that says what to send', async (world) => {
  const file = await world.given.draft()
  const cases = [
    [{ json: { file: 'x' } }, '422 FILE_REQUIRED'],
    [{}, '422 FILE_REQUIRED'],
    [{ body: 'x', headers: { 'Content-Type': 'multipart/form-data' } }, '422 FILE_REQUIRED'],
    [{ body: `${opening('other')}x${closing}`, headers: multipart }, '422 FILE_REQUIRED'],
    [{ body: opening('file', '') + closing, headers: multipart }, '422 FILE_REQUIRED'],
    [{ body: `${opening()}no closing boundary`, headers: multipart }, '400 MALFORMED_BODY'],
    [
      { body: '--edge\r\nnot a header\r\n\r\nx\r\n--edge\r\n\x00\r\n\r\n', headers: multipart },
      '400 MALFORMED_BODY',
    ],
  ]
  for (const [options, verdict] of cases) {
    const answer = await world.editor.request('POST', `${file.url}/cover`, options)
    assert.is(`${answer.status} ${answer.json.code}`, verdict, JSON.stringify(options))
  }
  for (const path of [`${file.url}/pdf/de`, '/admin/founder-files/no-such-file/cover']) {
    assert.is((await world.editor.upload(path, await makeImage())).status, 404)
  }
  assert.equal(await temporaryUploads(world), [])
})

test('a file part needs no file name', async ({ given, editor }) => {
  const body = Buffer.concat([Buffer.from(opening('file', '')), await makeImage(), Buffer.from(closing)])
  const answer = await editor.request('POST', `${(await given.draft()).url}/cover`, {
    body,
    headers: multipart,
  })
  assert.match(ok(answer).coverImageUrl, 'cover.jpg')
})

test.run()
