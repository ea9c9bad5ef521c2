import { Hono } from 'hono'
import { joinFile, leaveFile } from '../../../../actions/files/presence.ts'
import { readInput, readRevision } from '../../../../domain/input.ts'
import { isolate } from '../../../../i18n/bidi.ts'
import { editorWording } from '../../../../i18n/files/editor.ts'
import { formatList } from '../../../../i18n/format.ts'
import { readBody } from '../../../body.ts'
import type { AdminEnv } from '../../../env.ts'
import { respond } from '../../../respond.ts'
import { editPath } from '../../paths.ts'
import { adminView } from '../../render.ts'
import { noticeToasts } from '../../workflow/notices.ts'
import { fileParam } from '../file-param.ts'

export const presenceRoutes = new Hono<AdminEnv>()
  .post('/founder-files/:ref/presence', async (c) => {
    const { app, admin, lang } = c.var
    const file = await fileParam(c)
    const names = await joinFile(app, admin, file.id)
    const text = editorWording[lang].alsoHere(formatList(lang, names.map(isolate)))
    const seen = readRevision(readInput(), (await readBody(c)).revision) ?? file.revision
    const newer = seen < file.revision && file.revision
    return respond(c, {
      json: () => ({ names }),
      fragment: async () =>
        adminView(c, 'files/editor/presence', { names, text, newer, t: editorWording[lang] }) +
        (await noticeToasts(c)),
      page: () => c.redirect(editPath(file), 303),
    })
  })
  .delete('/founder-files/:ref/presence', async (c) => {
    await leaveFile(c.var.app, c.var.admin, (await fileParam(c)).id)
    return c.body(null, 204)
  })
