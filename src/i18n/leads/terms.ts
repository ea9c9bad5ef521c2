import type { Lang } from '../../domain/lang.ts'
import { countryCodes } from '../../domain/leads/countries.ts'
import type { LeadRole } from '../../domain/leads/lead.ts'
import { locales } from '../format.ts'
import { wording } from '../wording.ts'

export const leadRoleNames = wording<Record<LeadRole, string>>({
  en: {
    founder: 'Founder',
    'team-member': 'Startup team member',
    investor: 'Investor',
    accelerator: 'Accelerator or incubator',
    corporate: 'Corporate',
    student: 'Student',
    consultant: 'Consultant',
    other: 'Other',
  },
  ar: {
    founder: 'مؤسس',
    'team-member': 'عضو في فريق شركة ناشئة',
    investor: 'مستثمر',
    accelerator: 'مسرّعة أو حاضنة أعمال',
    corporate: 'شركة كبرى',
    student: 'طالب',
    consultant: 'مستشار',
    other: 'غير ذلك',
  },
  fr: {
    founder: 'Fondateur ou fondatrice',
    'team-member': 'Membre d’une startup',
    investor: 'Investisseur',
    accelerator: 'Accélérateur ou incubateur',
    corporate: 'Grande entreprise',
    student: 'Étudiant ou étudiante',
    consultant: 'Consultant ou consultante',
    other: 'Autre',
  },
})

const countries: Partial<Record<Lang, Map<string, string>>> = {}

/** Names by code, in the language's alphabetical order. */
export function countryNames(lang: Lang): ReadonlyMap<string, string> {
  countries[lang] ??= sortedCountries(lang)
  return countries[lang]
}

export function countryName(lang: Lang, code: string): string {
  return countryNames(lang).get(code) ?? code
}

function sortedCountries(lang: Lang): Map<string, string> {
  const names = new Intl.DisplayNames(locales[lang], { type: 'region' })
  const { compare } = new Intl.Collator(locales[lang])
  const named = countryCodes.map((code): [string, string] => [code, names.of(code) ?? code])
  return new Map(named.sort(([, a], [, b]) => compare(a, b)))
}
