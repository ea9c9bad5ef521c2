import type { Db } from '../database.ts'

export function sponsorLogos(db: Db): Promise<{ id: string; logoUrl: string | null }[]> {
  return db.selectFrom('FounderFileSponsor').select(['Id as id', 'LogoUrl as logoUrl']).execute()
}
