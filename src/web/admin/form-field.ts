import type { Lang } from '../../domain/lang.ts'
import { common } from '../../i18n/admin/common.ts'
import { renderView } from '../../services/views.ts'
import { icon } from '../assets.ts'
import { type Attributes, attributes } from '../attributes.ts'

export interface Field {
  name: string
  label: string
  /** `textarea`, `select`, `checkbox`, `switch`, or an input's type. Text if left out. */
  type?: string
  value?: string | number | null
  checked?: boolean
  options?: readonly { value: string; label: string; disabled?: boolean }[]
  hint?: string | null
  error?: string | null
  optional?: boolean
  /** For a name that appears in several forms of one page. */
  id?: string
  attrs?: Attributes
}

/** The id of a field's control, which the error summary links to. */
export function fieldId(name: string): string {
  return `field-${name.replace(/[^\w-]/g, '-')}`
}

const leftToRight = ['email', 'url', 'password', 'tel']

function partialFor(type: string): `admin/components/${'check' | 'field'}` {
  return type === 'checkbox' || type === 'switch' ? 'admin/components/check' : 'admin/components/field'
}

export function formField(lang: Lang, field: Field): string {
  const { name, type = 'text', id = fieldId(name), hint, error } = field
  const value = String(field.value ?? '')
  // An empty `dir="auto"` input is left-to-right even on an Arabic page.
  const textDirection = value && type !== 'select' ? 'auto' : null
  const control = attributes({
    id,
    name,
    dir: leftToRight.includes(type) ? 'ltr' : textDirection,
    'aria-describedby': [error && `${id}-error`, hint && `${id}-hint`].filter(Boolean).join(' ') || null,
    'aria-invalid': error ? 'true' : null,
    role: type === 'switch' ? 'switch' : null,
    checked: field.checked,
    ...field.attrs,
  })
  const options = (field.options ?? []).map((option) => ({
    label: option.label,
    attrs: attributes({ value: option.value, selected: option.value === value, disabled: option.disabled }),
  }))
  return renderView(partialFor(type), { ...field, type, id, value, control, options, icon, t: common[lang] })
}
