import { Hono } from 'hono'
import { LRUCache } from 'lru-cache'
import { readPageImage } from '../../../actions/pages/read-image.ts'
import { readUpload } from '../../../actions/uploads/read-upload.ts'
import { findImagePlace } from '../../../db/pages/images.ts'
import { findVersion } from '../../../db/uploads/uploads.ts'
import { requirePermission } from '../../../domain/accounts/admin.ts'
import { type FounderFile, type Slot, slotField, type Upload } from '../../../domain/files/file.ts'
import { isLang, type Lang } from '../../../domain/lang.ts'
import { problem } from '../../../domain/problems.ts'
import { orNotFound, Refusal } from '../../../domain/refusal.ts'
import { hour, plus } from '../../../domain/time.ts'
import type { ImageSlot } from '../../../domain/uploads/upload-rules.ts'
import { scanCodes } from '../../../domain/workflow/gate.ts'
import { thumbnailOf } from '../../../services/images/reader.ts'
import type { AdminContext, AdminEnv } from '../../env.ts'
import { fileParam } from '../files/file-param.ts'

const thumbnails = new LRUCache<string, Buffer>({
  maxSize: 4_000_000,
  sizeCalculation: (bytes) => bytes.length,
})

async function servableVersion(c: AdminContext, slot: Slot): Promise<{ file: FounderFile; upload: Upload }> {
  const { app, admin } = c.var
  requirePermission(admin, 'files.edit')
  const file = await fileParam(c)
  const version = orNotFound(/^v(\d{1,9})$/.exec(c.req.param('version') ?? ''))[1]
  const upload = orNotFound(await findVersion(app.db, file.id, slot, Number(version)))
  const code = scanCodes[upload.scan]
  if (!code) return { file, upload }
  throw new Refusal([problem(slotField(slot), code, {})], 'FORBIDDEN')
}

function sendImage(c: AdminContext, bytes: Buffer, type: string): Response {
  return c.body(bytes as Uint8Array<ArrayBuffer>, 200, {
    'Content-Type': type,
    'Cache-Control': 'private, max-age=3600',
  })
}

/** The image as it was uploaded, or with `?thumb` a small one. */
async function showImage(c: AdminContext, slot: ImageSlot): Promise<Response> {
  const { upload } = await servableVersion(c, slot)
  const original = async (): Promise<Buffer> => orNotFound(await readUpload(c.var.app, upload))
  if (c.req.query('thumb') === undefined) return sendImage(c, await original(), upload.contentType)
  const thumbnail = thumbnails.get(upload.sha256) ?? (await thumbnailOf(await original()))
  thumbnails.set(upload.sha256, thumbnail)
  return sendImage(c, thumbnail, 'image/webp')
}

/** One page of a PDF, or with `?thumb` a small picture of it. */
async function showPage(c: AdminContext, lang: Lang, number: number): Promise<Response> {
  const { app } = c.var
  const { file, upload } = await servableVersion(c, lang)
  const place = orNotFound((await findImagePlace(app.db, upload.id, number)) ?? null)
  const size = c.req.query('thumb') === undefined ? 'large' : 'thumbnail'
  const bytes = orNotFound(await readPageImage(app, { id: upload.id, fileId: file.id }, place, size))
  return sendImage(c, bytes, 'image/webp')
}

export const uploadRoutes = new Hono<AdminEnv>()
  .get('/founder-files/:ref/cover/:version', (c) => showImage(c, 'cover'))
  .get('/founder-files/:ref/og-image/:version', (c) => showImage(c, 'og'))
  .get('/founder-files/:ref/pdf/:lang/:version/pages/:page', (c) => {
    const { lang, page } = c.req.param()
    return showPage(
      c,
      orNotFound(isLang(lang) ? lang : null),
      Number(orNotFound(/^[1-9]\d{0,8}$/.exec(page))[0]),
    )
  })
  .get('/founder-files/:ref/pdf/:lang/:version', async (c) => {
    const { blobs, clock, settings } = c.var.app
    const lang = c.req.param('lang')
    const { file, upload } = await servableVersion(c, orNotFound(isLang(lang) ? lang : null))
    const url = await blobs.signedUrl(upload.path, {
      expiresAt: plus(clock.now(), hour),
      contentType: upload.contentType,
      fileName: `${file.slug}-${lang}-v${upload.version}.pdf`,
      disposition: 'inline',
      origin: settings.adminUrl,
    })
    return c.redirect(url)
  })
