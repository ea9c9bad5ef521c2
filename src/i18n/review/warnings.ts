import { wording } from '../wording.ts'

const list = (lang: string, names: string[]): string => new Intl.ListFormat(lang).format(names)

export const warningWording = wording({
  en: {
    title: 'Check before you approve',
    titleOutsideReview: 'Worth checking',
    stale: (language: string) => `The English changed after these were translated into ${language}:`,
    sameBytes: (languages: string[]) => `The same PDF is used for ${list('en-GB', languages)}.`,
    sameText: (languages: string[]) => `The ${list('en-GB', languages)} PDFs have the same text.`,
    wrongLanguage: (language: string, found: string) =>
      `The ${language} PDF seems to be written in ${found}.`,
    comma: ', ',
  },
  ar: {
    title: 'تحقّق قبل الاعتماد',
    titleOutsideReview: 'يستحق التحقّق',
    stale: (language) => `تغيّر الأصل الإنجليزي بعد ترجمة ما يلي إلى ${language}:`,
    sameBytes: (languages) => `ملف PDF نفسه مستخدم في ${list('ar', languages)}.`,
    sameText: (languages) => `نص ملف PDF هو نفسه في ${list('ar', languages)}.`,
    wrongLanguage: (language, found) => `يبدو أن ملف PDF للنسخة ${language} مكتوب باللغة ${found}.`,
    comma: '، ',
  },
  fr: {
    title: 'À vérifier avant d’approuver',
    titleOutsideReview: 'À vérifier',
    stale: (language) => `L’anglais a changé depuis la traduction en ${language} de ces éléments\u00a0:`,
    sameBytes: (languages) => `Le même PDF sert pour les onglets ${list('fr', languages)}.`,
    sameText: (languages) => `Les PDF ${list('fr', languages)} ont le même texte.`,
    wrongLanguage: (language, found) => `Le PDF ${language} semble rédigé en ${found}.`,
    comma: ', ',
  },
})
