import { declarationOf } from '../../../domain/files/declarations.ts'
import { isInRange } from '../../../domain/files/field-rules.ts'
import { slugFromTitle } from '../../../domain/files/slug.ts'
import { lacksArabic } from '../../../domain/files/translations.ts'
import { latinDigits } from '../../../domain/text/text.ts'
import { all, type Control, on, one } from '../dom.ts'

function previewSlug(): void {
  const slug = one<HTMLInputElement>('#field-slug')
  const title = one<HTMLInputElement>('#field-langs-en-title')?.value ?? ''
  const typed = slug?.value.trim()
  // A duplicate's field holds the slug that its new title replaces.
  const preview = (typed !== slug?.dataset.followsTitle && typed) || slugFromTitle(title)
  for (const shown of all('[data-slug-preview]')) shown.textContent = preview ?? '…'
}

on('input', '#field-slug, #editor-form:has([data-follows-title]) #field-langs-en-title', previewSlug)

on<Control>('input', '#editor-form [name]', (control) => {
  one(`[id="${control.id}-error"]`)?.replaceChildren()
  control.removeAttribute('aria-invalid')
  one(`[id="${control.id}-no-arabic"]`)?.toggleAttribute('hidden', !lacksArabic(control.value))
})

on<HTMLInputElement>('input', '#editor-form [inputmode="numeric"]', (input) => {
  const declared = declarationOf(input.name)
  const text = latinDigits(input.value).trim()
  if (text && declared?.kind === 'number' && !isInRange(declared, Number(text))) input.ariaInvalid = 'true'
})
