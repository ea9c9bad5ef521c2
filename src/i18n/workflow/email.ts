import { wording } from '../wording.ts'

interface Facts {
  file: string
  actor: string
}

export const editorialMailWording = wording({
  en: {
    submitted: {
      subject: ({ file }: Facts) => `Ready for review: ${file}`,
      text: ({ file, actor }: Facts) => `${actor} has submitted “${file}” for review.`,
      button: 'Review the file',
    },
    approved: {
      subject: ({ file }: Facts) => `Published: ${file}`,
      text: ({ file, actor }: Facts) => `${actor} has approved “${file}”, and it is now on the site.`,
      button: 'Open the file',
    },
    rejected: {
      subject: ({ file }: Facts) => `Needs updates: ${file}`,
      text: ({ file, actor }: Facts) => `${actor} has sent “${file}” back with this comment:`,
      button: 'Make the changes',
    },
    'not-published': {
      subject: ({ file }: Facts) => `Not published: ${file}`,
      text: ({ file, actor }: Facts) =>
        `“${file}”, which ${actor} approved for later, could not be published at its time. It is still under review. The reason:`,
      button: 'Open the file',
    },
    'taken-offline': {
      subject: ({ file }: Facts) => `Offline after an edit: ${file}`,
      text: ({ file, actor }: Facts) =>
        `${actor} has edited “${file}”, which was published. It now needs updates, and stays off the site until it is approved again.`,
      button: 'See what changed',
    },
    changed: 'Changed',
    when: 'When',
    sponsorArchive: {
      subject: (file: string) => `Archived: ${file}`,
      text: (file: string) => `File ${file} has been archived. Lead routing for this file has stopped.`,
    },
  },
  ar: {
    submitted: {
      subject: ({ file }) => `جاهز للمراجعة: ${file}`,
      text: ({ file, actor }) => `أُرسل الملف «${file}» للمراجعة من قِبل ${actor}.`,
      button: 'مراجعة الملف',
    },
    approved: {
      subject: ({ file }) => `نُشر: ${file}`,
      text: ({ file, actor }) => `اعتُمد الملف «${file}» من قِبل ${actor}، وهو الآن على الموقع.`,
      button: 'فتح الملف',
    },
    rejected: {
      subject: ({ file }) => `يحتاج إلى تحديث: ${file}`,
      text: ({ file, actor }) => `أُعيد الملف «${file}» من قِبل ${actor} مع هذا التعليق:`,
      button: 'إجراء التعديلات',
    },
    'not-published': {
      subject: ({ file }) => `لم يُنشر: ${file}`,
      text: ({ file, actor }) =>
        `تعذّر نشر «${file}» في الموعد الذي اعتُمد له بواسطة ${actor}، وما زال قيد المراجعة. السبب:`,
      button: 'افتح الملف',
    },
    'taken-offline': {
      subject: ({ file }) => `أُزيل من الموقع بعد تعديل: ${file}`,
      text: ({ file, actor }) =>
        `عُدّل الملف المنشور «${file}» من قِبل ${actor}. صار يحتاج إلى تحديث، وسيبقى خارج الموقع إلى أن يُعتمد من جديد.`,
      button: 'عرض التغييرات',
    },
    changed: 'ما تغيّر',
    when: 'الوقت',
    sponsorArchive: {
      subject: (file) => `أُرشف: ${file}`,
      text: (file) => `أُرشف الملف «${file}»، وتوقّف توجيه العملاء المحتملين الخاص به.`,
    },
  },
  fr: {
    submitted: {
      subject: ({ file }) => `Prêt pour relecture : ${file}`,
      text: ({ file, actor }) => `${actor} a soumis « ${file} » à la relecture.`,
      button: 'Relire le dossier',
    },
    approved: {
      subject: ({ file }) => `Publié : ${file}`,
      text: ({ file, actor }) => `${actor} a approuvé « ${file} », qui est maintenant en ligne.`,
      button: 'Ouvrir le dossier',
    },
    rejected: {
      subject: ({ file }) => `À mettre à jour : ${file}`,
      text: ({ file, actor }) => `${actor} a renvoyé « ${file} » avec ce commentaire :`,
      button: 'Faire les corrections',
    },
    'not-published': {
      subject: ({ file }) => `Non publié : ${file}`,
      text: ({ file, actor }) =>
        `« ${file} », approuvé pour plus tard par ${actor}, n’a pas pu être publié à l’heure prévue. Il reste en relecture. La raison :`,
      button: 'Ouvrir le dossier',
    },
    'taken-offline': {
      subject: ({ file }) => `Hors ligne après modification : ${file}`,
      text: ({ file, actor }) =>
        `${actor} a modifié « ${file} », qui était publié. Le dossier est à mettre à jour et reste hors ligne jusqu’à sa prochaine approbation.`,
      button: 'Voir les changements',
    },
    changed: 'Modifié',
    when: 'Date',
    sponsorArchive: {
      subject: (file) => `Archivé : ${file}`,
      text: (file) => `Le dossier « ${file} » a été archivé. Ses contacts ne vous sont plus transmis.`,
    },
  },
})
