import type { FounderFile } from '../../../domain/files/file.ts'
import { isLang, type Lang, langs } from '../../../domain/lang.ts'
import { editPath } from '../paths.ts'

/** What the reader shows. It is all in the review screen's address. */
export interface Place {
  read: Lang
  beside: Lang | null
  page: number
  isEnlarged: boolean
}

/** Whatever the address leaves out or gets wrong is replaced: page 1, in the admin's language if it has a PDF. */
export function readPlace(query: URLSearchParams, file: FounderFile, adminLang: Lang): Place {
  const asked = query.get('read')
  const read = isLang(asked) ? asked : ([adminLang, ...langs].find((of) => file.langs[of].pdf) ?? adminLang)
  const beside = query.get('beside')
  return {
    read,
    beside: isLang(beside) && beside !== read ? beside : null,
    page: Number(/^0*([1-9]\d{0,8})$/.exec(query.get('page') ?? '')?.[1] ?? 1),
    isEnlarged: query.get('size') === 'large',
  }
}

/** The query of a place. It keeps what the other parts of the screen have put in `others`. */
export function placeQuery(place: Place, others?: URLSearchParams): URLSearchParams {
  const query = new URLSearchParams(others)
  const { read, beside, page, isEnlarged } = place
  for (const [name, value] of Object.entries({ read, beside, page, size: isEnlarged && 'large' })) {
    query.delete(name)
    if (value) query.append(name, String(value))
  }
  return query
}

export function placePath(file: Pick<FounderFile, 'id'>, place: Place, others?: URLSearchParams): string {
  return `${editPath(file)}/review?${placeQuery(place, others)}#reader`
}
