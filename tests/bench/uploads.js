import { Readable } from 'node:stream'
import { setTimeout as pause } from 'node:timers/promises'
import { ok } from '../support/given.js'
import { makePdf } from '../support/uploads.js'
import { reportP99 } from './behind.js'
import { withCopy } from './installations.js'
import { send } from './measure.js'
import { isQuick } from './options.js'
import { untilDrawn } from './pages.js'
import { peakMemory, withProduct } from './processes.js'
import { report } from './report.js'

const megabytes = isQuick ? 10 : 49
const bytesPerMs = 100_000_000 / 8 / 1000
const chunkBytes = 64 * 1024

async function largeUpload() {
  const form = new FormData()
  form.set('file', new Blob([await makePdf({ pages: 4, bytes: megabytes * 1e6 })]), 'guide.pdf')
  const encoded = new Response(form)
  return { type: encoded.headers.get('Content-Type'), body: Buffer.from(await encoded.arrayBuffer()) }
}

/** Each chunk leaves at its time by the clock, so a late timer does not slow the line. */
async function* atLineSpeed(body) {
  const started = performance.now()
  for (let at = 0; at < body.length; at += chunkBytes) {
    const early = started + at / bytesPerMs - performance.now()
    if (early > 0) await pause(early)
    yield body.subarray(at, at + chunkBytes)
  }
}

async function measureOn(product) {
  const { url, admin, pid, env } = product
  const { type, body } = await largeUpload()
  const headers = {
    ...product.headers,
    Accept: 'application/json',
    'Content-Type': type,
    'Content-Length': body.length,
  }
  async function upload() {
    const { id } = ok(await admin.post('/admin/founder-files'))
    const request = { method: 'POST', headers, body: Readable.from(atLineSpeed(body)) }
    await send(`${url}/admin/founder-files/${id}/pdf/en`, request)
  }

  const value = await peakMemory(pid, () =>
    reportP99(
      product,
      `while four ${megabytes} MB PDFs upload at 100 Mbit/s each`,
      () => Promise.all([1, 2, 3, 4].map(upload)),
      { atMost: 3, settle: () => untilDrawn(env) },
    ),
  )
  report('Resident memory during the four uploads', { value, unit: ' MiB' }, { atMost: 400 })
}

export const measureUploads = () => withCopy('small', (env) => withProduct(env, measureOn))
