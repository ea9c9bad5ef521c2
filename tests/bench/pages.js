import { setTimeout as pause } from 'node:timers/promises'
import { nextUnqueuedPdf } from '../../src/db/pages/drawing.ts'
import { insertInBulk } from '../../src/db/query/insert-in-bulk.ts'
import { editionsWithPdf } from '../../src/db/search/pdfs.ts'
import { rulesVersion } from '../../src/domain/search/sources.ts'
import { longPdf } from '../support/drawn-pdfs.js'
import { ok } from '../support/given.js'
import { using } from '../support/released-data.js'
import { alternate, wrk } from './measure.js'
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

export function measureDrawing({ env }) {
  return withProduct(env, async (product) => {
    const { url, admin, pid } = product
    const page = `${url}/founder-files/${(await firstFile(product)).slug}`
    const idle = async () => (await wrk(page)).p99
    let round = 0

    async function whileDrawing() {
      const file = `/admin/founder-files/${ok(await admin.post('/admin/founder-files')).id}`
      ok(await admin.upload(`${file}/pdf/en`, await longPdf(300, `Round ${++round}`)))
      const isDrawn = async (number) =>
        (await admin.get(`${file}/pdf/en/v1/pages/${number}?thumb`)).status === 200
      while (!(await isDrawn(1))) await pause(200)
      const p99 = await idle()
      if (await isDrawn(300)) throw new Error('The drawing ended before the measurement did.')
      await untilDrawn(env)
      return p99
    }

    const value = await peakMemory(pid, async () => {
      const measured = ratio(await alternate(whileDrawing, idle), 'ms')
      report('Cached-page p99 while a 300-page PDF is drawn', measured, { atMost: 3 })
    })
    report('Resident memory while it is drawn', { value, unit: ' MiB' }, { atMost: 400 })
  })
}
