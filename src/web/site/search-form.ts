import type { Lang } from '../../domain/lang.ts'
import { listingPath } from '../../domain/site/paths.ts'
import { layoutWording } from '../../i18n/site/layout.ts'
import { renderView } from '../../services/views.ts'
import { longestSearch } from '../listing-query.ts'

export function searchForm(lang: Lang, value: string): string {
  return renderView('site/search', {
    t: layoutWording[lang],
    action: listingPath(lang),
    value,
    maxLength: longestSearch,
  })
}
