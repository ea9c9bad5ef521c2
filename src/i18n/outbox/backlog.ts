import type { Lang } from '../../domain/lang.ts'
import type { Backlog } from '../../domain/outbox/backlog.ts'
import { formatNumber, plural } from '../format.ts'
import { wording } from '../wording.ts'
import { jobKindNames } from './job-kinds.ts'

export const backlogWording = wording({
  en: {
    title: (count: number) =>
      plural('en', count, { one: '# delivery is held up', other: '# deliveries are held up' }),
    since: (time: string) => `Waiting since ${time}.`,
    line: (name: string, count: string, cause: string) => `${name} (${count}): ${cause}`,
    causes: {
      mailDown: 'the mail server does not answer.',
      mailRefused: 'the mail server refuses the messages.',
      webhookOff: 'the receiver asked us to stop, so its webhook is off.',
      receiverRefused: 'the receiver answers with an error.',
      receiverDown: 'the receiver does not answer.',
      storage: 'the file storage has a fault.',
      crash: 'the server stopped in the middle of this work.',
      other: 'the last attempt ended with an error.',
      notTried: 'still in the queue, with no error so far.',
    },
    open: 'Open Deliveries',
    tell: 'An Editorial Lead or a Super Admin can deal with this.',
    subject: 'Deliveries are held up',
    kept: 'Nothing is lost. Deliveries shows each error, and lets you retry once the cause is mended.',
    once: 'This is the only email about this outage. The dashboard shows it until it is over.',
  },
  ar: {
    title: (count) => `عمليات تسليم متعطلة: ${formatNumber('ar', count)}`,
    since: (time) => `تنتظر منذ ${time}.`,
    line: (name, count, cause) => `${name} (${count}): ${cause}`,
    causes: {
      mailDown: 'خادم البريد لا يستجيب.',
      mailRefused: 'خادم البريد يرفض الرسائل.',
      webhookOff: 'طلبت الجهة المستقبِلة التوقف، فأُوقف الإرسال إليها.',
      receiverRefused: 'الجهة المستقبِلة تردّ بخطأ.',
      receiverDown: 'الجهة المستقبِلة لا تستجيب.',
      storage: 'في مخزن الملفات عطل.',
      crash: 'توقف الخادم في أثناء هذا العمل.',
      other: 'انتهت المحاولة الأخيرة بخطأ.',
      notTried: 'ما زالت في قائمة الانتظار، ولا خطأ حتى الآن.',
    },
    open: 'افتح عمليات التسليم',
    tell: 'يستطيع رئيس التحرير أو مدير النظام معالجة ذلك.',
    subject: 'عمليات التسليم متعطلة',
    kept: 'لم يضِع شيء. تعرض صفحة عمليات التسليم كل خطأ، وتتيح إعادة المحاولة بعد إصلاح السبب.',
    once: 'هذه هي الرسالة الوحيدة عن هذا العطل. تعرضه لوحة المتابعة إلى أن ينتهي.',
  },
  fr: {
    title: (count) => plural('fr', count, { one: '# envoi est bloqué', other: '# envois sont bloqués' }),
    since: (time) => `En attente depuis le ${time}.`,
    line: (name, count, cause) => `${name} (${count})\u00a0: ${cause}`,
    causes: {
      mailDown: 'le serveur de messagerie ne répond pas.',
      mailRefused: 'le serveur de messagerie refuse les messages.',
      webhookOff: 'le destinataire a demandé l’arrêt des envois, et son webhook est désactivé.',
      receiverRefused: 'le destinataire répond par une erreur.',
      receiverDown: 'le destinataire ne répond pas.',
      storage: 'le stockage des fichiers est en panne.',
      crash: 'le serveur s’est arrêté pendant ce travail.',
      other: 'la dernière tentative a échoué.',
      notTried: 'toujours dans la file, sans erreur pour l’instant.',
    },
    open: 'Ouvrir les envois',
    tell: 'Un responsable éditorial ou un super-administrateur peut s’en occuper.',
    subject: 'Des envois sont bloqués',
    kept: 'Rien n’est perdu. La page Envois montre chaque erreur et permet de réessayer une fois la cause corrigée.',
    once: 'C’est le seul e-mail au sujet de cette panne. Le tableau de bord l’affiche jusqu’à ce qu’elle soit terminée.',
  },
})

/** One kind of delivery, how many, and why, as a sentence. */
export function backlogLine(lang: Lang, { kind, count, cause }: Backlog['kinds'][number]): string {
  const t = backlogWording[lang]
  return t.line(jobKindNames[lang][kind], formatNumber(lang, count), t.causes[cause])
}
