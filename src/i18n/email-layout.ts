import { productName } from './names.ts'
import { wording } from './wording.ts'

export const mailLayoutWording = wording({
  en: { brand: productName.en, colon: ':', linkFallback: 'If the button does not work, open this address:' },
  ar: { brand: productName.ar, colon: ':', linkFallback: 'إن لم يعمل الزر، فافتح هذا العنوان:' },
  fr: {
    brand: productName.fr,
    colon: '\u00a0:',
    linkFallback: 'Si le bouton ne fonctionne pas, ouvrez cette adresse\u00a0:',
  },
})
