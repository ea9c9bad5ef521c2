import { Hono } from 'hono'
import { confirmTranslation } from '../../../../actions/files/confirm-translation.ts'
import { coverFromPdf } from '../../../../actions/uploads/cover-from-pdf.ts'
import { removeOgImage, restorePdfVersion } from '../../../../actions/uploads/store-upload.ts'
import type { FounderFile } from '../../../../domain/files/file.ts'
import { slotField, slots } from '../../../../domain/files/file.ts'
import type { Body } from '../../../../domain/input.ts'
import { langs } from '../../../../domain/lang.ts'
import { readBody } from '../../../body.ts'
import type { AdminContext, AdminEnv } from '../../../env.ts'
import { uploadPath } from '../../paths.ts'
import { receiveUpload } from '../../uploads/receive.ts'
import { missedStatusWarning } from '../../workflow/missed-warning.ts'
import { fileParam } from '../file-param.ts'
import { answerDone, answerRefused, answerScreen, tabIn } from './answers.ts'
import { savedDraft } from './draft.ts'
import { draftOnNewest } from './read-draft.ts'
import { editorView, type Screen, screenOf } from './screen.ts'
import { statusWarning } from './status-warning.ts'
import { tabOf } from './tabs.ts'

/** Redraws an outdated form and asks whether the status may change. Agreeing posts here again. */
async function askAgain(c: AdminContext, file: FounderFile, body: Body): Promise<Response> {
  const screen = await screenOf(c, await draftOnNewest(c.var.app.db, file, body), tabIn(body, file))
  const warning = statusWarning(screen)
  const question = warning && { warning, label: warning.proceed, yes: { formaction: c.req.path } }
  return answerScreen(screen, question ? editorView(screen, 'status-question', question) : '')
}

/** A change that a button makes at once. It posts the whole form, so the answer can keep the typing. */
async function changeKeepingTyping(
  c: AdminContext,
  done: keyof Screen['t']['toasts'],
  change: (fileId: string, revision: unknown) => Promise<FounderFile>,
): Promise<Response> {
  const [before, body] = [await fileParam(c), await readBody(c)]
  try {
    // Removing the image is the only one of these changes that can alter the file's status.
    if (done === 'imageRemoved' && missedStatusWarning(c, before, body.revision))
      return await askAgain(c, before, body)
    const file = await change(before.id, body.revision)
    const draft = await draftOnNewest(c.var.app.db, file, body)
    return await answerDone(c, { draft, tab: tabIn(body, file), toast: done })
  } catch (error) {
    return answerRefused(c, before, body, error)
  }
}

/** The changes that do not wait for Save: uploads, and the buttons beside them and beside translations. */
export const changeRoutes = new Hono<AdminEnv>()
  .post('/founder-files/:ref/og-image/remove', (c) =>
    changeKeepingTyping(c, 'imageRemoved', (id, revision) =>
      removeOgImage(c.var.app, c.var.admin, id, revision),
    ),
  )
  .post('/founder-files/:ref/translations/:key/confirm', (c) =>
    changeKeepingTyping(c, 'confirmed', (id, revision) =>
      confirmTranslation(c.var.app, c.var.admin, id, c.req.param('key'), revision),
    ),
  )

for (const slot of slots) {
  changeRoutes.post(`/founder-files/:ref/${uploadPath(slot)}`, async (c) => {
    const file = await receiveUpload(c, c.req.param('ref') ?? '', slot)
    return answerDone(c, {
      draft: savedDraft(file),
      tab: tabOf(slotField(slot)),
      toast: 'uploaded',
    })
  })
}

for (const lang of langs) {
  changeRoutes.post(`/founder-files/:ref/cover/from-pdf/${lang}`, (c) =>
    changeKeepingTyping(c, 'coverMade', (id, revision) =>
      coverFromPdf(c.var.app, c.var.admin, id, lang, revision),
    ),
  )
  changeRoutes.post(`/founder-files/:ref/pdf/${lang}/:version{v[0-9]{1,3}}/restore`, (c) => {
    const version = Number(c.req.param('version')?.slice(1))
    return changeKeepingTyping(c, 'putBack', (id, revision) =>
      restorePdfVersion(c.var.app, c.var.admin, id, lang, version, revision),
    )
  })
}
