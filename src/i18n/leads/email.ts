import { wording } from '../wording.ts'

export const leadEmailWording = wording({
  en: {
    subject: (title: string) => `Your file: ${title}`,
    attached: 'Thank you for your interest. The PDF is attached, and you can also download it below.',
    linked: 'Thank you for your interest. You can download the PDF below.',
    download: 'Download the PDF',
    goodUntil: (date: string) => `The link works for 30 days, until ${date}.`,
    why: 'You are getting this email because this address was entered on our site. If that was not you, withdraw consent below.',
    withdraw: 'Withdraw your consent',
    ownPage: 'See or erase your data',
    confirm: 'Confirm your address',
    confirmOptional:
      'Is this your address? Confirming is optional. It shows us that the request came from you.',
    confirmRequired: 'We act on your consent only once you have confirmed this address. You have 30 days.',
  },
  ar: {
    subject: (title) => `ملفك: ${title}`,
    attached: 'شكرًا لاهتمامك. تجد الملف مرفقًا بهذه الرسالة، ويمكنك أيضًا تنزيله من الرابط أدناه.',
    linked: 'شكرًا لاهتمامك. يمكنك تنزيل الملف من الرابط أدناه.',
    download: 'نزّل الملف',
    goodUntil: (date) => `يعمل الرابط 30 يومًا، حتى ${date}.`,
    why: 'وصلتك هذه الرسالة لأن هذا العنوان أُدخل في موقعنا. إن لم تكن أنت من أدخله، فاسحب الموافقة من الرابط أدناه.',
    withdraw: 'اسحب موافقتك',
    ownPage: 'اطّلع على بياناتك أو اطلب محوها',
    confirm: 'أكّد عنوانك',
    confirmOptional: 'هل هذا عنوانك؟ التأكيد اختياري، وبه نعرف أن الطلب جاء منك.',
    confirmRequired: 'لا نعمل بموافقتك إلا بعد أن تؤكد هذا العنوان. أمامك 30 يومًا.',
  },
  fr: {
    subject: (title) => `Votre dossier\u00a0: ${title}`,
    attached:
      'Merci de votre intérêt. Le PDF est en pièce jointe, et vous pouvez aussi le télécharger ci-dessous.',
    linked: 'Merci de votre intérêt. Vous pouvez télécharger le PDF ci-dessous.',
    download: 'Télécharger le PDF',
    goodUntil: (date) => `Le lien est valable 30 jours, jusqu’au ${date}.`,
    why: 'Vous recevez cet e-mail parce que cette adresse a été saisie sur notre site. Si ce n’était pas vous, retirez le consentement ci-dessous.',
    withdraw: 'Retirer votre consentement',
    ownPage: 'Voir ou effacer vos données',
    confirm: 'Confirmer votre adresse',
    confirmOptional:
      'Cette adresse est bien la vôtre\u00a0? La confirmer est facultatif, et nous montre que la demande vient de vous.',
    confirmRequired:
      'Votre consentement ne prend effet qu’une fois cette adresse confirmée. Vous avez 30 jours.',
  },
})
