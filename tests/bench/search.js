import { openApp } from '../../src/cli/open-app.ts'
import { readSettings } from '../../src/cli/settings.ts'
import { insertInBulk } from '../../src/db/query/insert-in-bulk.ts'
import { transact } from '../../src/db/transact.ts'
import { guides } from '../../src/samples/guides.ts'
import { sampleWording } from '../../src/samples/wording.ts'
import { ok } from '../support/given.js'
import { install } from '../support/installation.js'
import { indexAll, searchPath, staffSearchPath } from '../support/search.js'
import { alternate, medianTime, send } from './measure.js'
import { withProduct } from './processes.js'
import { ratio, report } from './report.js'

// The seeded files repeat twelve guides, so each of these has ten times the matches among 2,000.
const queries = {
  'a word in every file': 'sample',
  'a rare word, only in a PDF': 'vesting',
  'two words': 'first customers',
}

/** The texts of a sample PDF's pages. An English search reads only the English PDFs, so the others get none. */
function pagesOf({ Slot, FileNumber }) {
  const { title, subtitle, points } = guides[(FileNumber - 1) % guides.length].en
  const pages = Slot === 'en' ? [[title, subtitle], ...points] : []
  return pages.map((lines) => [...lines, sampleWording.en.disclaimer].join(' '))
}

/** Stores the pages' texts as the drawing job would, which saves minutes, and indexes them. */
async function indexPdfs(env) {
  const { app, close } = await openApp(readSettings(env))
  await transact(app.db, async (db) => {
    const pdfs = await db
      .selectFrom('FounderFileAsset as pdf')
      .innerJoin('FounderFile as f', 'f.Id', 'pdf.FounderFileId')
      .select(['pdf.Id', 'Slot', 'FileNumber'])
      .where('Slot', '<>', 'cover')
      .execute()
    const noImage = { Width: 1, Height: 1, StartByte: 0, ThumbnailBytes: 0, ImageBytes: 0, Words: '[]' }
    const read = { State: 'undrawable', PagesRead: 0, PagesDrawn: 0, HasText: true }
    await insertInBulk(
      db,
      'FounderFilePdf',
      pdfs.map(({ Id }) => ({ Id, ...read })),
    )
    const pages = pdfs.flatMap((pdf) =>
      pagesOf(pdf).map((Text, n) => ({ PdfId: pdf.Id, Number: n + 1, Text, ...noImage })),
    )
    await insertInBulk(db, 'FounderFilePdfPage', pages)
    await indexAll({ ...app, db })
  }).finally(close)
}

async function withFiles(count, work) {
  const { env, remove } = await install({ PAGE_CACHE_MB: '0' }, ['--files', String(count)])
  return indexPdfs(env)
    .then(() => withProduct(env, work))
    .finally(remove)
}

export function measureSearch() {
  return withFiles(200, (small) =>
    withFiles(2000, async (large) => {
      for (const [where, pathOf] of Object.entries({ site: searchPath, CP: staffSearchPath })) {
        for (const [name, query] of Object.entries(queries)) {
          const path = pathOf(query)
          const timer =
            ({ url, headers }) =>
            () =>
              medianTime(() => send(url + path, { headers }), 100)
          const { total } = ok(await large.admin.get(path))
          if (total === 0) throw new Error(`${path} finds nothing.`)
          const measured = ratio(await alternate(timer(large), timer(small)), 'ms')
          report(`At 2,000 files: ${where} search, ${name} (${total} matches)`, measured, { atMost: 2 })
        }
      }
    }),
  )
}
