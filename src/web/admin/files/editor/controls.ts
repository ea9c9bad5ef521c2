import { cleanFor, lengthState, type TextRule } from '../../../../domain/files/field-rules.ts'
import { problem } from '../../../../domain/problems.ts'
import { isFieldLocked } from '../../../../domain/workflow/editability.ts'
import { problemMessage } from '../../../../i18n/problems/word.ts'
import type { Attributes } from '../../../attributes.ts'
import { attributes } from '../../../attributes.ts'
import { fieldId } from '../../form-field.ts'
import { isUnsaved } from './read-draft.ts'
import type { Screen } from './screen.ts'

interface Lock {
  reason: string
  /** A lock on the whole file is explained once, at the top, and beside each field to screen readers. */
  isShown: boolean
}

/** What every field of the form has, whatever its input. */
export interface Control {
  id: string
  name: string
  label: string
  hint: string
  error: string | null
  lock: Lock | null
  attrs: string
}

export function lockOf({ file, readOnlyReason, ui, t }: Screen, name: string): Lock | null {
  if (readOnlyReason) return { reason: readOnlyReason, isShown: false }
  if (!isFieldLocked(file, name)) return null
  const reason = problemMessage(ui.lang, problem(name, 'FIELD_LOCKED', { status: file.status }))
  const wayOut = file.status === 'published' ? t.reviseToUnlock : t.withdrawToUnlock
  return { reason: name === 'slug' ? reason : `${reason} ${wayOut}`, isShown: true }
}

export function control(
  screen: Screen,
  name: string,
  words: { label: string; hint: string },
  attrs: Attributes = {},
): Control {
  const id = fieldId(name)
  const lock = lockOf(screen, name)
  const messages = screen.errors
    .filter(({ field }) => field === name)
    .map((found) => problemMessage(screen.ui.lang, found))
  const error = messages.join(' ') || null
  const described = [error && `${id}-error`, lock && !lock.isShown && `${id}-lock`, `${id}-hint`]
    .filter(Boolean)
    .join(' ')
  const all = {
    id,
    name,
    disabled: !!lock,
    'aria-invalid': error && 'true',
    'aria-describedby': described,
    'data-focus': screen.focus === id,
    ...attrs,
  }
  const hint = lock?.isShown ? lock.reason : words.hint
  return {
    label: words.label,
    hint,
    id,
    name,
    error,
    lock,
    attrs: attributes(all),
  }
}

export interface TextControl extends Control {
  value: string
  rows: number
  counter: { length: number; max: number; state: string }
}

export interface Text {
  name: string
  label: string
  value: string
  rule: TextRule
  /** Said before the rule, which words itself. */
  purpose?: string
  attrs?: Attributes
}

export function textControl(screen: Screen, { name, label, value, rule, purpose, attrs }: Text): TextControl {
  const { rules } = screen.t
  const hints = [
    purpose,
    rules.length(rule.min, rule.max),
    rule.headline && rules.headline,
    rule.stripsTags && rules.plain,
    rule.slug && rules.slug,
  ]
  // Typing that was overtaken by a lock must stay where it can be selected and copied.
  const stranded = screen.readOnlyReason &&
    screen.edited.includes(name) && { disabled: false, readonly: true }
  const { length } = cleanFor(rule, value)
  return {
    value,
    rows: rule.multiline ? 5 : Math.ceil(rule.max / 150),
    counter: { length, max: rule.max, state: lengthState(rule, length) },
    ...control(screen, name, { label, hint: hints.filter(Boolean).join(' ') }, { ...attrs, ...stranded }),
  }
}

/** The slug that a save would give, with any suffix that makes it unique. */
export function slugPreview({ file, proposed }: Screen): string {
  if (file.slugState === 'locked') return file.slug
  return isUnsaved(file) && proposed.slug === file.slug ? '…' : proposed.slug
}
