import { wording } from '../wording.ts'

export const blobRefusals = wording({
  en: {
    LINK_EXPIRED: {
      heading: 'This link has expired',
      message:
        'A download link works for one hour. Use the link in your email, or download the file again from its page.',
    },
    FORBIDDEN: {
      heading: 'This link does not work',
      message: 'It may have been copied only in part. Download the file from its page.',
    },
    NOT_FOUND: {
      heading: 'This download is no longer here',
      message: 'The file has been moved or replaced. Download it again from its page.',
    },
  },
  ar: {
    LINK_EXPIRED: {
      heading: 'انتهت صلاحية هذا الرابط',
      message:
        'يعمل رابط التنزيل ساعة واحدة. استخدم الرابط الذي وصلك بالبريد، أو نزّل الملف من صفحته من جديد.',
    },
    FORBIDDEN: { heading: 'هذا الرابط لا يعمل', message: 'ربما نُسخ جزء منه فقط. نزّل الملف من صفحته.' },
    NOT_FOUND: {
      heading: 'لم يعد هذا التنزيل متاحًا هنا',
      message: 'نُقل الملف أو استُبدل. نزّله من صفحته من جديد.',
    },
  },
  fr: {
    LINK_EXPIRED: {
      heading: 'Ce lien a expiré',
      message:
        'Un lien de téléchargement dure une heure. Utilisez celui de votre e-mail, ou téléchargez de nouveau le dossier depuis sa page.',
    },
    FORBIDDEN: {
      heading: 'Ce lien ne fonctionne pas',
      message: 'Il n’a peut-être été copié qu’en partie. Téléchargez le dossier depuis sa page.',
    },
    NOT_FOUND: {
      heading: 'Ce téléchargement n’est plus ici',
      message: 'Le fichier a été déplacé ou remplacé. Téléchargez-le de nouveau depuis sa page.',
    },
  },
})
