import type { Action } from '../../domain/workflow/actions.ts'
import { wording } from '../wording.ts'

type Day = string | null
type Sentence = (name: string) => string

const en = {
  title: 'History',
  pastTheEnd: 'History does not go back this far',
  undo: 'Undo',
  undone: 'The earlier value is back.',
  notUndoable: 'This entry of History cannot be undone.',
  takesOffline: 'Undo is an edit: the public page goes offline until the file is approved again.',
  withdrawsTitle: 'Send this file back to draft?',
  withdraws: 'Undo is an edit: the file leaves review and must be submitted again.',

  // The sentences become HTML: names and fields arrive as markup.
  steps: {
    create: (name: string) => `${name} created the file.`,
    duplicate: (name: string) => `${name} created the file by duplicating another.`,
    'submit-for-review': (name: string) => `${name} submitted it for review.`,
    pickup: (name: string) => `${name} picked it up for review.`,
    takeOver: (name: string) => `${name} took over the review.`,
    approve: (name: string) => `${name} approved and published it.`,
    reject: (name: string) => `${name} rejected it.`,
    withdraw: (name: string) => `${name} withdrew it from review.`,
    revise: (name: string) => `${name} took it offline to revise it.`,
    archive: (name: string) => `${name} archived it.`,
    restore: (name: string) => `${name} restored it from the archive.`,
    takenOffline: (name: string) => `An edit by ${name} took it offline.`,
    backToDraft: (name: string) => `An edit by ${name} sent it back to draft.`,
    other: (name: string) => `${name} changed its status.`,
  } satisfies Record<Action, Sentence> & Record<string, Sentence>,
  fields: {
    changed: (name: string, field: string) => `${name} changed ${field}.`,
    set: (name: string, field: string) => `${name} filled in ${field}.`,
    cleared: (name: string, field: string) => `${name} cleared ${field}.`,
    uploaded: (name: string, field: string) => `${name} uploaded a new ${field}.`,
  },
  bannerDismissed: (name: string) => `${name} closed the reviewer’s comment.`,
  translationConfirmed: (name: string, field: string) =>
    `${name} confirmed that ${field} still matches the English.`,
  leadsExported: (name: string, from: Day, to: Day) =>
    `${name} exported ${from || to ? 'the' : 'all'} leads${from ? ` from ${from}` : ''}${to ? ` up to ${to}` : ''}.`,
  emailGivenUp: (name: string) => `${name} gave up sending a lead’s email.`,
  deliveryGivenUp: (name: string) => `${name} gave up a delivery.`,
}

