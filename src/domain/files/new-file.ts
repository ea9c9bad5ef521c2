import { perLang } from '../lang.ts'
import type { Instant } from '../time.ts'
import type { FounderFile } from './file.ts'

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
    readingTimeMinutes: null,
    isFeatured: false,
    isGated: true,
    isDownloadable: true,
    cover: null,
    ogImage: null,
    langs: perLang(() => ({
      title: null,
      subtitle: null,
      fullDescription: null,
      seoTitle: null,
      seoDescription: null,
      pdf: null,
    })),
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
  }
}
