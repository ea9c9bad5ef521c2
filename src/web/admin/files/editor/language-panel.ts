import type { KeptVersion } from '../../../../db/uploads/uploads.ts'
import { ranges, type TextRule, textRules } from '../../../../domain/files/field-rules.ts'
import type { TextField } from '../../../../domain/files/file.ts'
import { direction, type Lang } from '../../../../domain/lang.ts'
import { fieldWording } from '../../../../i18n/files/fields.ts'
import type { Attributes } from '../../../attributes.ts'
import { control, slugPreview, type Text, textControl } from './controls.ts'
import { shownValue } from './draft.ts'
import type { Row } from './draft-points.ts'
import { editorView, type Screen, type Stale } from './screen.ts'
import { pdfNotes, textNotes } from './translation-notes.ts'
import { pdfSlot } from './upload-slot.ts'

export interface LanguageFacts {
  stale: Stale
  versions: KeptVersion[]
}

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

function textData(screen: Screen, lang: Lang, stale: Stale, field: TextField): TextData {
  const name = `langs.${lang}.${field}`
  return translatable(screen, lang, stale, {
    name,
    key: name,
    label: fieldWording[screen.ui.lang].names[field],
    value: shownValue(screen.draft, name),
    english: shownValue(screen.draft, `langs.en.${field}`),
    rule: textRules[field] as TextRule,
    purpose: screen.t.hints[field],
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
    return {
      icon,
      attrs: { 'aria-label': name, title: name, ...pointButton(screen, verb, place, lang, isIdle) },
    }
  }
  const name = `learningPoints.${place}.${lang}`
  const text = {
    name,
    key: `learningPoints.${row.id}.${lang}`,
    label,
    value: row[lang],
    english: row.en,
    rule: textRules.learningPoint,
  }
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

export function languagePanel(screen: Screen, lang: Lang, { stale, versions }: LanguageFacts): string {
  const { rows } = screen.draft
  const { min, max } = ranges.learningPoints
  const list = control(screen, 'learningPoints', {
    label: fieldWording[screen.ui.lang].names.learningPoints,
    hint: screen.t.points.hint(min, max),
  })
  const texts = (fields: TextField[]): TextData[] => fields.map((name) => textData(screen, lang, stale, name))
  return editorView(screen, 'language', {
    texts: texts(['title', 'subtitle', 'fullDescription']),
    seo: texts(['seoTitle', 'seoDescription']),
    list: lang === 'en' ? list : { ...list, id: `${list.id}-${lang}` },
    points: rows.map((row, place) => pointData(screen, lang, stale, row, place)),
    add: !screen.readOnlyReason && rows.length < max && pointButton(screen, 'add', 0, lang, false),
    pdf: pdfSlot(screen, lang, versions, pdfNotes(screen, stale, lang)),
  })
}
