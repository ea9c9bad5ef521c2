import { findWarnings } from '../../../db/review/warnings.ts'
import type { FounderFile } from '../../../domain/files/file.ts'
import type { Lang } from '../../../domain/lang.ts'
import type { Warning } from '../../../domain/review/warnings.ts'
import { fieldLabel, fieldWording } from '../../../i18n/files/fields.ts'
import { warningWording } from '../../../i18n/review/warnings.ts'
import type { AdminContext } from '../../env.ts'
import { adminView } from '../render.ts'
import { fieldHref } from '../workflow/screens.ts'

function shown(
  lang: Lang,
  file: FounderFile,
  warning: Warning,
): Views['admin/review/warnings']['warnings'][number] {
  const t = warningWording[lang]
  const { languages } = fieldWording[lang]
  if (warning.code === 'SAME_PDF') {
    const say = warning.same === 'bytes' ? t.sameBytes : t.sameText
    return { hook: 'same-pdf', text: say(warning.langs.map((of) => languages[of])), links: [] }
  }
  if (warning.code === 'WRONG_LANGUAGE') {
    const text = t.wrongLanguage(languages[warning.lang], languages[warning.found])
    return { hook: 'wrong-language', text, links: [] }
  }
  const links = warning.fields.map((field) => ({
    // The sentence names the language.
    label: fieldLabel(lang, field.replace(/^langs\.\w+\.|\.(ar|fr)$/, '')),
    href: fieldHref(file, field),
  }))
  return { hook: 'stale-translation', text: t.stale(languages[warning.lang]), links }
}

export async function verdictWarnings(
  c: AdminContext,
  file: FounderFile,
  db = c.var.app.db,
): Promise<string> {
  const { lang } = c.var
  const warnings = (await findWarnings(db, file)).map((warning) => shown(lang, file, warning))
  const t = warningWording[lang]
  const title = file.submission ? t.title : t.titleOutsideReview
  return warnings.length === 0 ? '' : adminView(c, 'review/warnings', { t, title, warnings })
}
