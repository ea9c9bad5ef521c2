import { fileLabels } from '../../../../db/files/file-labels.ts'
import { leadsPerFile } from '../../../../db/leads/leads-per-file.ts'
import { displayTitle } from '../../../../domain/files/file.ts'
import { insightsWording } from '../../../../i18n/leads/insights.ts'
import type { AdminContext } from '../../../env.ts'
import { type Paging, pagingOf } from '../../../paging.ts'
import { adminView } from '../../render.ts'
import { formats } from './charts.ts'
import { type Scope, searchOf } from './scope.ts'

export interface FileRanking extends Paging {
  items: { fileId: string; fileNumber: number; title: string; count: number }[]
  /** The number of files that have a lead. */
  total: number
  leads: number
}

/** One page of the files, those with most leads first. */
export async function rankFiles(c: AdminContext, scope: Scope): Promise<FileRanking> {
  const { app, lang } = c.var
  const paging = pagingOf(c)
  const counts = [...(await leadsPerFile(app.db, scope))]
  // Ties go by id, so that no file is on two pages.
  counts.sort(([id, count], [otherId, other]) => other - count || (id < otherId ? -1 : 1))
  const shown = counts.slice(paging.offset, paging.offset + paging.pageSize)
  const files = await fileLabels(
    app.db,
    shown.map(([id]) => id),
  )
  const items = shown.flatMap(([fileId, count]) => {
    const file = files.get(fileId)
    return file ? { fileId, fileNumber: file.fileNumber, title: displayTitle(file, lang), count } : []
  })
  return { ...paging, items, total: counts.length, leads: counts.reduce((sum, [, count]) => sum + count, 0) }
}

export function rankingView(c: AdminContext, scope: Scope, { items, leads, ...paging }: FileRanking): string {
  const { lang } = c.var
  return adminView(c, 'leads/insights/by-file', {
    t: insightsWording[lang],
    files: items.map((item) => ({
      ...item,
      href: `/admin/insights${searchOf({ ...scope, fileId: item.fileId })}`,
      share: formats[lang].percent.format(item.count / leads),
    })),
    paging: { ...paging, url: c.req.url },
  })
}
