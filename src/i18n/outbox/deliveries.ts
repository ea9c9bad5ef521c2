import { plural } from '../format.ts'
import { wording } from '../wording.ts'

export const deliveriesWording = wording({
  en: {
    title: 'Deliveries',
    intro:
      'Emails and handoffs that are waiting or have failed. Passing faults are retried by themselves for five days.',
    filters: { all: 'All', failed: 'Failed', waiting: 'Waiting' },
    filterLabel: 'Filter by state',
    oneFile: 'Showing one file’s deliveries.',
    everyFile: 'Show all files',
    columns: { what: 'Delivery', state: 'State', since: 'Queued' },
    states: {
      failed: 'Failed',
      running: 'Sending',
      retrying: 'Will retry',
      waiting: 'Waiting',
      noCrm: 'Waiting for a CRM',
      downloadsOff: 'Waiting: downloads are off',
    },
    attempts: (count: number) => plural('en', count, { one: '# attempt', other: '# attempts' }),
    next: 'Next try:',
    noCrm: {
      title: 'No CRM is configured',
      text: (count: number) =>
        `Leads who gave marketing consent wait here (${plural('en', count, { other: '#' })} now), and are sent once CRM_WEBHOOK_URL and CRM_WEBHOOK_SECRET are set.`,
    },
    empty: {
      title: 'Nothing here',
      text: 'A delivery shows here only while it waits, or after it has failed.',
    },
    retry: 'Retry',
    retryAll: 'Retry all waiting now',
    giveUp: 'Give up',
    giveUpTitle: 'Give up this delivery?',
    giveUpText: 'It will never be sent. If it is a lead’s email, it stops blocking the file’s archive.',
    reason: 'Reason',
    reasonHint: 'Recorded with your name. Email addresses are left out.',
    done: { retry: 'Queued to be sent again.', 'give-up': 'The delivery was given up.' },
    notIdle: 'This delivery is being sent or has already finished. Reload the page to see its state.',
  },
  ar: {
    title: 'عمليات التسليم',
    intro: 'الرسائل والإحالات التي تنتظر أو أخفقت. تُعاد المحاولة تلقائيًا طوال خمسة أيام عند الأعطال العابرة.',
    filters: { all: 'الكل', failed: 'أخفقت', waiting: 'تنتظر' },
    filterLabel: 'تصفية بحسب الحالة',
    oneFile: 'تُعرض عمليات تسليم ملف واحد.',
    everyFile: 'اعرض كل الملفات',
    columns: { what: 'التسليم', state: 'الحالة', since: 'وقت الإدراج' },
    states: {
      failed: 'أخفق',
      running: 'جارٍ الإرسال',
      retrying: 'ستُعاد المحاولة',
      waiting: 'قيد الانتظار',
      noCrm: 'بانتظار نظام إدارة العملاء',
      downloadsOff: 'ينتظر: التنزيل متوقف',
    },
    attempts: (count) =>
      plural('ar', count, { one: 'محاولة واحدة', two: 'محاولتان', few: '# محاولات', other: '# محاولة' }),
    next: 'المحاولة التالية:',
    noCrm: {
      title: 'لم يُضبط نظام لإدارة العملاء (CRM)',
      text: (count) =>
        `ينتظر هنا من وافقوا على التسويق (عددهم الآن ${plural('ar', count, { other: '#' })})، ويُحالون حين يُضبط CRM_WEBHOOK_URL و CRM_WEBHOOK_SECRET.`,
    },
    empty: { title: 'لا شيء هنا', text: 'لا يظهر التسليم هنا إلا وهو ينتظر أو بعد إخفاقه.' },
    retry: 'أعد المحاولة',
    retryAll: 'أعد محاولة كل ما ينتظر الآن',
    giveUp: 'أوقف',
    giveUpTitle: 'هل توقف هذا التسليم نهائيًا؟',
    giveUpText: 'لن يُرسَل أبدًا. وإن كان رسالة إلى عميل محتمل فلن يعود مانعًا لأرشفة الملف.',
    reason: 'السبب',
    reasonHint: 'يُدوَّن مع اسمك، وتُحذف منه عناوين البريد.',
    done: { retry: 'أُدرج للإرسال من جديد.', 'give-up': 'أُوقف التسليم.' },
    notIdle: 'هذا التسليم قيد الإرسال أو انتهى بالفعل. أعد تحميل الصفحة لترى حالته.',
  },
  fr: {
    title: 'Envois',
    intro:
      'Les e-mails et transmissions en attente ou en échec. Après une panne passagère, les tentatives se poursuivent pendant cinq jours.',
    filters: { all: 'Tous', failed: 'En échec', waiting: 'En attente' },
    filterLabel: 'Filtrer par état',
    oneFile: 'Seuls les envois d’un dossier sont affichés.',
    everyFile: 'Afficher tous les dossiers',
    columns: { what: 'Envoi', state: 'État', since: 'Mis en file' },
    states: {
      failed: 'Échec',
      running: 'En cours',
      retrying: 'Nouvel essai prévu',
      waiting: 'En attente',
      noCrm: 'En attente d’un CRM',
      downloadsOff: 'En attente\u00a0: téléchargement désactivé',
    },
    attempts: (count) => plural('fr', count, { one: '# tentative', other: '# tentatives' }),
    next: 'Prochain essai\u00a0:',
    noCrm: {
      title: 'Aucun CRM n’est configuré',
      text: (count) =>
        `Les contacts qui ont accepté le marketing attendent ici (${plural('fr', count, { other: '#' })} actuellement) et partiront dès que CRM_WEBHOOK_URL et CRM_WEBHOOK_SECRET seront définis.`,
    },
    empty: { title: 'Rien à signaler', text: 'Un envoi n’apparaît ici que s’il attend ou s’il a échoué.' },
    retry: 'Réessayer',
    retryAll: 'Relancer tout ce qui attend',
    giveUp: 'Abandonner',
    giveUpTitle: 'Abandonner cet envoi\u00a0?',
    giveUpText:
      'Il ne partira jamais. S’il s’agit de l’e-mail d’un contact, il ne bloquera plus l’archivage du dossier.',
    reason: 'Motif',
    reasonHint: 'Consigné avec votre nom, sans les adresses e-mail.',
    done: { retry: 'L’envoi est remis en file.', 'give-up': 'L’envoi est abandonné.' },
    notIdle: 'Cet envoi est en cours ou déjà terminé. Rechargez la page pour voir son état.',
  },
})
