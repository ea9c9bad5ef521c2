import { keptVersions } from '../../../db/uploads/uploads.ts'
import { flagFields, numberFields, textFields } from '../../../domain/files/declarations.ts'
import { type Fields, fieldPath, splitList, toFields } from '../../../domain/files/fields.ts'
import type { FounderFile } from '../../../domain/files/file.ts'
import { versionOf } from '../../../domain/history/undo.ts'
import { type Lang, langs } from '../../../domain/lang.ts'
import { languageNames } from '../../../i18n/admin/common.ts'
import { isolate } from '../../../i18n/bidi.ts'
import { fieldLabel } from '../../../i18n/files/fields.ts'
import { differenceWording } from '../../../i18n/history/difference.ts'
import { reviewWording } from '../../../i18n/review/review.ts'
import { workflowWording } from '../../../i18n/workflow/workflow.ts'
import type { AdminContext } from '../../env.ts'
import { reviewComments } from '../comments/review-comments.ts'
import { difference, type Reading } from '../history/difference.ts'
import { keptVersion, loadLookups } from '../history/lookups.ts'
import { isolated } from '../markup.ts'
import { editPath, previewPath } from '../paths.ts'
import { adminView, uiOf } from '../render.ts'
import { type Outcome, statusBar } from '../workflow/status-bar.ts'
import { type Baseline, baselineOf } from './baseline.ts'
import { comparePdfs } from './compare/compare-pdfs.ts'
import { comparePath } from './compare/paths.ts'
import { pdfChanges } from './compare/pdf-changes.ts'
import { pdfReader } from './reader.ts'
import { verdictWarnings } from './warnings.ts'

const images = ['coverImageUrl', 'ogImageUrl']
const sharedKeys = [...images, 'slug', 'category', 'topics', ...numberFields, 'sponsorId', ...flagFields]

function editionKeys(lang: Lang, points: string[]): string[] {
  return [
    ...['pdfUrl', ...textFields].map((name) => `langs.${lang}.${name}`),
    ...points.map((id) => `learningPoints.${id}.${lang}`),
  ]
}

type Screen = Views['admin/review/review']
type Section = Screen['sections'][number]

/** Only what differs from the earlier fields, or everything when there are none. */
function rowsOf(reading: Reading, keys: string[], earlier: Fields | null, current: Fields): Section['rows'] {
  return keys
    .filter((key) => !earlier || (earlier[key] ?? null) !== current[key])
    .map((key) => {
      const field = fieldPath(key, current.learningPoints)
      return {
        field,
        // The section's heading names the language.
        label: fieldLabel(reading.lang, field.replace(/^langs\.\w+\.|\.(en|ar|fr)$/, '')),
        difference: difference(reading, key, (earlier ?? current)[key] ?? null, current[key] ?? null),
      }
    })
}

/** The pages that differ, if this language's PDF was replaced since the baseline. */
export async function changedPdf(
  c: AdminContext,
  file: FounderFile,
  lang: Lang,
  { since, fields }: Baseline,
): Promise<string> {
  const { db } = c.var.app
  const earlier = fields?.[`langs.${lang}.pdfUrl`]
  const to = file.langs[lang].pdf?.version
  if (!earlier || !to || versionOf(earlier) === to) return ''
  const from = versionOf(earlier)
  const comments = await reviewComments(c, file)
  const kept = (await keptVersions(db, file.id)).filter(({ slot }) => slot === lang)
  return pdfChanges(c, await comparePdfs(db, kept, from, to), {
    fileId: file.id,
    lang,
    under: (page, older) => comments.onPage(lang, page, older),
    url: `${editPath(file)}/review?since=${since}&pdf=${lang}`,
    moreUrl: `${comparePath(file, lang, { from, to })}&page=2`,
  })
}

function choicesOf(c: AdminContext, url: string, { since, offered, rejection }: Baseline): Screen['choices'] {
  const t = reviewWording[c.var.lang]
  const isMine = rejection?.actorId === c.var.admin.id
  const labels = {
    ...t.since,
    rejection: isMine ? t.since.rejection : t.sinceTheirs(isolate(rejection?.actorName ?? '')),
  }
  return offered.map((name) => ({
    name,
    label: labels[name],
    href: `${url}?since=${name}`,
    isCurrent: name === since,
  }))
}

/** The rejection's comment, once the status bar's banner has been closed. */
function closedRejection(
  c: AdminContext,
  file: FounderFile,
  { since, rejection }: Baseline,
): Screen['rejection'] {
  if (since !== 'rejection' || !rejection || file.rejection) return null
  const { actorName, occurredAt, reason } = rejection
  const title = workflowWording[c.var.lang].rejectedBy(isolated(actorName), uiOf(c).ago(occurredAt))
  return { title, comment: reason ?? '' }
}

export async function reviewScreen(
  c: AdminContext,
  file: FounderFile,
  outcome: Outcome = {},
): Promise<string> {
  const { app, lang } = c.var
  const t = reviewWording[lang]
  const current = toFields(file)
  const baseline = await baselineOf(c, file)
  const { since, fields: earlier } = baseline
  const lookups = await loadLookups(app.db, file.id)
  const reading = { lang, fileId: file.id, lookups, pointTexts: [current, earlier ?? {}] }
  const shared = earlier ? [...sharedKeys, 'learningPoints'] : sharedKeys
  const sections: Section[] = [
    { heading: t.shared, rows: rowsOf(reading, shared, earlier, current), compareUrl: null, pages: '' },
  ]
  for (const of of langs) {
    const [from, to] = [earlier, current].map((fields) => versionOf(fields?.[`langs.${of}.pdfUrl`] ?? ''))
    const versions = from && to && from !== to && keptVersion(lookups, of, from) ? { from, to } : undefined
    const hasSeveral = lookups.versions.filter(({ slot }) => slot === of).length > 1
    sections.push({
      heading: languageNames[lang][of],
      rows: rowsOf(reading, editionKeys(of, splitList(current.learningPoints)), earlier, current),
      compareUrl: hasSeveral ? comparePath(file, of, versions) : null,
      pages: await changedPdf(c, file, of, baseline),
    })
  }
  const count = sections.flatMap(({ rows }) => rows).length
  const whole = file.publishedRevision === null ? t.first : t.whole
  const url = `${editPath(file)}/review`
  return adminView(c, 'review/review', {
    t,
    marks: differenceWording[lang],
    url,
    statusBar: await statusBar(c, file, 'review', outcome),
    warnings: await verdictWarnings(c, file),
    reader: await pdfReader(c, file),
    comments: await reviewComments(c, file),
    choices: choicesOf(c, url, baseline),
    rejection: closedRejection(c, file, baseline),
    summary: since === 'all' ? whole : t.changes(count, t.moments[since]),
    sections: sections.filter(({ rows }) => rows.length > 0),
    previews: langs.map((of) => {
      const pdf = current[`langs.${of}.pdfUrl`] ?? null
      return {
        lang: of,
        href: previewPath(file, of),
        pdf: pdf && difference(reading, `langs.${of}.pdfUrl`, pdf, pdf),
      }
    }),
  })
}
