import { wording } from '../wording.ts'

/** These become HTML: names and times arrive as markup. */
export const statusLineWording = wording({
  en: {
    saved: (when: string) => `Last saved: ${when}`,
    submitted: {
      you: (when: string) => `Submitted by you · ${when}`,
      other: (name: string, when: string) => `Submitted by ${name} · ${when}`,
    },
    held: {
      you: (when: string) => `Picked up by you · ${when}`,
      other: (name: string, when: string) => `Picked up by ${name} · ${when}`,
    },
    unheld: 'Whoever picked it up can no longer review',
    published: (date: string) => `First published on ${date}`,
    archived: (date: string) => `Archived on ${date}`,
    next: {
      draft: 'It can be submitted for review when all three languages are complete.',
      fix: 'Make the changes, then submit it again.',
      offline: 'It is off the site until it is submitted and approved again.',
      waiting: 'A reviewer picks it up next. Any edit sends it back to draft.',
      locked: 'It is locked until the reviewer approves, rejects or withdraws it.',
      unheld: 'It stays locked until another reviewer picks it up.',
      verdict: 'Approve it to publish, or reject it with a comment.',
      live: 'Any change takes it offline until it is approved again.',
      restorable: (date: string) => `It can be restored until the end of ${date} (UTC).`,
      closed: (date: string) => `The last day to restore it was ${date}.`,
    },
  },
  ar: {
    saved: (when) => `آخر حفظ: ${when}`,
    submitted: {
      you: (when) => `أرسلته للمراجعة · ${when}`,
      other: (name, when) => `أُرسل من ${name} · ${when}`,
    },
    held: {
      you: (when) => `استلمته للمراجعة · ${when}`,
      other: (name, when) => `صار بعهدة ${name} · ${when}`,
    },
    unheld: 'لم يعد بإمكان من استلمه أن يراجع',
    published: (date) => `نُشر أول مرة في ${date}`,
    archived: (date) => `أُرشف في ${date}`,
    next: {
      draft: 'يمكن إرساله للمراجعة متى كانت اللغات الثلاث مكتملة.',
      fix: 'أجرِ التعديلات، ثم أرسله من جديد.',
      offline: 'لن يظهر في الموقع إلى أن يُرسَل ويُعتمد من جديد.',
      waiting: 'ينتظر أن يستلمه أحد المراجعين. أي تعديل يعيده مسودة.',
      locked: 'يبقى مقفلًا إلى أن يعتمده المراجع أو يرفضه أو يسحبه.',
      unheld: 'يبقى مقفلًا إلى أن يستلمه مراجع آخر.',
      verdict: 'اعتمده ليُنشر، أو ارفضه مع تعليق.',
      live: 'أي تعديل يوقف نشره إلى أن يُعتمد من جديد.',
      restorable: (date) => `يمكن استعادته حتى نهاية يوم ${date} بالتوقيت العالمي.`,
      closed: (date) => `كان آخر يوم لاستعادته ${date}.`,
    },
  },
  fr: {
    saved: (when) => `Dernier enregistrement : ${when}`,
    submitted: {
      you: (when) => `Soumis par vous · ${when}`,
      other: (name, when) => `Soumis par ${name} · ${when}`,
    },
    held: {
      you: (when) => `Pris en relecture par vous · ${when}`,
      other: (name, when) => `Pris en relecture par ${name} · ${when}`,
    },
    unheld: 'La personne qui l’a pris ne peut plus relire',
    published: (date) => `Première publication le ${date}`,
    archived: (date) => `Archivé le ${date}`,
    next: {
      draft: 'Il peut être soumis à relecture dès que les trois langues sont complètes.',
      fix: 'Apportez les modifications, puis soumettez-le de nouveau.',
      offline: 'Il reste hors ligne tant qu’il n’est pas soumis et approuvé de nouveau.',
      waiting: 'Il attend un relecteur. Toute modification le renvoie en brouillon.',
      locked: 'Il reste verrouillé jusqu’à son approbation, son refus ou son retrait.',
      unheld: 'Il reste verrouillé jusqu’à ce qu’un autre relecteur le prenne.',
      verdict: 'Approuvez-le pour le publier, ou refusez-le avec un commentaire.',
      live: 'Toute modification le met hors ligne jusqu’à une nouvelle approbation.',
      restorable: (date) => `Il peut être restauré jusqu’au ${date} inclus (UTC).`,
      closed: (date) => `Le dernier jour pour le restaurer était le ${date}.`,
    },
  },
})
