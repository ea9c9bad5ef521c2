import type { App } from '../../../actions/app.ts'
import { actionFactsOf, actionFactsOfAll } from '../../../actions/workflow/action-facts.ts'
import { flagFields, numberFields } from '../../../domain/files/declarations.ts'
import type { FounderFile, Upload } from '../../../domain/files/file.ts'
import { perLang } from '../../../domain/lang.ts'
import { recordOf } from '../../../domain/record.ts'
import { Refusal } from '../../../domain/refusal.ts'
import { restorableUntil } from '../../../domain/workflow/archive-windows.ts'
import { laterApprovalOf, publishAtOf } from '../../../domain/workflow/later-approval.ts'
import type { ActionFacts } from '../../../domain/workflow/states.ts'
import { allowedActions } from '../../../domain/workflow/workflow.ts'
import type { AdminContext } from '../../env.ts'
import type { file as fileSchema } from '../../openapi/files.ts'
import type { Json } from '../../openapi/schemas.ts'
import { refusalJson } from '../../refusals.ts'

/** A file as scripts get it. Its keys are a promise: add to them, and never rename one. */
function jsonOf(app: App, file: FounderFile, facts: ActionFacts): Json<typeof fileSchema> {
  const url = (upload: Upload | null): string | null => upload && app.blobs.urlOf(upload.path)
  const [failure, ...others] = laterApprovalOf(file)?.problems ?? []
  return {
    id: file.id,
    fileNumber: file.fileNumber,
    slug: file.slug,
    status: file.status,
    revision: file.revision,
    category: file.category,
    topics: file.topics,
    sponsorId: file.sponsorId,
    ...recordOf(numberFields, (name) => file[name]),
    ...recordOf(flagFields, (name) => file[name]),
    coverImageUrl: url(file.cover),
    ogImageUrl: url(file.ogImage),
    langs: perLang((lang) => {
      const { pdf, ...texts } = file.langs[lang]
      return {
        ...texts,
        pdfUrl: url(pdf),
        pdfVersion: pdf?.version ?? null,
        fileSizeBytes: pdf?.sizeBytes ?? null,
        pageCount: pdf?.pageCount ?? null,
        scanStatus: pdf?.scan ?? null,
      }
    }),
    learningPoints: file.learningPoints,
    publishedAt: file.publishedAt,
    publishAt: publishAtOf(file),
    publishRefusal: failure ? refusalJson(facts.actor.lang, new Refusal([failure, ...others])) : null,
    lastUpdatedAt: file.lastUpdatedAt,
    createdBy: file.createdBy,
    lastUpdatedBy: file.lastUpdatedBy,
    archivedAt: file.archivedAt,
    archivedBy: file.archivedBy,
    restorableUntil: file.archivedAt && restorableUntil(file.archivedAt),
    holderId: file.holder?.actorId ?? null,
    allowedActions: allowedActions(file, facts),
  }
}

export async function fileJson({ var: { app, admin } }: AdminContext, file: FounderFile): Promise<object> {
  return jsonOf(app, file, await actionFactsOf(app, admin, file))
}

export async function filesJson(
  { var: { app, admin } }: AdminContext,
  files: FounderFile[],
): Promise<object[]> {
  const facts = await actionFactsOfAll(app, admin, files)
  return files.map((file) => jsonOf(app, file, facts(file)))
}