export const historyWording = wording({
  en,
  // Arabic verbs agree with their subject, whose gender is unknown, so these sentences are in the passive.
  ar: {
    title: 'السجل',
    pastTheEnd: 'لا يمتد السجل إلى هذه الصفحة',
    undo: 'تراجع',
    undone: 'عادت القيمة السابقة.',
    notUndoable: 'لا يمكن التراجع عن هذا البند من السجل.',
    takesOffline: 'التراجع تعديل كغيره: تتوقف الصفحة العامة إلى أن يُعتمد الملف من جديد.',
    withdrawsTitle: 'هل تريد إعادة الملف مسودة؟',
    withdraws: 'التراجع تعديل كغيره: يخرج الملف من المراجعة ويلزم إرساله من جديد.',
    steps: {
      create: (name) => `أُنشئ الملف بواسطة ${name}.`,
      duplicate: (name) => `أُنشئ الملف نسخةً من ملف آخر بواسطة ${name}.`,
      'submit-for-review': (name) => `أُرسل للمراجعة بواسطة ${name}.`,
      pickup: (name) => `صارت مراجعته بعهدة ${name}.`,
      takeOver: (name) => `انتقلت مراجعته إلى ${name}.`,
      approve: (name) => `اعتُمد ونُشر بواسطة ${name}.`,
      reject: (name) => `رُفض بواسطة ${name}.`,
      withdraw: (name) => `سُحب من المراجعة بواسطة ${name}.`,
      revise: (name) => `أُوقف نشره للتنقيح بواسطة ${name}.`,
      archive: (name) => `أُرشف بواسطة ${name}.`,
      restore: (name) => `استُعيد من الأرشيف بواسطة ${name}.`,
      takenOffline: (name) => `توقف نشره بعد تعديل من ${name}.`,
      backToDraft: (name) => `عاد مسودة بعد تعديل من ${name}.`,
      other: (name) => `غُيّرت حالته بواسطة ${name}.`,
    },
    fields: {
      changed: (name, field) => `عُدّل حقل ${field} بواسطة ${name}.`,
      set: (name, field) => `مُلئ حقل ${field} بواسطة ${name}.`,
      cleared: (name, field) => `أُفرغ حقل ${field} بواسطة ${name}.`,
      uploaded: (name, field) => `رُفع إصدار جديد من ${field} بواسطة ${name}.`,
    },
    bannerDismissed: (name) => `أُغلق تعليق المراجع بواسطة ${name}.`,
    translationConfirmed: (name, field) => `أُكّدت مطابقة ${field} للأصل الإنجليزي بواسطة ${name}.`,
    leadsExported: (name, from, to) =>
      `صُدّرت قائمة العملاء المحتملين${from ? ` من ${from}` : ''}${to ? ` حتى ${to}` : ''} بواسطة ${name}.`,
    emailGivenUp: (name) => `أُوقفت محاولات إرسال رسالة إلى عميل محتمل بواسطة ${name}.`,
    deliveryGivenUp: (name) => `أُوقفت محاولات إحدى عمليات التسليم بواسطة ${name}.`,
  },
  fr: {
    title: 'Historique',
    pastTheEnd: 'L’historique ne remonte pas si loin',
    undo: 'Rétablir',
    undone: 'La valeur précédente est rétablie.',
    notUndoable: 'Cette entrée de l’historique ne peut pas être annulée.',
    takesOffline:
      'Rétablir une valeur est une modification : la page publique reste hors ligne jusqu’à une nouvelle approbation.',
    withdrawsTitle: 'Renvoyer ce dossier en brouillon ?',
    withdraws:
      'Rétablir une valeur est une modification : le dossier quitte la relecture et devra être soumis de nouveau.',
    steps: {
      create: (name) => `${name} a créé le dossier.`,
      duplicate: (name) => `${name} a créé le dossier en dupliquant un autre.`,
      'submit-for-review': (name) => `${name} l’a soumis à relecture.`,
      pickup: (name) => `${name} l’a pris en relecture.`,
      takeOver: (name) => `${name} a repris la relecture.`,
      approve: (name) => `${name} l’a approuvé et publié.`,
      reject: (name) => `${name} l’a refusé.`,
      withdraw: (name) => `${name} l’a retiré de la relecture.`,
      revise: (name) => `${name} l’a mis hors ligne pour le réviser.`,
      archive: (name) => `${name} l’a archivé.`,
      restore: (name) => `${name} l’a restauré depuis les archives.`,
      takenOffline: (name) => `Une modification faite par ${name} l’a mis hors ligne.`,
      backToDraft: (name) => `Une modification faite par ${name} l’a renvoyé en brouillon.`,
      other: (name) => `${name} a changé son statut.`,
    },
    fields: {
      changed: (name, field) => `${name} a modifié le champ ${field}.`,
      set: (name, field) => `${name} a renseigné le champ ${field}.`,
      cleared: (name, field) => `${name} a vidé le champ ${field}.`,
      uploaded: (name, field) => `${name} a déposé une nouvelle version : ${field}.`,
    },
    bannerDismissed: (name) => `${name} a fermé le commentaire de relecture.`,
    translationConfirmed: (name, field) =>
      `${name} a confirmé que le champ ${field} correspond toujours à l’anglais.`,
    leadsExported: (name, from, to) =>
      `${name} a exporté ${from || to ? 'les' : 'tous les'} contacts${from ? ` depuis le ${from}` : ''}${to ? ` jusqu’au ${to}` : ''}.`,
    emailGivenUp: (name) => `${name} a abandonné l’envoi d’un e-mail à un contact.`,
    deliveryGivenUp: (name) => `${name} a abandonné un envoi.`,
  },
})
