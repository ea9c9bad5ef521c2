import type { Tables } from '../../../db/database.ts'
import type { Instant } from '../../../domain/time.ts'

type Dates = Pick<Tables['FounderFile'], 'LastUpdatedAt' | 'PublishedAt'>

/** A file is approved after its last edit, but "Updated on" must not be earlier than "Published on". */
export function updatedAt({ LastUpdatedAt, PublishedAt }: Dates): Instant {
  return PublishedAt && PublishedAt > LastUpdatedAt ? PublishedAt : LastUpdatedAt
}
