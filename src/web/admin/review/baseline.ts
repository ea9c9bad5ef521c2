import { fieldsAt } from '../../../db/history/audit.ts'
import { lastRejection } from '../../../db/review/rejection.ts'
import type { Fields } from '../../../domain/files/fields.ts'
import type { FounderFile } from '../../../domain/files/file.ts'
import type { AuditRecord } from '../../../domain/history/audit.ts'
import type { AdminContext } from '../../env.ts'

type Since = 'rejection' | 'published' | 'all'

/** What the review screen compares the file with. */
export interface Baseline {
  since: Since
  /** The choices that this file has. It opens on the first. */
  offered: Since[]
  rejection: AuditRecord | null
  /** Null when all of the file is shown. */
  fields: Fields | null
}

/** An action posts to an address of its own, so the choice is then read from the page that sent it. */
function askedFor(c: AdminContext): string | undefined {
  return c.req.query('since') ?? /[?&]since=(\w+)/.exec(c.req.header('HX-Current-URL') ?? '')?.[1]
}

export async function baselineOf(c: AdminContext, file: FounderFile): Promise<Baseline> {
  const { db } = c.var.app
  const rejection = await lastRejection(db, file)
  const revisions = { rejection: rejection?.revision, published: file.publishedRevision, all: null }
  const offered: Since[] = [
    ...(['rejection', 'published'] as const).filter((since) => revisions[since]),
    'all',
  ]
  const since = offered.find((choice) => choice === askedFor(c)) ?? offered[0] ?? 'all'
  const revision = revisions[since]
  return { since, offered, rejection, fields: revision ? await fieldsAt(db, file, revision) : null }
}
