import type { App } from '../../../actions/app.ts'
import type { Entry } from '../../../actions/search/catalogue.ts'
import {
  bestFirst,
  holdsAll,
  type MatchingPages,
  matchingPages,
  runSearch,
} from '../../../actions/search/search-files.ts'
import { correctedQuery } from '../../../actions/search/suggest.ts'
import { type FileQuery, type Found, filesPerPage, perStatus } from '../../../db/files/file-list.ts'
import { findTerm } from '../../../db/taxonomy/terms.ts'
import { groupBy } from '../../../domain/group-by.ts'
import { latinDigits } from '../../../domain/text/text.ts'

export interface Searched extends Found {
  /** By file number. */
  pages?: Map<number, MatchingPages>
  /** For a search with no result, a near one that has some. */
  corrected?: string | null
}

// "4", "#04", and a number as the control panel writes it in each language.
const numbered = /^(?:file|dossier|(?:ال)?ملف)?\s*(#|n[°o]|رقم)?\s*(\d{1,9})$/i

async function filterOf({ db }: App, { category, topic }: FileQuery): Promise<(file: Entry) => boolean> {
  const categoryId = category && (await findTerm(db, 'Category', category))?.id
  const topicId = topic && (await findTerm(db, 'Topic', topic))?.id
  return (file) =>
    (!category || file.categoryId === categoryId) && (!topic || file.topicIds.includes(topicId ?? ''))
}

export async function searchList(app: App, query: FileQuery): Promise<Searched> {
  const { q, status, sort, page } = query
  const [, mark, digits] = numbered.exec(latinDigits(q)) ?? []
  // After a mark, the digits can only be a file's number.
  const search = await runSearch(app, 'staff', mark ? '' : q)
  const named = digits ? search.catalogue.entries[Number(digits)] : undefined
  const isWithin = await filterOf(app, query)
  const found = search.catalogue
    .sorted(sort === 'best' ? 'updated' : sort)
    .filter((file) => (file === named || holdsAll(search.words, file)) && isWithin(file))

  const byStatus = groupBy(found, (file) => file.status)
  let listed = status ? (byStatus.get(status) ?? []) : found
  if (sort === 'best') listed = bestFirst(search, listed, named)
  const shown = listed.slice((page - 1) * filesPerPage, page * filesPerPage)
  return {
    ids: shown.map((file) => file.id),
    counts: perStatus((of) => byStatus.get(of)?.length ?? 0),
    pages: await matchingPages(app.db, search, shown),
    corrected: found.length === 0 ? await correctedQuery(app, search) : null,
  }
}
