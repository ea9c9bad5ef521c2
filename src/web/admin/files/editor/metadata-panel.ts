import type { Term } from '../../../../db/taxonomy/terms.ts'
import { fileFields, flagFields, numberFields } from '../../../../domain/files/declarations.ts'
import { splitList } from '../../../../domain/files/fields.ts'
import { isUnnamed } from '../../../../domain/files/slug.ts'
import { fieldWording } from '../../../../i18n/files/fields.ts'
import { control, fieldValue, rangeControl, slugPreview, textControl } from './controls.ts'
import { editorView, type Screen } from './screen.ts'
import { systemFields } from './system-fields.ts'
import { imageSlot } from './upload-slot.ts'

function slugData(screen: Screen): Views['admin/files/editor/text']['field'] {
  const { file, draft, ui } = screen
  const followsTitle = file.slugState === 'placeholder' && file.slug
  const field = textControl(screen, {
    name: 'slug',
    ...fieldWording[ui.lang].inputs.slug,
    value: isUnnamed(file) ? (draft.typed.slug ?? '') : fieldValue(screen, 'slug'),
    rule: fileFields.slug,
    attrs: { dir: 'ltr', spellcheck: 'false', autocapitalize: 'none', 'data-follows-title': followsTitle },
  })
  return { ...field, preview: slugPreview(screen) }
}

function topicData(screen: Screen, terms: Term[]): Views['admin/files/editor/topics']['field'] {
  const { ui } = screen
  const chosen = splitList(fieldValue(screen, 'topics'))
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
  const field = rangeControl(screen, 'topics', { name: null })
  return { ...field, options, count: chosen.length, max: fileFields.topics.max }
}

export function metadataPanel(screen: Screen): string {
  const { t, ui } = screen
  const { inputs } = fieldWording[ui.lang]
  const { categories, topics } = screen.facts
  return editorView(screen, 'metadata', {
    slug: slugData(screen),
    category: {
      ...control(screen, 'category', inputs.category),
      value: fieldValue(screen, 'category'),
      options: [
        { value: '', label: t.noCategory },
        ...categories.map((term) => ({ value: term.slug, label: term.names[ui.lang] })),
      ],
    },
    numbers: numberFields.map((name) => ({
      ...rangeControl(screen, name, { inputmode: 'numeric' }),
      value: fieldValue(screen, name),
      rows: 1,
    })),
    topics: topicData(screen, topics),
    cover: imageSlot(screen, 'cover'),
    ogImage: imageSlot(screen, 'og'),
    flags: flagFields.map((name) =>
      control(screen, name, inputs[name], { checked: fieldValue(screen, name) === 'true' }),
    ),
    stamps: systemFields(screen),
  })
}
