import { plural } from '../format.ts'
import { wording } from '../wording.ts'

export const reviewWording = wording({
  en: {
    title: 'Review',
    first: 'This file has never been published, so all of it is shown.',
    changes: (count: number) =>
      count === 0
        ? 'Nothing has changed since the last published version.'
        : `${plural('en', count, { one: '# field has', other: '# fields have' })} changed since the last published version.`,
    shared: 'All languages',
    previews: 'As visitors will see it',
    previewOf: (language: string) => `Preview: ${language}`,
    open: 'Open in a new tab',
  },
  ar: {
    title: 'المراجعة',
    first: 'لم يُنشر هذا الملف من قبل، ولذلك يُعرض كاملًا.',
    changes: (count) =>
      `${plural('ar', count, { zero: 'لم يتغير شيء', one: 'تغيّر حقل واحد', two: 'تغيّر حقلان', few: 'تغيّرت # حقول', other: 'تغيّر # حقلًا' })} منذ آخر نسخة منشورة.`,
    shared: 'كل اللغات',
    previews: 'كما سيراه الزوار',
    previewOf: (language) => `معاينة: ${language}`,
    open: 'فتح في تبويب جديد',
  },
  fr: {
    title: 'Relecture',
    first: 'Ce dossier n’a jamais été publié : il est donc affiché en entier.',
    changes: (count) =>
      count === 0
        ? 'Rien n’a changé depuis la dernière version publiée.'
        : `${plural('fr', count, { one: '# champ a', other: '# champs ont' })} changé depuis la dernière version publiée.`,
    shared: 'Toutes les langues',
    previews: 'Tel que les visiteurs le verront',
    previewOf: (language) => `Aperçu : ${language}`,
    open: 'Ouvrir dans un nouvel onglet',
  },
})
