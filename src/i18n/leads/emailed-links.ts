import { wording } from '../wording.ts'

export const emailedLinkWording = wording({
  en: {
    unknown: {
      heading: 'This link does not work',
      text: 'Part of it may have been lost on the way, or the record that it belongs to has been erased.',
    },
    expired: {
      heading: 'This link has expired',
      text: 'Emailed links last 30 days. You can ask for the file again on its page.',
    },
    unavailable: {
      heading: 'This file cannot be downloaded',
      text: 'Its publisher has stopped offering it.',
    },
    ask: {
      heading: 'Withdraw your consent',
      text: 'When you downloaded this file, you agreed to the following. If you withdraw, we pass on nothing more and tell those who already have your details.',
    },
    withdrawn: {
      heading: 'Your consent is withdrawn',
      text: 'We pass on nothing more from this download, and those who already have your details are being told.',
    },
    nothingGiven: {
      heading: 'There is nothing to withdraw',
      text: 'You gave no consent with this download, so your details have gone to no mailing list and no sponsor.',
    },
    marketing: 'News and new guides from Founder Files by email',
    partners: (sponsor: string) => `Sharing your details with ${sponsor}`,
    anySponsor: 'the file’s sponsor',
    withdraw: 'Withdraw my consent',
    toFile: 'Go to the file',
    toListing: 'Browse all files',
  },
  ar: {
    unknown: { heading: 'هذا الرابط لا يعمل', text: 'ربما ضاع جزء منه في الطريق، أو مُحي السجل الذي يخصّه.' },
    expired: {
      heading: 'انتهت صلاحية هذا الرابط',
      text: 'تدوم الروابط المرسلة بالبريد 30 يومًا. يمكنك طلب الملف مجددًا من صفحته.',
    },
    unavailable: { heading: 'لا يمكن تنزيل هذا الملف', text: 'توقّف الناشر عن إتاحته.' },
    ask: {
      heading: 'اسحب موافقتك',
      text: 'وافقت عند تنزيل هذا الملف على ما يلي. إن سحبت موافقتك فلن نرسل شيئًا بعد الآن، وسنبلغ من وصلته بياناتك.',
    },
    withdrawn: {
      heading: 'سُحبت موافقتك',
      text: 'لن نرسل شيئًا آخر يخصّ هذا التنزيل، ويجري إبلاغ من وصلته بياناتك.',
    },
    nothingGiven: {
      heading: 'لا توجد موافقة لسحبها',
      text: 'لم تمنح أي موافقة عند هذا التنزيل، فلم تصل بياناتك إلى أي قائمة بريدية أو راعٍ.',
    },
    marketing: 'تلقّي أخبار «ملفات المؤسسين» وأدلتها الجديدة بالبريد الإلكتروني',
    partners: (sponsor) => `مشاركة بياناتك مع ${sponsor}`,
    anySponsor: 'راعي الملف',
    withdraw: 'اسحب موافقتي',
    toFile: 'انتقل إلى الملف',
    toListing: 'تصفّح كل الملفات',
  },
  fr: {
    unknown: {
      heading: 'Ce lien ne fonctionne pas',
      text: 'Il a peut-être été tronqué, ou les données auxquelles il se rapporte ont été effacées.',
    },
    expired: {
      heading: 'Ce lien a expiré',
      text: 'Les liens envoyés par e-mail durent 30 jours. Vous pouvez redemander le dossier sur sa page.',
    },
    unavailable: {
      heading: 'Ce dossier ne peut pas être téléchargé',
      text: 'Son éditeur ne le propose plus.',
    },
    ask: {
      heading: 'Retirer votre consentement',
      text: 'En téléchargeant ce dossier, vous avez accepté ce qui suit. Si vous retirez votre consentement, nous ne transmettons plus rien et prévenons ceux qui ont déjà vos coordonnées.',
    },
    withdrawn: {
      heading: 'Votre consentement est retiré',
      text: 'Nous ne transmettons plus rien pour ce téléchargement, et prévenons ceux qui ont déjà vos coordonnées.',
    },
    nothingGiven: {
      heading: 'Il n’y a rien à retirer',
      text: 'Vous n’avez donné aucun consentement pour ce téléchargement\u00a0: vos coordonnées ne sont allées à aucune liste ni à aucun sponsor.',
    },
    marketing: 'Recevoir par e-mail les actualités et les nouveaux guides de Founder Files',
    partners: (sponsor) => `Transmettre vos coordonnées à ${sponsor}`,
    anySponsor: 'son sponsor',
    withdraw: 'Retirer mon consentement',
    toFile: 'Voir le dossier',
    toListing: 'Parcourir tous les dossiers',
  },
})
