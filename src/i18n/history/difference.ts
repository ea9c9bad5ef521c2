import { wording } from '../wording.ts'

export const differenceWording = wording({
  en: {
    removed: 'Before',
    added: 'After',
    kept: '',
    empty: 'Not set',
    version: (number: number) => `Version ${number}`,
    notKept: 'No longer kept',
    deletedSponsor: 'A deleted sponsor',
    emptyPoint: 'An empty point',
  },
  ar: {
    removed: 'قبل',
    added: 'بعد',
    kept: '',
    empty: 'غير محدد',
    version: (number) => `الإصدار ${number}`,
    notKept: 'لم يعد محفوظًا',
    deletedSponsor: 'راعٍ محذوف',
    emptyPoint: 'نقطة فارغة',
  },
  fr: {
    removed: 'Avant',
    added: 'Après',
    kept: '',
    empty: 'Non renseigné',
    version: (number) => `Version ${number}`,
    notKept: 'N’est plus conservée',
    deletedSponsor: 'Un sponsor supprimé',
    emptyPoint: 'Un point vide',
  },
})
