import { fileFields, languageTexts, textFields } from '../../../../domain/files/declarations.ts'
import { textRules } from '../../../../domain/files/field-rules.ts'
import { direction, type Lang } from '../../../../domain/lang.ts'
import { fieldWording } from '../../../../i18n/files/fields.ts'
import type { Attributes } from '../../../attributes.ts'
import { commentsOnRemovedPoints } from '../../comments/editor-comments.ts'
import { control, fieldValue, slugPreview, type Text, textControl } from './controls.ts'
import { shownValue } from './draft.ts'
import type { Row } from './draft-points.ts'
import { editorView, type Screen, type Stale } from './screen.ts'
import { pdfNotes, textNotes } from './translation-notes.ts'
import { pdfSlot } from './upload-slot.ts'

type TextData = Views['admin/files/editor/text']['field']
type PointButton = NonNullable<TextData['buttons']>[number]
type PointData = Views['admin/files/editor/language']['points'][number]

function translatable(
  screen: Screen,
  lang: Lang,
  stale: Stale,
  text: Text & { key: string; english: string },
): TextData {
  return {
    preview: text.name === 'langs.en.title' && screen.file.slugState === 'placeholder' && slugPreview(screen),
    isOptional: !text.rule.required,
    source: lang === 'en' ? null : { text: text.english },
    notes: lang === 'en' ? '' : textNotes(screen, stale, { lang, ...text }),
    ...textControl(screen, { attrs: { lang, dir: direction(lang) }, ...text }),
  }
}

function sectionTexts(screen: Screen, lang: Lang, stale: Stale, section: 'page' | 'seo'): TextData[] {
  const fields = textFields.filter((field) => languageTexts[field].section === section)
  return fields.map((field) => {
    const name = `langs.${lang}.${field}`
    return translatable(screen, lang, stale, {
      name,
      key: name,
      ...fieldWording[screen.ui.lang].inputs[field],
      value: fieldValue(screen, name),
      english: shownValue(screen.draft, `langs.en.${field}`),
      rule: languageTexts[field],
    })
  })
}

export function pointButtonId(verb: string, place: number, lang: Lang): string {
  return `point-${place}-${lang}-${verb}`
}

function pointButton(screen: Screen, verb: string, place: number, lang: Lang, isIdle: boolean): Attributes {
  const id = pointButtonId(verb, place, lang)
  // Not `disabled`, which would drop the focus of a point that has just been moved to the end.
  return {
    id,
    name: 'intent',
    value: `${verb}:${place}:${lang}`,
    'aria-disabled': isIdle && 'true',
    'data-focus': screen.focus === id,
  }
}

function pointData(screen: Screen, lang: Lang, stale: Stale, row: Row, place: number): PointData {
  const label = fieldWording[screen.ui.lang].point(place + 1)
  const button = (verb: 'up' | 'down' | 'remove', icon: string, isIdle: boolean): PointButton => {
    const name = screen.t.points[verb](place + 1)
    const attrs = { 'aria-label': name, title: name, ...pointButton(screen, verb, place, lang, isIdle) }
    return { icon, attrs }
  }
  const name = `learningPoints.${place}.${lang}`
  const key = `learningPoints.${row.id}.${lang}`
  const text = { name, key, label, value: row[lang], english: row.en, rule: textRules.learningPoint }
  const buttons = [
    button('up', 'arrow-up', place === 0),
    button('down', 'arrow-down', place === screen.draft.rows.length - 1),
    button('remove', 'trash-2', false),
  ]
  return {
    buttons: screen.readOnlyReason ? [] : buttons,
    identity: lang === 'en' && { name: `learningPoints.${place}.id`, value: row.id },
    ...translatable(screen, lang, stale, text),
  }
}

export function languagePanel(screen: Screen, lang: Lang): string {
  const { stale, versions } = screen.facts
  const { rows } = screen.draft
  const { min, max } = fileFields.learningPoints
  const list = control(screen, 'learningPoints', {
    label: fieldWording[screen.ui.lang].names.learningPoints,
    hint: screen.t.points.hint(min, max),
  })
  const onRemoved = commentsOnRemovedPoints(screen, lang)
  return editorView(screen, 'language', {
    texts: sectionTexts(screen, lang, stale, 'page'),
    seo: sectionTexts(screen, lang, stale, 'seo'),
    list:
      lang === 'en'
        ? { ...list, comments: list.comments + onRemoved }
        : { ...list, id: `${list.id}-${lang}`, comments: onRemoved },
    points: rows.map((row, place) => pointData(screen, lang, stale, row, place)),
    add: !screen.readOnlyReason && rows.length < max && pointButton(screen, 'add', 0, lang, false),
    pdf: pdfSlot(screen, lang, versions, pdfNotes(screen, stale, lang)),
  })
}
