import type { Status } from '../../domain/files/file.ts'
import type { Lang } from '../../domain/lang.ts'
import { common, statusNames } from '../../i18n/admin/common.ts'
import { formatNumber } from '../../i18n/format.ts'
import { renderWith } from '../../services/views.ts'
import { icon } from '../assets.ts'
import { type Attributes, attributes } from '../attributes.ts'
import { fieldId } from './form-field.ts'

type Data<Name extends string> = ViewRest<`admin/components/${Name}`, Shared>
type Shared = { icon: typeof icon; t: typeof common.en }

function component<N extends ViewIn<'admin/components'>>(name: N, lang: Lang, data: Data<N>): string {
  return renderWith(`admin/components/${name}` as const, { icon, t: common[lang] }, data)
}

export function statusBadge(lang: Lang, status: Status, attrs: Attributes = {}): string {
  return component('status-badge', lang, {
    status,
    name: statusNames[lang][status],
    attrs: attributes(attrs),
  })
}

/** May stand anywhere in a page or a fragment. With `data-sticky` it stays until it is closed. */
export function toast(lang: Lang, text: string, attrs: Attributes = {}): string {
  return component('toast', lang, { text, attrs: attributes(attrs) })
}

const toneIcons = { info: 'info', success: 'circle-check', warning: 'triangle-alert', danger: 'circle-alert' }

export interface Banner {
  tone: keyof typeof toneIcons
  title?: string
  text: string
  attrs?: Attributes
}

export function banner(lang: Lang, { attrs = {}, ...content }: Banner): string {
  return component('banner', lang, {
    ...content,
    iconName: toneIcons[content.tone],
    attrs: attributes(attrs),
  })
}

export interface ShownError {
  field: string | null
  message: string
  /** Shown before the message, for one that does not name its field. */
  label?: string
  /** The field's control on this page, if left out. */
  href?: string
}

/** Nothing when there are no errors. The browser script gives it focus as it appears. */
export function errorSummary(lang: Lang, errors: readonly ShownError[]): string {
  if (errors.length === 0) return ''
  const items = errors.map((error) => ({
    ...error,
    href: error.href ?? (error.field && `#${fieldId(error.field)}`),
  }))
  return component('error-summary', lang, { items })
}

export interface EmptyState {
  icon: string
  title: string
  text?: string
  action?: { href: string; label: string }
}

export function emptyState(lang: Lang, state: EmptyState): string {
  return component('empty-state', lang, { state })
}

export interface Pager {
  page: number
  pageSize: number
  total: number
  /** The list's address with its filters. Its `page` parameter is replaced. */
  url: string
  /** With a selector, the links swap the answer into that element instead of loading a page. */
  target?: string
  attrs?: Attributes
}

/** Nothing when all fits on the first page. */
export function pager(lang: Lang, { page, pageSize, total, url, target, attrs }: Pager): string {
  const pages = Math.max(1, Math.ceil(total / pageSize))
  if (pages === 1 && page === 1) return ''
  const link = (to: number, rel: string): string => {
    const address = new URL(url, 'http://localhost')
    address.searchParams.set('page', String(to))
    const href = address.pathname + address.search
    return attributes({
      id: `pager-${rel}`,
      href,
      rel,
      ...(target && { 'hx-get': href, 'hx-target': target }),
      ...attrs,
    })
  }
  const count = (value: number): string => formatNumber(lang, Math.min(value, total))
  return component('pager', lang, {
    range: common[lang].range(count((page - 1) * pageSize + 1), count(page * pageSize), count(total)),
    previous: page > 1 && link(Math.min(page - 1, pages), 'prev'),
    next: page < pages && link(page + 1, 'next'),
  })
}
