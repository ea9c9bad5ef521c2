import type { MatchingPages } from '../../../actions/search/search-files.ts'
import { type FileQuery, fileSorts, filesPerPage } from '../../../db/files/file-list.ts'
import type { FileSummary } from '../../../db/files/file-summaries.ts'
import type { Term } from '../../../db/taxonomy/terms.ts'
import { editionParts } from '../../../domain/files/completeness.ts'
import { statuses } from '../../../domain/files/file.ts'
import { type Lang, langs } from '../../../domain/lang.ts'
import { languageNames, statusNames } from '../../../i18n/admin/common.ts'
import { dashboardWording } from '../../../i18n/admin/dashboard.ts'
import { fieldLabel } from '../../../i18n/files/fields.ts'
import { fileListWording } from '../../../i18n/files/file-list.ts'
import { foundOnPages, searchWording } from '../../../i18n/search/search.ts'
import { fallbackCover } from '../../fallback-cover.ts'
import type { EmptyState } from '../components.ts'
import type { Field } from '../form-field.ts'
import { editPath, filesPath, versionPath } from '../paths.ts'
import { defaultQuery, listPath } from './list-query.ts'
import type { Searched } from './list-search.ts'

export interface Listing extends Omit<Searched, 'ids'> {
  query: FileQuery
  items: FileSummary[]
  total: number
}

type Results = Views['admin/files/list']['results']
type Row = Results['rows'][number]

function completeness(reader: Lang, file: FileSummary, lang: Lang): Row['languages'][number] {
  const t = fileListWording[reader]
  const { missing } = file.langs[lang]
  const language = languageNames[reader][lang]
  const labels = missing.map((part) => fieldLabel(reader, part))
  return {
    lang,
    isComplete: missing.length === 0,
    score: `${editionParts.length - missing.length}/${editionParts.length}`,
    words: missing.length === 0 ? t.complete(language) : t.lacks(language, labels),
  }
}

function rowOf(lang: Lang, file: FileSummary, categories: Term[], pages: MatchingPages = {}): Row {
  const pdfLang = [lang, ...langs].find((of) => pages[of])
  const version = file.coverVersion
  return {
    file,
    href: editPath(file),
    title: [lang, ...langs].map((of) => file.langs[of].title).find(Boolean),
    thumb: version && `${versionPath(file.id, { slot: 'cover', version })}?thumb`,
    fallbackCover: version ? '' : fallbackCover(file.fileNumber, file.langs.en.title),
    category: categories.find(({ slug }) => slug === file.category)?.names[lang],
    foundOn: pdfLang ? foundOnPages(lang, pages[pdfLang] ?? [], pdfLang) : '',
    scheduled: file.publishAt ? dashboardWording[lang].approvedForLater.waits : '',
    languages: langs.map((of) => completeness(lang, file, of)),
  }
}

function emptyState(lang: Lang, { query, total, corrected }: Listing): EmptyState {
  const t = fileListWording[lang]
  if (total > 0) {
    return {
      icon: 'files',
      title: t.pastTheEnd,
      action: { href: listPath({ ...query, page: 1 }), label: t.firstPage },
    }
  }
  if (query.q || query.status || query.category || query.topic) {
    const action = corrected
      ? { href: listPath({ ...defaultQuery, q: corrected }), label: searchWording[lang].searchFor(corrected) }
      : { href: listPath(defaultQuery), label: t.showAll }
    return { icon: 'search-x', ...t.noMatch, action }
  }
  return { icon: 'file-plus', ...t.none, action: { href: `${filesPath}/new`, label: t.create } }
}

export function resultsView(lang: Lang, listing: Listing, categories: Term[]): Results {
  const { query, items, total, counts } = listing
  const t = fileListWording[lang]
  const tab = (status: FileQuery['status'], label: string, count: number): Results['tabs'][number] => ({
    label,
    count,
    attrs: {
      href: listPath({ ...query, status, page: 1 }),
      'aria-current': status === query.status && 'page',
    },
  })
  const everything = statuses.reduce((sum, status) => sum + counts[status], 0)
  return {
    t,
    tabs: [
      tab('', t.all, everything),
      ...statuses.map((status) => tab(status, statusNames[lang][status], counts[status])),
    ],
    rows: items.map((file) => rowOf(lang, file, categories, listing.pages?.get(file.fileNumber))),
    empty: items.length === 0 && emptyState(lang, listing),
    paging: { page: query.page, pageSize: filesPerPage, total, url: listPath(query) },
  }
}

/** With no search, the best match is the file last saved, so the two are offered as one. */
export function sortOptions(lang: Lang, { q, sort }: FileQuery): { value: string; label: string }[] {
  const { sorts } = fileListWording[lang]
  const twin = sort === 'updated' ? 'best' : 'updated'
  return fileSorts
    .filter((value) => q || value !== twin)
    .map((value) => ({ value, label: sorts[!q && value === 'best' ? 'updated' : value] }))
}

export function filterFields(
  lang: Lang,
  query: FileQuery,
  terms: Record<'category' | 'topic', Term[]>,
): Field[] {
  const t = fileListWording[lang]
  const select = (name: 'category' | 'topic' | 'sort', options: Field['options']): Field => ({
    name,
    type: 'select',
    label: t.filters[name],
    value: query[name],
    options,
    attrs: { 'data-submit-on-change': true },
  })
  const ofTerms = (name: 'category' | 'topic'): Field =>
    select(name, [
      { value: '', label: t.any[name] },
      ...terms[name].map(({ slug, names }) => ({ value: slug, label: names[lang] })),
    ])
  const search = { placeholder: t.searchHint, autocomplete: 'off', maxlength: 100 }
  return [
    { name: 'q', type: 'search', label: t.filters.q, value: query.q, attrs: search },
    ofTerms('category'),
    ofTerms('topic'),
    select('sort', sortOptions(lang, query)),
  ]
}
