import { wording } from '../wording.ts'

export const editorTranslationWording = wording({
  en: {
    staleText: 'Possibly out of date: the English changed after this was saved.',
    stalePdf: (before: string, now: string) =>
      `Possibly out of date: the English PDF went from ${before} to ${now} after this one was uploaded.`,
    confirm: 'Confirm it still fits',
    noArabic: 'This field holds no Arabic. Is it translated?',
    samePdf: (languages: string[]) => `This is the same PDF as the one in ${languages.join(' and ')}.`,
  },
  ar: {
    staleText: 'قد تكون الترجمة قديمة: تغيّر النص الإنجليزي بعد حفظها.',
    stalePdf: (before, now) =>
      `قد يكون هذا الملف قديمًا: تغيّر ملف PDF الإنجليزي من ${before} إلى ${now} بعد رفعه.`,
    confirm: 'تأكيد صحة الترجمة',
    noArabic: 'لا يحتوي هذا الحقل على نص عربي. هل تُرجم؟',
    samePdf: (languages) => `ملف PDF هذا مطابق لملف النسخة ${languages.join(' و')}.`,
  },
  fr: {
    staleText: 'Peut-être dépassé : l’anglais a changé depuis cette traduction.',
    stalePdf: (before, now) =>
      `Peut-être dépassé : le PDF anglais est passé de ${before} à ${now} depuis l’import de celui-ci.`,
    confirm: 'Confirmer la traduction',
    noArabic: 'Ce champ ne contient pas d’arabe. Est-il traduit ?',
    samePdf: (languages) => `Ce PDF est le même qu’en ${languages.join(' et en ')}.`,
  },
})
