import { plural } from '../format.ts'
import { wording } from '../wording.ts'

export const reviewWording = wording({
  en: {
    title: 'Review',
    first: 'This file has never been published, so all of it is shown.',
    whole: 'All of the file is shown.',
    choices: 'What to show',
    since: { rejection: 'Since I rejected it', published: 'Since last published', all: 'Everything' },
    sinceTheirs: (name: string) => `Since ${name} rejected it`,
    moments: { rejection: 'the rejection', published: 'the last published version' },
    changes: (count: number, moment: string) =>
      count === 0
        ? `Nothing has changed since ${moment}.`
        : `${plural('en', count, { one: '# field has', other: '# fields have' })} changed since ${moment}.`,
    compare: 'Compare PDF versions',
    shared: 'All languages',
    previews: 'As visitors will see it',
    previewOf: (language: string) => `Preview: ${language}`,
    open: 'Open in a new tab',
  },
  ar: {
    title: 'المراجعة',
    first: 'لم يُنشر هذا الملف من قبل، ولذلك يُعرض كاملًا.',
    whole: 'يُعرض الملف كاملًا.',
    choices: 'ما يُعرض',
    since: { rejection: 'منذ أن رفضتُه', published: 'منذ آخر نشر', all: 'كل شيء' },
    sinceTheirs: (name) => `منذ الرفض من ${name}`,
    moments: { rejection: 'الرفض', published: 'آخر نسخة منشورة' },
    changes: (count, moment) =>
      `${plural('ar', count, { zero: 'لم يتغير شيء', one: 'تغيّر حقل واحد', two: 'تغيّر حقلان', few: 'تغيّرت # حقول', other: 'تغيّر # حقلًا' })} منذ ${moment}.`,
    compare: 'مقارنة إصدارات PDF',
    shared: 'كل اللغات',
    previews: 'كما سيراه الزوار',
    previewOf: (language) => `معاينة: ${language}`,
    open: 'فتح في تبويب جديد',
  },
  fr: {
    title: 'Relecture',
    first: 'Ce dossier n’a jamais été publié : il est donc affiché en entier.',
    whole: 'Le dossier est affiché en entier.',
    choices: 'Éléments à afficher',
    since: { rejection: 'Depuis mon refus', published: 'Depuis la publication', all: 'Tout' },
    sinceTheirs: (name) => `Depuis le refus par ${name}`,
    moments: { rejection: 'le refus', published: 'la dernière version publiée' },
    changes: (count, moment) =>
      count === 0
        ? `Rien n’a changé depuis ${moment}.`
        : `${plural('fr', count, { one: '# champ a', other: '# champs ont' })} changé depuis ${moment}.`,
    compare: 'Comparer les versions du PDF',
    shared: 'Toutes les langues',
    previews: 'Tel que les visiteurs le verront',
    previewOf: (language) => `Aperçu : ${language}`,
    open: 'Ouvrir dans un nouvel onglet',
  },
})
