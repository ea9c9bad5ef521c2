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
      text: 'With your downloads, you agreed to the following. If you withdraw, we pass on nothing more and tell those who already have your details.',
    },
    withdrawn: {
      heading: 'Your consent is withdrawn',
      text: 'We pass on nothing more from your downloads so far, and those who already have your details are being told.',
    },
    nothingGiven: {
      heading: 'There is nothing to withdraw',
      text: 'You gave no consent with your downloads, so your details have gone to no mailing list and no sponsor.',
    },
    confirm: {
      heading: 'Confirm your address',
      text: 'Press the button to confirm that this address is yours, with any consent that is listed below.',
    },
    confirmed: { heading: 'Your address is confirmed', text: 'Thank you. There is nothing more to do.' },
    confirmNow: 'Confirm my address',
    toOwnPage: 'See all your data and choices',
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
      text: 'وافقت عند تنزيلاتك على ما يلي. إن سحبت موافقتك فلن نرسل شيئًا بعد الآن، وسنبلغ من وصلته بياناتك.',
    },
    withdrawn: {
      heading: 'سُحبت موافقتك',
      text: 'لن نرسل شيئًا آخر يخصّ تنزيلاتك السابقة، ويجري إبلاغ من وصلته بياناتك.',
    },
    nothingGiven: {
      heading: 'لا توجد موافقة لسحبها',
      text: 'لم تمنح أي موافقة عند تنزيلاتك، فلم تصل بياناتك إلى أي قائمة بريدية أو راعٍ.',
    },
    confirm: {
      heading: 'أكّد عنوانك',
      text: 'اضغط الزر لتأكيد أن هذا العنوان لك، مع ما قد يرد أدناه من موافقات.',
    },
    confirmed: { heading: 'تم تأكيد عنوانك', text: 'شكرًا لك. لا يلزمك فعل شيء آخر.' },
    confirmNow: 'أكّد عنواني',
    toOwnPage: 'اطّلع على كل بياناتك وخياراتك',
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
      text: 'Lors de vos téléchargements, vous avez accepté ce qui suit. Si vous retirez votre consentement, nous ne transmettons plus rien et prévenons ceux qui ont déjà vos coordonnées.',
    },
    withdrawn: {
      heading: 'Votre consentement est retiré',
      text: 'Nous ne transmettons plus rien pour vos téléchargements passés, et prévenons ceux qui ont déjà vos coordonnées.',
    },
    nothingGiven: {
      heading: 'Il n’y a rien à retirer',
      text: 'Vous n’avez donné aucun consentement lors de vos téléchargements\u00a0: vos coordonnées ne sont allées à aucune liste ni à aucun sponsor.',
    },
    confirm: {
      heading: 'Confirmer votre adresse',
      text: 'Appuyez sur le bouton pour confirmer que cette adresse est la vôtre, ainsi que tout consentement indiqué ci-dessous.',
    },
    confirmed: { heading: 'Votre adresse est confirmée', text: 'Merci. Vous n’avez rien d’autre à faire.' },
    confirmNow: 'Confirmer mon adresse',
    toOwnPage: 'Voir toutes vos données et vos choix',
    withdraw: 'Retirer mon consentement',
    toFile: 'Voir le dossier',
    toListing: 'Parcourir tous les dossiers',
  },
})
