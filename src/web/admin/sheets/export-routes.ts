import { Readable } from 'node:stream'
import { Hono } from 'hono'
import { type Export, exportFiles, uploadBlocks } from '../../../actions/sheets/export-files.ts'
import { importTemplate } from '../../../actions/sheets/template.ts'
import { can, requirePermission } from '../../../domain/accounts/admin.ts'
import { Refusal } from '../../../domain/refusal.ts'
import { exportedSheet } from '../../../domain/sheets/paths.ts'
import { sheetProblem } from '../../../i18n/sheets/problems.ts'
import { importWording } from '../../../i18n/sheets/screen.ts'
import { contentDisposition } from '../../../services/blobs/disposition.ts'
import { fitsInZip, type ZipEntry, zipped } from '../../../services/zip.ts'
import type { AdminContext, AdminEnv } from '../../env.ts'

function download(fileName: string, type: string): Record<string, string> {
  return {
    'Content-Type': type,
    'Content-Disposition': contentDisposition({ fileName, disposition: 'attachment' }),
    'Cache-Control': 'no-store',
  }
}

function sendWorkbook(c: AdminContext, fileName: string, bytes: Buffer): Response {
  const type = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet'
  return c.body(bytes as Uint8Array<ArrayBuffer>, 200, download(fileName, type))
}

function exportFor({ var: { app, admin } }: AdminContext): Promise<Export> {
  requirePermission(admin, 'files.edit')
  return exportFiles(app, { withSponsors: can(admin, 'sponsors.manage') })
}

async function sendZip(c: AdminContext): Promise<Response> {
  const { app, lang, requestId } = c.var
  const { sheet, uploads, leftOut } = await exportFor(c)
  if (!fitsInZip([sheet.length, ...uploads.map(({ upload }) => upload.sizeBytes)]))
    throw new Refusal([sheetProblem(null, 'EXPORT_TOO_LARGE', (t) => t.exportTooLarge)])
  const note = Buffer.from([importWording[lang].leftOut, ...leftOut].join('\r\n'))
  const entries: ZipEntry[] = [
    { path: exportedSheet, blocks: [sheet] },
    ...uploads.map(({ path, upload }) => ({ path, blocks: uploadBlocks(app, upload) })),
    ...(leftOut.length > 0 ? [{ path: 'left-out.txt', blocks: [note] }] : []),
  ]

  // A failure midway breaks the connection, so that an incomplete export never looks complete.
  async function* blocks(): AsyncIterable<Uint8Array> {
    try {
      yield* zipped(entries)
    } catch (error) {
      if (!(error instanceof Error && error.name === 'AbortError'))
        app.log.error({ err: error, requestId }, 'export failed')
      c.env.outgoing?.destroy()
    }
  }
  const body = Readable.toWeb(Readable.from(blocks(), { highWaterMark: 4 })) as ReadableStream
  return c.body(body, 200, {
    ...download('founder-files.zip', 'application/zip'),
    'Transfer-Encoding': 'chunked',
  })
}

export const exportRoutes = new Hono<AdminEnv>()
  .get('/import/template.xlsx', async (c) =>
    sendWorkbook(c, 'founder-files-template.xlsx', await importTemplate(c.var.app, c.var.lang)),
  )
  .get('/export.xlsx', async (c) => sendWorkbook(c, exportedSheet, (await exportFor(c)).sheet))
  .get('/export.zip', sendZip)
