import { type FileQuery, fileSorts } from '../../../db/files/file-list.ts'
import { statuses } from '../../../domain/files/file.ts'
import { readInput } from '../../../domain/input.ts'
import { problem } from '../../../domain/problems.ts'
import { refuseIfAny } from '../../../domain/refusal.ts'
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

export function readFileQuery(c: AdminContext): FileQuery {
  const input = readInput()
  const word = (name: string): string => input.word(name, c.req.query(name)) ?? ''
  const choice = <T extends string>(name: string, choices: readonly T[]): T | undefined => {
    const value = word(name)
    const chosen = choices.find((candidate) => candidate === value)
    if (value && !chosen) input.problems.push(problem(name, 'UNKNOWN_VALUE', { value }))
    return chosen
  }
  const { search, page } = readListingQuery((name) => c.req.query(name))
  const query: FileQuery = {
    q: search,
    status: choice('status', statuses) ?? defaultQuery.status,
    category: word('category'),
    topic: word('topic'),
    sort: choice('sort', fileSorts) ?? defaultQuery.sort,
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
