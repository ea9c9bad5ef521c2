import type { Admin } from '../../domain/accounts/admin.ts'
import type { Status } from '../../domain/files/file.ts'
import { direction, type Lang } from '../../domain/lang.ts'
import type { Instant } from '../../domain/time.ts'
import { common, languageNames, roleNames, statusNames } from '../../i18n/admin/common.ts'
import {
  formatDate,
  formatDateTime,
  formatFileNumber,
  formatNumber,
  formatRelative,
} from '../../i18n/format.ts'
import { icon } from '../assets.ts'
import { type Attributes, attributes } from '../attributes.ts'
import {
  type Banner,
  banner,
  type EmptyState,
  emptyState,
  errorSummary,
  type Pager,
  pager,
  type ShownError,
  statusBadge,
  toast,
} from './components.ts'
import { type Field, formField } from './form-field.ts'

/** Every CP view gets this as `it.ui`: formatters and components in the admin's language and time zone. */
export function uiFor(lang: Lang, admin: Admin | null, now: Instant) {
  const zone = admin?.timeZone ?? 'UTC'
  const dateTime = (instant: Instant): string => formatDateTime(lang, instant, zone)
  const relative = (instant: Instant): string => formatRelative(lang, instant, now)
  return {
    lang,
    dir: direction(lang),
    t: common[lang],
    statuses: statusNames[lang],
    roles: roleNames[lang],
    languages: languageNames[lang],

    number: (value: number): string => formatNumber(lang, value),
    fileNumber: (value: number): string => formatFileNumber(lang, value),
    date: (instant: Instant): string => formatDate(lang, instant, zone),
    dateTime,
    initial: (name: string): string => [...name.trim()][0]?.toUpperCase() ?? '',

    icon,
    attrs: attributes,
    time: (instant: Instant): string => `<time datetime="${instant}">${dateTime(instant)}</time>`,
    ago: (instant: Instant): string =>
      `<time datetime="${instant}" title="${dateTime(instant)}">${relative(instant)}</time>`,
    field: (field: Field): string => formField(lang, field),
    errorSummary: (errors: readonly ShownError[]): string => errorSummary(lang, errors),
    statusBadge: (status: Status, attrs?: Attributes): string => statusBadge(lang, status, attrs),
    toast: (text: string, attrs?: Attributes): string => toast(lang, text, attrs),
    banner: (content: Banner): string => banner(lang, content),
    empty: (state: EmptyState): string => emptyState(lang, state),
    pager: (paging: Pager): string => pager(lang, paging),
  }
}

export type Ui = ReturnType<typeof uiFor>
