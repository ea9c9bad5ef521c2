import { listTerms, type Term } from '../../../../db/taxonomy/terms.ts'
import { ranges, textRules } from '../../../../domain/files/field-rules.ts'
import { flagFields, splitList } from '../../../../domain/files/fields.ts'
import { fieldWording } from '../../../../i18n/files/fields.ts'
import { control, lockOf, slugPreview, textControl } from './controls.ts'
import { shownValue } from './draft.ts'
import { editorView, type Screen } from './screen.ts'
import { systemFields } from './system-fields.ts'
import { imageSlot } from './upload-slot.ts'

/** A locked input is not sent, so it shows the saved value even if another was typed before the lock. */
function fieldValue(screen: Screen, name: string): string {
  const isLocked = lockOf(screen, name)?.isShown
  return isLocked ? (screen.draft.saved[name] ?? '') : shownValue(screen.draft, name)
}

function slugData(screen: Screen): Views['admin/files/editor/text']['field'] {
  const { file, draft, t, ui } = screen
  const followsTitle = file.slugState === 'placeholder'
  const field = textControl(screen, {
    name: 'slug',
    label: fieldWording[ui.lang].names.slug,
    value: followsTitle ? (draft.typed.slug ?? '') : fieldValue(screen, 'slug'),
    rule: textRules.slug,
    purpose: t.hints.slug,
    attrs: { dir: 'ltr', spellcheck: 'false', autocapitalize: 'none', 'data-follows-title': followsTitle },
  })
  return { ...field, preview: slugPreview(screen) }
}

function topicData(screen: Screen, terms: Term[]): Views['admin/files/editor/topics']['field'] {
  const { t, ui } = screen
  const chosen = splitList(fieldValue(screen, 'topics'))
  const { min, max } = ranges.topics
  // Checkboxes are sent in the order in which they stand, and that order is saved.
  const rank = (term: Term): number =>
    chosen.includes(term.slug) ? chosen.indexOf(term.slug) : chosen.length
  const options = terms
    .toSorted((a, b) => rank(a) - rank(b))
    .map((term) => ({
      slug: term.slug,
      label: term.names[ui.lang],
      words: [term.slug, ...Object.values(term.names)].join(' '),
      isChosen: chosen.includes(term.slug),
    }))
  const words = { label: fieldWording[ui.lang].names.topics, hint: t.hints.topics(min, max) }
  return { ...control(screen, 'topics', words, { name: null }), options, count: chosen.length, max }
}

export async function metadataPanel(screen: Screen): Promise<string> {
  const { c, t, ui } = screen
  const { names } = fieldWording[ui.lang]
  const [categories, topics] = await Promise.all([
    listTerms(c.var.app.db, 'Category'),
    listTerms(c.var.app.db, 'Topic'),
  ])
  const { min, max } = ranges.readingTimeMinutes
  const minutes = { label: names.readingTimeMinutes, hint: t.hints.readingTime(min, max) }
  return editorView(screen, 'metadata', {
    slug: slugData(screen),
    category: {
      ...control(screen, 'category', { label: names.category, hint: t.hints.category }),
      value: fieldValue(screen, 'category'),
      options: [
        { value: '', label: t.noCategory },
        ...categories.map((term) => ({ value: term.slug, label: term.names[ui.lang] })),
      ],
    },
    readingTime: {
      ...control(screen, 'readingTimeMinutes', minutes, { inputmode: 'numeric' }),
      value: fieldValue(screen, 'readingTimeMinutes'),
      rows: 1,
    },
    topics: topicData(screen, topics),
    cover: imageSlot(screen, 'cover'),
    ogImage: imageSlot(screen, 'og'),
    flags: flagFields.map((name) =>
      control(
        screen,
        name,
        { label: names[name], hint: t.hints[name] },
        { checked: fieldValue(screen, name) === 'true' },
      ),
    ),
    stamps: await systemFields(screen),
  })
}
