import { fileFields, type NumberField } from '../../../../domain/files/declarations.ts'
import { cleanFor, lengthState, type TextRule } from '../../../../domain/files/field-rules.ts'
import { problem } from '../../../../domain/problems.ts'
import { isFieldLocked } from '../../../../domain/workflow/editability.ts'
import { fieldWording } from '../../../../i18n/files/fields.ts'
import { problemMessage } from '../../../../i18n/problems/word.ts'
import { type Attributes, attributes } from '../../../attributes.ts'
import { commentsUnder } from '../../comments/editor-comments.ts'
import { fieldId } from '../../form-field.ts'
import { shownValue } from './draft.ts'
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
  /** HTML. */
  comments: string
}

function lockOf({ file, readOnlyReason, ui, t }: Screen, name: string): Lock | null {
  if (readOnlyReason) return { reason: readOnlyReason, isShown: false }
  if (!isFieldLocked(file, name)) return null
  const reason = problemMessage(ui.lang, problem(name, 'FIELD_LOCKED', { status: file.status }))
  const wayOut = file.status === 'published' ? t.reviseToUnlock : t.withdrawToUnlock
  return { reason: name === 'slug' ? reason : `${reason} ${wayOut}`, isShown: true }
}

/** A locked input is not sent, so it shows the saved value even if another was typed before the lock. */
export function fieldValue(screen: Screen, name: string): string {
  const isLocked = lockOf(screen, name)?.isShown
  return isLocked ? (screen.draft.saved[name] ?? '') : shownValue(screen.draft, name)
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
    id,
    name,
    label: words.label,
    hint,
    error,
    lock,
    attrs: attributes(all),
    comments: commentsUnder(screen, name),
  }
}

/** For a field whose hint gives its declared range. */
export function rangeControl(screen: Screen, name: NumberField | 'topics', attrs: Attributes): Control {
  const { label, hint } = fieldWording[screen.ui.lang].inputs[name]
  return control(screen, name, { label, hint: hint(fileFields[name].min, fileFields[name].max) }, attrs)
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
  /** What the field is for. The words for its rule are added to it. */
  hint?: string
  attrs?: Attributes
}

export function textControl(screen: Screen, { name, label, value, rule, hint, attrs }: Text): TextControl {
  const { rules } = screen.t
  const hints = [
    hint,
    rules.length(rule.min, rule.max),
    rule.headline && rules.headline,
    rule.stripsTags && rules.plain,
    rule.slug && rules.slug,
  ]
  // If the file was locked while someone typed, they must still be able to select and copy their text.
  const copyable = screen.readOnlyReason &&
    screen.edited.includes(name) && { disabled: false, readonly: true }
  const { length } = cleanFor(rule, value)
  return {
    value,
    rows: rule.multiline ? 5 : Math.ceil(rule.max / 150),
    counter: { length, max: rule.max, state: lengthState(rule, length) },
    ...control(screen, name, { label, hint: hints.filter(Boolean).join(' ') }, { ...attrs, ...copyable }),
  }
}

/** The slug that a save would give, with any suffix that makes it unique. */
export function slugPreview({ file, proposed }: Screen): string {
  if (file.slugState === 'locked') return file.slug
  return isUnsaved(file) && proposed.slug === file.slug ? '…' : proposed.slug
}
