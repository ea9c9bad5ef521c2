import { wording } from '../wording.ts'

export const mailWording = wording({
  en: {
    title: 'Mail folder',
    intro:
      'Until SMTP_URL is set, mail is kept here and sent to nobody. It includes invitation and reset links.',
    smtpSet: 'A mail server is configured, so new mail does not come here.',
    subject: 'Subject',
    to: 'To',
    from: 'From',
    date: 'Date',
    attachments: 'Attachments',
    empty: {
      title: 'No mail yet',
      text: 'Download a gated file or invite a colleague, and the email shows here.',
    },
  },
  ar: {
    title: 'مجلد البريد',
    intro: 'إلى أن يُضبط SMTP_URL يُحفظ البريد هنا ولا يُرسَل إلى أحد، بما فيه روابط الدعوة وإعادة التعيين.',
    smtpSet: 'ضُبط خادم للبريد، فلا تصل الرسائل الجديدة إلى هنا.',
    subject: 'الموضوع',
    to: 'إلى',
    from: 'من',
    date: 'التاريخ',
    attachments: 'المرفقات',
    empty: { title: 'لا رسائل بعد', text: 'نزّل ملفًا يتطلب الموافقة أو ادعُ زميلًا لتظهر الرسالة هنا.' },
  },
  fr: {
    title: 'Courrier local',
    intro:
      'Tant que SMTP_URL n’est pas défini, les e-mails restent ici et ne partent pas, liens d’invitation et de réinitialisation compris.',
    smtpSet: 'Un serveur de messagerie est configuré\u00a0: les nouveaux e-mails n’arrivent pas ici.',
    subject: 'Objet',
    to: 'À',
    from: 'De',
    date: 'Date',
    attachments: 'Pièces jointes',
    empty: {
      title: 'Aucun e-mail pour l’instant',
      text: 'Téléchargez un dossier soumis à consentement ou invitez un collègue, et l’e-mail apparaîtra ici.',
    },
  },
})
