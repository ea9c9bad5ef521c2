import { wording } from '../wording.ts'

export const billingWording = wording({
  en: {
    title: 'Billing',
    intro:
      'What each sponsor owes. When a file’s sponsor changes, the old one is credited and the new one charged for the rest of the month.',
    noContract: 'No contract',
    adjustments: 'Changes of sponsor',
    export: 'Export CSV',
    date: 'Date',
    sponsor: 'Sponsor',
    deletedSponsor: 'Deleted sponsor',
    file: 'File',
    kind: 'Adjustment',
    days: 'Days',
    amount: 'Amount',
    kinds: { credit: 'Credit', charge: 'Charge' },
    daysOf: (days: number, month: number) => `${days} of ${month}`,
    none: {
      title: 'No adjustments yet',
      text: 'One appears here as soon as a published file’s sponsor changes.',
    },
  },
  ar: {
    title: 'الفوترة',
    intro:
      'ما يستحق على كل راعٍ. حين يتغيّر راعي ملف، يُردّ إلى الراعي السابق ما بقي من الشهر ويُحتسب على الراعي الجديد.',
    noContract: 'لا عقد',
    adjustments: 'تغييرات الرعاة',
    export: 'تصدير CSV',
    date: 'التاريخ',
    sponsor: 'الراعي',
    deletedSponsor: 'راعٍ محذوف',
    file: 'الملف',
    kind: 'التسوية',
    days: 'الأيام',
    amount: 'المبلغ',
    kinds: { credit: 'رصيد دائن', charge: 'مبلغ مستحق' },
    daysOf: (days, month) => `${days} من ${month}`,
    none: { title: 'لا تسويات بعد', text: 'تظهر التسوية هنا فور تغيّر راعي أحد الملفات المنشورة.' },
  },
  fr: {
    title: 'Facturation',
    intro:
      'Ce que doit chaque sponsor. Quand un dossier change de sponsor, l’ancien est crédité et le nouveau facturé pour le reste du mois.',
    noContract: 'Hors contrat',
    adjustments: 'Changements de sponsor',
    export: 'Exporter en CSV',
    date: 'Date',
    sponsor: 'Sponsor',
    deletedSponsor: 'Sponsor supprimé',
    file: 'Dossier',
    kind: 'Ajustement',
    days: 'Jours',
    amount: 'Montant',
    kinds: { credit: 'Avoir', charge: 'À facturer' },
    daysOf: (days, month) => `${days} sur ${month}`,
    none: {
      title: 'Aucun ajustement',
      text: 'Il en apparaît un ici dès qu’un dossier publié change de sponsor.',
    },
  },
})
