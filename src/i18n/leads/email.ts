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
  },
  ar: {
    subject: (title) => `ملفك: ${title}`,
    attached: 'شكرًا لاهتمامك. تجد الملف مرفقًا بهذه الرسالة، ويمكنك أيضًا تنزيله من الرابط أدناه.',
    linked: 'شكرًا لاهتمامك. يمكنك تنزيل الملف من الرابط أدناه.',
    download: 'نزّل الملف',
    goodUntil: (date) => `يعمل الرابط 30 يومًا، حتى ${date}.`,
    why: 'وصلتك هذه الرسالة لأن هذا العنوان أُدخل في موقعنا. إن لم تكن أنت من أدخله، فاسحب الموافقة من الرابط أدناه.',
    withdraw: 'اسحب موافقتك',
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
  },
})
