import { plural } from '../format.ts'
import { wording } from '../wording.ts'

export const dashboardWording = wording({
  en: {
    title: 'Dashboard',
    intro: 'What needs you today.',
    newFile: 'New file',
    seeAll: 'See all',
    published: 'Published files',
    leads: 'Leads in 30 days',
    failedDeliveries: 'Failed deliveries',
    brokenLinks: 'Broken links',
    waitingForReview: {
      title: 'Waiting for my review',
      none: 'Nothing is waiting for you.',
      by: 'Submitted by',
    },
    approvedForLater: {
      title: 'Approved for later',
      by: 'Approved by',
      when: (time: string) => `for ${time}`,
      waits: 'Scheduled',
      failed: 'Not published',
    },
    sentBack: { title: 'Sent back to me', none: 'Nothing has been sent back.', by: 'Sent back by' },
    offline: {
      title: 'Once live, now offline',
      none: 'No published file has gone offline.',
      by: 'Taken offline by',
    },
    contracts: { title: 'Contracts ending within 30 days', none: 'No contract is about to end.' },
    firstFile: {
      title: 'No files yet',
      text: 'Write a guide in three languages, and a reviewer can publish it.',
    },
    insights: 'Insights',
    lowDisk: {
      title: 'The server is running out of disk space',
      text: (free: string, size: string) =>
        `Only ${free} of ${size} is free. When it is full, uploads and saves can fail. Tell whoever runs the server.`,
    },
    erasure: {
      title: (count: number) =>
        plural('en', count, { one: '# open request for erasure', other: '# open requests for erasure' }),
      due: (date: string) => `The next deadline is ${date}.`,
      late: (date: string) => `The deadline of ${date} has passed.`,
      link: 'Open Leads',
    },
    controller: {
      title: 'The data controller is not set',
      text: (fields: string) =>
        `Visitors must be told who is responsible for their data. Still blank: ${fields}.`,
      link: 'Open the Site settings',
    },
  },
  ar: {
    title: 'لوحة المتابعة',
    intro: 'ما يحتاج إلى انتباهك اليوم.',
    newFile: 'ملف جديد',
    seeAll: 'عرض الكل',
    published: 'الملفات المنشورة',
    leads: 'العملاء المحتملون في 30 يومًا',
    failedDeliveries: 'عمليات تسليم فاشلة',
    brokenLinks: 'روابط معطلة',
    waitingForReview: { title: 'بانتظار مراجعتي', none: 'لا شيء ينتظرك.', by: 'أرسله' },
    approvedForLater: {
      title: 'معتمدة لموعد لاحق',
      by: 'اعتُمد بواسطة',
      when: (time) => `لموعد ${time}`,
      waits: 'مجدول',
      failed: 'لم يُنشر',
    },
    sentBack: { title: 'أُعيدت إليّ', none: 'لم يُعَد إليك شيء.', by: 'أعاده' },
    offline: {
      title: 'كانت منشورة وهي الآن خارج الموقع',
      none: 'لم يخرج أي ملف منشور من الموقع.',
      by: 'أزاله',
    },
    contracts: { title: 'عقود تنتهي خلال 30 يومًا', none: 'لا عقد يوشك على الانتهاء.' },
    firstFile: { title: 'لا ملفات بعد', text: 'اكتب دليلًا بثلاث لغات ليتمكن أحد المراجعين من نشره.' },
    insights: 'الإحصاءات',
    lowDisk: {
      title: 'مساحة القرص على الخادم توشك على النفاد',
      text: (free, size) =>
        `لم يبقَ سوى ${free} من ${size}. إذا امتلأ القرص فقد يفشل الرفع والحفظ. أبلغ المسؤول عن الخادم.`,
    },
    erasure: {
      title: (count) =>
        plural('ar', count, {
          one: 'طلب محو مفتوح',
          two: 'طلبا محو مفتوحان',
          few: '# طلبات محو مفتوحة',
          other: '# طلب محو مفتوح',
        }),
      due: (date) => `أقرب موعد نهائي هو ${date}.`,
      late: (date) => `انقضى الموعد النهائي في ${date}.`,
      link: 'افتح صفحة العملاء المحتملين',
    },
    controller: {
      title: 'لم يُحدَّد المتحكم في البيانات',
      text: (fields) => `يجب أن يعرف الزوار من المسؤول عن بياناتهم. ما زال فارغًا: ${fields}.`,
      link: 'افتح إعدادات الموقع',
    },
  },
  fr: {
    title: 'Tableau de bord',
    intro: 'Ce qui vous attend aujourd’hui.',
    newFile: 'Nouveau dossier',
    seeAll: 'Tout voir',
    published: 'Dossiers publiés',
    leads: 'Contacts sur 30 jours',
    failedDeliveries: 'Envois en échec',
    brokenLinks: 'Liens rompus',
    waitingForReview: { title: 'En attente de ma relecture', none: 'Rien ne vous attend.', by: 'Soumis par' },
    approvedForLater: {
      title: 'Approuvés pour plus tard',
      by: 'Approuvé par',
      when: (time) => `pour le ${time}`,
      waits: 'Programmé',
      failed: 'Non publié',
    },
    sentBack: { title: 'Mes dossiers à reprendre', none: 'Rien ne vous a été renvoyé.', by: 'Renvoyé par' },
    offline: {
      title: 'Déjà publiés, maintenant hors ligne',
      none: 'Aucun dossier publié n’est passé hors ligne.',
      by: 'Mis hors ligne par',
    },
    contracts: { title: 'Contrats expirant sous 30 jours', none: 'Aucun contrat n’arrive à échéance.' },
    firstFile: {
      title: 'Aucun dossier pour l’instant',
      text: 'Rédigez un guide en trois langues, qu’un relecteur pourra publier.',
    },
    insights: 'Statistiques',
    lowDisk: {
      title: 'Le serveur va manquer d’espace disque',
      text: (free, size) =>
        `Il ne reste que ${free} sur ${size}. Une fois le disque plein, les imports et les enregistrements peuvent échouer. Prévenez la personne qui gère le serveur.`,
    },
    erasure: {
      title: (count) =>
        plural('fr', count, {
          one: '# demande d’effacement en attente',
          other: '# demandes d’effacement en attente',
        }),
      due: (date) => `La prochaine échéance est le ${date}.`,
      late: (date) => `L’échéance du ${date} est dépassée.`,
      link: 'Ouvrir les contacts',
    },
    controller: {
      title: 'Le responsable du traitement n’est pas renseigné',
      text: (fields) => `Les visiteurs doivent savoir qui répond de leurs données. Il manque : ${fields}.`,
      link: 'Ouvrir les réglages du site',
    },
  },
})
