import { fieldsAt } from '../../../db/history/audit.ts'
import { lastRejection } from '../../../db/review/rejection.ts'
import { findWarnings } from '../../../db/review/warnings.ts'
import { diffFields, toFields } from '../../../domain/files/fields.ts'
import type { FounderFile } from '../../../domain/files/file.ts'
import type { AdminContext } from '../../env.ts'
import type { fileReview } from '../../openapi/review.ts'
import type { Json } from '../../openapi/schemas.ts'

export async function reviewJson(c: AdminContext, file: FounderFile): Promise<Json<typeof fileReview>> {
  const { db } = c.var.app
  const changesSince = async (revision: number | null): Promise<Json<typeof fileReview>['changes']> =>
    diffFields(revision === null ? {} : await fieldsAt(db, file, revision), toFields(file)).map(
      ({ field, fromValue, toValue }) => ({ field, fromValue, toValue }),
    )
  const rejection = await lastRejection(db, file)
  return {
    revision: file.revision,
    publishedRevision: file.publishedRevision,
    changes: await changesSince(file.publishedRevision),
    warnings: await findWarnings(db, file),
    sinceRejection: rejection && {
      revision: rejection.revision,
      comment: rejection.reason,
      changes: await changesSince(rejection.revision),
    },
  }
}
