import type { Db } from '../../db/database.ts'
import { findFile } from '../../db/files/load-file.ts'
import { leadsOfPerson } from '../../db/leads/people.ts'
import { findSponsor } from '../../db/sponsors/sponsors.ts'
import type { FounderFile } from '../../domain/files/file.ts'
import type { HandoffFacts } from '../../domain/leads/handoff.ts'
import type { Lead } from '../../domain/leads/lead.ts'
import type { Sponsor } from '../../domain/sponsors/sponsor.ts'
import type { App } from '../app.ts'

export type LeadFacts = HandoffFacts & { file: FounderFile; sponsor: Sponsor | null }

export async function handoffFacts(app: App, db: Db, lead: Lead): Promise<LeadFacts | null> {
  const file = await findFile(db, lead.fileId)
  return (
    file && {
      file,
      sponsor: await findSponsor(db, lead.sponsorId),
      person: await leadsOfPerson(db, lead.email),
      now: app.clock.now(),
      requireConfirmation: app.settings.requireConfirmation,
    }
  )
}
