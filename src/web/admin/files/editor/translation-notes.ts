import { lacksArabic, langsWithSamePdf, sourceKeyOf } from '../../../../domain/files/translations.ts'
import type { Lang } from '../../../../domain/lang.ts'
import { editorTranslationWording } from '../../../../i18n/files/editor-translation.ts'
import { fieldWording } from '../../../../i18n/files/fields.ts'
import { fieldId } from '../../form-field.ts'
import { wordDiff } from '../../history/word-diff.ts'
import { editorView, type Screen, type Stale } from './screen.ts'

interface Translated {
  /** The input's name, and the key by which the audit log knows it. They differ for a learning point. */
  name: string
  key: string
}

type Notes = Pick<Views['admin/files/editor/translation-notes'], 'stale' | 'warning'>

function staleNote(
  screen: Screen,
  stale: Stale,
  { name, key }: Translated,
  describe: (before: string, now: string) => { text: string; difference?: string },
): Notes['stale'] {
  const before = stale.get(key)
  if (before === undefined || screen.edited.includes(name)) return null
  return {
    ...describe(before, screen.draft.saved[sourceKeyOf(key) ?? ''] ?? ''),
    confirm: !screen.readOnlyReason && `${screen.url}/translations/${key}/confirm`,
  }
}

function notes(screen: Screen, name: string, data: Notes): string {
  return editorView(screen, 'translation-notes', {
    name,
    id: fieldId(name),
    words: editorTranslationWording[screen.ui.lang],
    ...data,
  })
}

export function textNotes(
  screen: Screen,
  stale: Stale,
  field: Translated & { lang: Lang; value: string },
): string {
  const words = editorTranslationWording[screen.ui.lang]
  return notes(screen, field.name, {
    stale: staleNote(screen, stale, field, (before, now) => ({
      text: words.staleText,
      difference: wordDiff(before, now),
    })),
    warning: field.lang === 'ar' && {
      hook: 'no-arabic',
      text: words.noArabic,
      isShown: lacksArabic(field.value),
    },
  })
}

export function pdfNotes(screen: Screen, stale: Stale, lang: Lang): string {
  const words = editorTranslationWording[screen.ui.lang]
  const name = `langs.${lang}.pdfUrl`
  const twins = langsWithSamePdf(screen.file, lang).map(
    (twin) => fieldWording[screen.ui.lang].languages[twin],
  )
  return notes(screen, name, {
    stale: staleNote(screen, stale, { name, key: name }, (before, now) => ({
      text: words.stalePdf(before, now),
    })),
    warning: twins.length > 0 && { hook: 'same-pdf', text: words.samePdf(twins), isShown: true },
  })
}
