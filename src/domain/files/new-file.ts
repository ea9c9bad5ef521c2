import { perLang } from '../lang.ts'
import { recordOf } from '../record.ts'
import type { Instant } from '../time.ts'
import { fileFields, flagFields, initialNumber, numberFields, textFields } from './declarations.ts'
import type { FounderFile, Texts } from './file.ts'

export const blankTexts: Texts = recordOf(textFields, () => null)

export function blankFile(
  identity: Pick<FounderFile, 'id' | 'fileNumber' | 'slug'>,
  actorId: string,
  now: Instant,
): FounderFile {
  return {
    ...identity,
    slugState: 'placeholder',
    status: 'draft',
    revision: 0,
    category: null,
    topics: [],
    sponsorId: null,
    ...recordOf(numberFields, initialNumber),
    ...recordOf(flagFields, (name) => fileFields[name].initial),
    cover: null,
    ogImage: null,
    langs: perLang(() => ({ ...blankTexts, pdf: null })),
    learningPoints: [],
    publishedAt: null,
    publishedRevision: null,
    createdAt: now,
    createdBy: actorId,
    lastUpdatedAt: now,
    lastUpdatedBy: actorId,
    archivedAt: null,
    archivedBy: null,
    linksRevokedRevision: null,
    submission: null,
    holder: null,
    rejection: null,
    lastLaterApproval: null,
  }
}
