import type { Lang } from '../domain/lang.ts'
import { productName } from './names.ts'
import { layoutWording } from './site/layout.ts'
import { wording } from './wording.ts'

function asOnTheSite(lang: Lang): Record<'brand' | 'home' | 'privacyNotice' | 'privacyContact', string> {
  const { home, privacyNotice, privacyContact } = layoutWording[lang]
  return { brand: productName[lang], home, privacyNotice, privacyContact }
}

export const mailLayoutWording = wording({
  en: { ...asOnTheSite('en'), colon: ':', linkFallback: 'If the button does not work, open this address:' },
  ar: { ...asOnTheSite('ar'), colon: ':', linkFallback: 'إن لم يعمل الزر، فافتح هذا العنوان:' },
  fr: {
    ...asOnTheSite('fr'),
    colon: '\u00a0:',
    linkFallback: 'Si le bouton ne fonctionne pas, ouvrez cette adresse\u00a0:',
  },
})
