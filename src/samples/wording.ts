import { productName } from '../i18n/names.ts'
import { wording } from '../i18n/wording.ts'

export const sampleWording = wording({
  en: {
    series: productName.en,
    notice: 'Sample content, model-written.',
    disclaimer: 'Sample content, model-written. It is not legal or financial advice.',
    notes: 'Your notes',
  },
  ar: {
    series: productName.ar,
    notice: 'محتوى تجريبي كتبه نموذج ذكاء اصطناعي.',
    disclaimer: 'محتوى تجريبي كتبه نموذج ذكاء اصطناعي، وليس استشارة قانونية أو مالية.',
    notes: 'ملاحظاتك',
  },
  fr: {
    series: productName.fr,
    notice: 'Contenu d’exemple, rédigé par un modèle d’IA.',
    disclaimer:
      'Contenu d’exemple, rédigé par un modèle d’IA. Ce n’est pas un conseil juridique ou financier.',
    notes: 'Vos notes',
  },
})
