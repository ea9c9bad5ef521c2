import { type FileQuery, fileSorts } from '../../../db/files/file-list.ts'
import { statuses } from '../../../domain/files/file.ts'
import { readInput } from '../../../domain/input.ts'
import { refuseIfAny } from '../../../domain/refusal.ts'
import { about, choice, fieldReader, word } from '../../../domain/shape.ts'
import type { AdminContext } from '../../env.ts'
import { readListingQuery } from '../../listing-query.ts'
import { filesPath } from '../paths.ts'

export const defaultQuery: FileQuery = {
  q: '',
  status: '',
  category: '',
  topic: '',
  sort: 'best',
  page: 1,
}

export const fileFilters = {
  status: choice(statuses),
  category: about(word, 'A slug.'),
  topic: about(word, 'A slug.'),
  sort: about(choice(fileSorts), `The default is \`${defaultQuery.sort}\`.`),
}

export function readFileQuery(c: AdminContext): FileQuery {
  const input = readInput()
  const read = fieldReader(input, fileFilters, c.req.query())
  const { search, page } = readListingQuery((name) => c.req.query(name))
  const query: FileQuery = {
    q: search,
    status: read('status') ?? defaultQuery.status,
    category: read('category') ?? '',
    topic: read('topic') ?? '',
    sort: read('sort') ?? defaultQuery.sort,
    page,
  }
  refuseIfAny(input.problems)
  return query
}

/** Leaves out what is at its default, so that an address is short enough to pass on. */
export function listPath(query: FileQuery): string {
  const chosen = Object.entries(query).filter(
    ([name, value]) => value !== defaultQuery[name as keyof FileQuery],
  )
  const search = new URLSearchParams(chosen)
  return search.size > 0 ? `${filesPath}?${search}` : filesPath
}
