import { orNotFound } from '../../../../domain/refusal.ts'
import type { AdminContext } from '../../../env.ts'
import { wanted } from '../../../respond.ts'
import { editPath } from '../../paths.ts'
import { fileParam } from '../file-param.ts'
import { savedDraft } from './draft.ts'
import { recordPanel } from './panels.ts'
import { panelFragments } from './parts.ts'
import { fileAsSeen } from './read-draft.ts'
import { screenOf } from './screen.ts'
import { isFormTab, parseTab } from './tabs.ts'

export async function showTab(c: AdminContext): Promise<Response> {
  const tab = orNotFound(parseTab(c.req.param('tab')))
  const file = await fileParam(c)
  if (wanted(c) !== 'fragment') return c.redirect(`${editPath(file)}?tab=${tab}`, 303)
  const seen = await fileAsSeen(c.var.app.db, file, c.req.query('revision'))
  if (!isFormTab(tab)) return c.html(await recordPanel({ c, file: seen, tab }))
  return c.html(await panelFragments(await screenOf(c, savedDraft(seen), tab, [tab]), [tab]))
}
