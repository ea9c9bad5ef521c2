import type { Db } from '../../db/database.ts'
import { findConsentWords } from '../../db/leads/consent-words.ts'
import { findSponsor } from '../../db/sponsors/sponsors.ts'
import type { ConsentWords, Lead } from '../../domain/leads/lead.ts'
import { sponsorName } from '../../domain/sponsors/sponsor.ts'
import { isolate } from '../../i18n/bidi.ts'
import { firstConsentWording } from '../../i18n/leads/first-consent.ts'

/** Both consents as the lead saw them, ticked or not. Version 1 stored no words, so its sponsor has today's name. */
export async function agreedWords(
  db: Db,
  { consentVersion, lang, sponsorId }: Pick<Lead, 'consentVersion' | 'lang' | 'sponsorId'>,
): Promise<ConsentWords> {
  const stored = await findConsentWords(db, consentVersion)
  if (stored) return stored
  const t = firstConsentWording[lang]
  const sponsor = await findSponsor(db, sponsorId)
  const name = sponsor ? sponsorName(sponsor, lang) : t.deletedSponsor
  return {
    version: consentVersion,
    marketing: t.marketing,
    partners: sponsorId ? t.partners(isolate(name)) : t.partnersUnnamed,
  }
}
