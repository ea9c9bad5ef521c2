import { setTimeout as pause } from 'node:timers/promises'
import { nextUnqueuedPdf } from '../../src/db/pages/drawing.ts'
import { insertInBulk } from '../../src/db/query/insert-in-bulk.ts'
import { editionsWithPdf } from '../../src/db/search/pdfs.ts'
import { rulesVersion } from '../../src/domain/search/sources.ts'
import { longPdf } from '../support/drawn-pdfs.js'
import { ok } from '../support/given.js'
import { using } from '../support/released-data.js'
import { median, wrk } from './measure.js'
import { peakMemory, withProduct } from './processes.js'
import { ratio, report } from './report.js'
import { firstFile } from './speed.js'

function untilDrawn(env) {
  return using({ databaseUrl: env.DATABASE_URL || null, dataDir: env.DATA_DIR }, async ({ db }) => {
    const waiting = db.selectFrom('FounderFilePdf').select('Id').where('State', '=', 'waiting')
    while ((await nextUnqueuedPdf(db)) || (await waiting.executeTakeFirst())) await pause(500)
  })
}

/** Marks the seeded PDFs as read and indexed, or the product would catch up on them during the measurements. */
export function skipSeededPdfs({ env }) {
  return using({ databaseUrl: env.DATABASE_URL || null, dataDir: env.DATA_DIR }, async ({ db }) => {
    const pdfs = await editionsWithPdf(db).select(['f.FileNumber', 'l.Lang', 'pdf.Id as PdfId']).execute()
    const read = { State: 'undrawable', PagesRead: 0, PagesDrawn: 0, HasText: 0 }
    await insertInBulk(
      db,
      'FounderFilePdf',
      pdfs.map(({ PdfId }) => ({ Id: PdfId, ...read })),
    )
    await insertInBulk(
      db,
      'FounderFileSearchPdf',
      pdfs.map((pdf) => ({ ...pdf, Rules: rulesVersion })),
    )
  })
}

/** A drawing takes over a minute, so its rounds share one PDF, and the idle rounds come before and after. */
export function measureDrawing({ env }) {
  return withProduct(env, async (product) => {
    const { url, admin, pid } = product
    const page = `${url}/founder-files/${(await firstFile(product)).slug}`
    const file = `/admin/founder-files/${ok(await admin.post('/admin/founder-files')).id}`
    const pdf = await longPdf(300, 'Benchmark')
    const isDrawn = async (number) =>
      (await admin.get(`${file}/pdf/en/v1/pages/${number}?thumb`)).status === 200

    async function rounds(count) {
      const p99s = []
      while (p99s.length < count) p99s.push((await wrk(page)).p99)
      return p99s
    }

    await rounds(3)
    const value = await peakMemory(pid, async () => {
      const before = await rounds(3)
      ok(await admin.upload(`${file}/pdf/en`, pdf))
      while (!(await isDrawn(1))) await pause(200)
      const subject = median(await rounds(5))
      if (await isDrawn(300)) throw new Error('The drawing ended before the measurement did.')
      await untilDrawn(env)
      const baseline = median([...before, ...(await rounds(2))])
      const measured = ratio({ subject, baseline, ratio: subject / baseline }, 'ms')
      report('Cached-page p99 while a 300-page PDF is drawn', measured, { atMost: 3 })
    })
    report('Resident memory while it is drawn', { value, unit: ' MiB' }, { atMost: 400 })
  })
}
