import { duplicateFile } from '../../../../actions/files/duplicate-file.ts'
import { leftOutReasons } from '../../../../domain/files/duplicate.ts'
import { slotField, slots } from '../../../../domain/files/file.ts'
import { duplicateWording } from '../../../../i18n/files/duplicate.ts'
import { fieldLabel } from '../../../../i18n/files/fields.ts'
import type { AdminContext } from '../../../env.ts'
import { respond } from '../../../respond.ts'
import { editPath } from '../../paths.ts'
import { fileJson } from '../file-json.ts'
import type { Screen } from './screen.ts'

export async function answerDuplicate(c: AdminContext, ref: string): Promise<Response> {
  const { file, leftOut } = await duplicateFile(c.var.app, c.var.admin, ref)
  const url = `${editPath(file)}?duplicated${leftOut.map(({ field, reason }) => `&${field}=${reason}`).join('')}`
  const answers = {
    json: async () => ({ ...(await fileJson(c, file)), leftOut }),
    fragment: () => c.body(null, 201, { 'HX-Redirect': url }),
    page: () => c.redirect(url, 303),
  }
  return respond(c, answers, 201)
}

/** The toast on the new draft's screen, from the query that `answerDuplicate` wrote. */
export function duplicateToast({ ui }: Screen, query: Record<string, string>): string {
  if (!('duplicated' in query)) return ''
  const t = duplicateWording[ui.lang]
  const leftOut = ['sponsorId', ...slots.map(slotField)].flatMap((field) => {
    const reason = leftOutReasons.find((known) => known === query[field])
    return reason ? t.leftOut[reason](fieldLabel(ui.lang, field)) : []
  })
  return ui.toast([t.done, ...leftOut].join(' '), { 'data-sticky': leftOut.length > 0 })
}
