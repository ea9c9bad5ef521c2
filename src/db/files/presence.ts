import type { Instant } from '../../domain/time.ts'
import type { Db } from '../database.ts'
import { upsert } from '../query/upsert.ts'

interface Visit {
  fileId: string
  adminId: string
}

export function markPresent(db: Db, { fileId, adminId }: Visit, now: Instant): Promise<void> {
  return upsert(db, 'FounderFilePresence', { FounderFileId: fileId, AdminId: adminId }, { SeenAt: now })
}

export async function markAbsent(db: Db, { fileId, adminId }: Visit): Promise<void> {
  await db
    .deleteFrom('FounderFilePresence')
    .where('FounderFileId', '=', fileId)
    .where('AdminId', '=', adminId)
    .execute()
}

export async function othersPresent(
  db: Db,
  { fileId, adminId }: Visit,
  since: Instant,
  until: Instant,
): Promise<string[]> {
  const rows = await db
    .selectFrom('FounderFilePresence')
    .innerJoin('FounderFileAccountView as AdminUser', 'AdminUser.Id', 'AdminId')
    .select('Name')
    .where('FounderFileId', '=', fileId)
    .where('AdminId', '<>', adminId)
    .where('SeenAt', '>=', since)
    .where('SeenAt', '<=', until)
    .orderBy('Name')
    .execute()
  return rows.map((row) => row.Name)
}
