import { Hono } from 'hono'
import { keptVersions } from '../../../../db/uploads/uploads.ts'
import { requirePermission } from '../../../../domain/accounts/admin.ts'
import { displayTitle, type Upload } from '../../../../domain/files/file.ts'
import { readInput } from '../../../../domain/input.ts'
import { isLang } from '../../../../domain/lang.ts'
import { problem } from '../../../../domain/problems.ts'
import { orNotFound, Refusal, refuseIfAny } from '../../../../domain/refusal.ts'
import { changedNumbers } from '../../../../domain/review/page-changes.ts'
import { languageNames } from '../../../../i18n/admin/common.ts'
import { compareWording } from '../../../../i18n/review/compare.ts'
import { wordedProblem } from '../../../../i18n/wording.ts'
import type { AdminContext, AdminEnv } from '../../../env.ts'
import { refusalJson } from '../../../refusals.ts'
import { respond } from '../../../respond.ts'
import { fileHeader } from '../../files/file-header.ts'
import { fileParam } from '../../files/file-param.ts'
import { adminPage, adminView } from '../../render.ts'
import { type Comparison, comparePdfs, type Obstacle } from './compare-pdfs.ts'
import { comparePath } from './paths.ts'
import { changesPerPage, pdfChanges } from './pdf-changes.ts'

const refusals = {
  notKept: { code: 'NOT_FOUND', status: 404 },
  blocked: { code: 'FORBIDDEN', status: 403 },
  undrawable: { code: 'PDF_UNDRAWABLE', status: 409 },
  waiting: { code: 'PDF_NOT_DRAWN_YET', status: 409 },
} as const satisfies Record<Obstacle, object>

/** `kept` is newest first. Left out, `to` is the newest version and `from` the one before `to`. */
function readVersions(c: AdminContext, kept: Upload[]): { from: number; to: number } {
  const newest = orNotFound(kept[0]).version
  const input = readInput()
  const read = (name: string): number | null => {
    const version = input.number(name, c.req.query(name)?.replace(/^v(?=\d)/i, '')) ?? null
    if (version !== null && !Number.isInteger(version))
      input.problems.push(problem(name, 'OUT_OF_RANGE', { min: 1, max: newest }))
    return version
  }
  const [from, to] = [read('from'), read('to') ?? newest]
  refuseIfAny(input.problems)
  return { from: from ?? kept.find(({ version }) => version < to)?.version ?? to, to }
}

function comparisonJson(c: AdminContext, comparison: Comparison): object {
  if (!('obstacle' in comparison)) {
    const { changes, cutAt } = comparison
    return { ...changedNumbers(changes), ...(cutAt && { pagesCompared: cutAt }) }
  }
  const { obstacle, version } = comparison
  const { code, status } = refusals[obstacle]
  const reason = wordedProblem(null, code, compareWording, (t) => t.obstacles[obstacle](version))
  return c.json(refusalJson(c.var.lang, new Refusal([reason])), status)
}

export const compareRoutes = new Hono<AdminEnv>().get('/founder-files/:ref/pdf/:lang/compare', async (c) => {
  const { app, admin, lang } = c.var
  requirePermission(admin, 'files.edit')
  const file = await fileParam(c)
  const slot = c.req.param('lang')
  const pdfLang = orNotFound(isLang(slot) ? slot : null)
  const kept = (await keptVersions(app.db, file.id)).filter((upload) => upload.slot === pdfLang)
  const versions = readVersions(c, kept)
  const comparison = await comparePdfs(app.db, kept, versions.from, versions.to)

  const t = compareWording[lang]
  const body = async (): Promise<string> => {
    const url = comparePath(file, pdfLang, versions)
    const total = 'changes' in comparison ? comparison.changes.length : 0
    const asked = Number.parseInt(c.req.query('page') ?? '', 10) || 1
    const page = Math.max(1, Math.min(asked, Math.ceil(total / changesPerPage)))
    const skip = (page - 1) * changesPerPage
    return adminView(c, 'review/compare', {
      t,
      heading: t.pdfIn(languageNames[lang][pdfLang]),
      action: comparePath(file, pdfLang),
      kept,
      ...versions,
      changes: await pdfChanges(c, comparison, { fileId: file.id, lang: pdfLang, url, skip }),
      paging: { page, pageSize: changesPerPage, total, url },
    })
  }
  return respond(c, {
    json: () => comparisonJson(c, comparison),
    fragment: body,
    page: async () =>
      adminPage(c, {
        title: `${t.title} · ${displayTitle(file, lang)}`,
        section: 'files',
        body: fileHeader(c, file, t.title) + (await body()),
      }),
  })
})
