import type { FounderFile } from '../../domain/files/file.ts'
import type { Db } from '../database.ts'

export async function hasHadSponsor(db: Db, file: FounderFile, sponsorId: string): Promise<boolean> {
  if (file.sponsorId === sponsorId) return true
  const change = await db
    .selectFrom('FounderFileAuditLog')
    .select('Id')
    .where('FounderFileId', '=', file.id)
    .where('Field', '=', 'sponsorId')
    .where((eb) => eb.or([eb('FromValue', '=', sponsorId), eb('ToValue', '=', sponsorId)]))
    .limit(1)
    .executeTakeFirst()
  return change !== undefined
}
