import { wording } from '../wording.ts'

/** Each lead records this. Raise it whenever `marketing`, `partners` or `privacy` changes in any language. */
export const consentVersion = '1'

export const consentWording = wording({
  en: {
    heading: 'Get this file',
    intro: 'The download starts at once, and a copy follows by email.',
    email: 'Email address',
    role: 'Your role',
    country: 'Country',
    choose: 'Choose…',
    choices: 'Optional: you get the file either way',
    marketing: 'Send me news and new guides from Founder Files by email.',
    partners: (sponsor: string) =>
      `Share my email address, role and country with ${sponsor}, this file’s sponsor, who may contact me.`,
    partnersUnnamed:
      'Share my details with this file’s sponsor. It has none at present, so nothing is passed on.',
    privacy:
      'We keep a record of this request for 7 years. A link in the email lets you withdraw consent at any time.',
    trap: 'Leave this field empty',
    submit: 'Download the PDF',
    close: 'Close',
    back: 'Back to the file',
    problems: 'Please check the form',
    offline: 'We could not be reached. Check your connection and try again.',
    notSent: 'Your request has not gone through',
    kept: 'We have kept what you typed.',
    retry: 'Try again',
    thanks: 'Your download is starting',
    copyTo: 'A copy is on its way to',
    notStarted: 'Nothing happening?',
  },
  ar: {
    heading: 'احصل على هذا الملف',
    intro: 'يبدأ التنزيل فورًا، وتصلك نسخة بالبريد الإلكتروني.',
    email: 'البريد الإلكتروني',
    role: 'صفتك',
    country: 'البلد',
    choose: 'اختر…',
    choices: 'اختياري: ستحصل على الملف في الحالتين',
    marketing: 'أرسلوا إليّ أخبار «ملفات المؤسسين» وأدلتها الجديدة بالبريد الإلكتروني.',
    partners: (sponsor) =>
      `شاركوا بريدي الإلكتروني وصفتي وبلدي مع ${sponsor}، راعي هذا الملف، وله أن يتواصل معي.`,
    partnersUnnamed: 'شاركوا بياناتي مع راعي هذا الملف. لا راعي له حاليًا، فلن يُرسَل شيء.',
    privacy: 'نحتفظ بسجل هذا الطلب 7 سنوات. ويمكنك سحب موافقتك في أي وقت عبر رابط في الرسالة.',
    trap: 'اترك هذا الحقل فارغًا',
    submit: 'نزّل الملف',
    close: 'إغلاق',
    back: 'العودة إلى الملف',
    problems: 'يُرجى مراجعة النموذج',
    offline: 'تعذّر الوصول إلينا. تحقّق من اتصالك ثم حاول مجددًا.',
    notSent: 'لم يكتمل طلبك',
    kept: 'احتفظنا بما كتبته.',
    retry: 'حاول مجددًا',
    thanks: 'بدأ التنزيل',
    copyTo: 'نسخة في طريقها إلى',
    notStarted: 'لم يبدأ التنزيل؟',
  },
  fr: {
    heading: 'Recevoir ce dossier',
    intro: 'Le téléchargement démarre aussitôt, et une copie suit par e-mail.',
    email: 'Adresse e-mail',
    role: 'Votre rôle',
    country: 'Pays',
    choose: 'Choisir…',
    choices: 'Facultatif\u00a0: vous recevez le dossier dans tous les cas',
    marketing: 'Je souhaite recevoir par e-mail les actualités et les nouveaux guides de Founder Files.',
    partners: (sponsor) =>
      `J’accepte que mon adresse e-mail, mon rôle et mon pays soient transmis à ${sponsor}, sponsor de ce dossier, qui pourra me contacter.`,
    partnersUnnamed:
      'J’accepte que mes coordonnées soient transmises au sponsor de ce dossier. Il n’en a pas actuellement\u00a0: rien ne sera transmis.',
    privacy:
      'Nous gardons la trace de cette demande pendant 7 ans. Un lien dans l’e-mail permet de retirer votre consentement à tout moment.',
    trap: 'Laissez ce champ vide',
    submit: 'Télécharger le PDF',
    close: 'Fermer',
    back: 'Retour au dossier',
    problems: 'Veuillez vérifier le formulaire',
    offline: 'Le site est injoignable. Vérifiez votre connexion, puis réessayez.',
    notSent: 'Votre demande n’a pas abouti',
    kept: 'Nous avons gardé votre saisie.',
    retry: 'Réessayer',
    thanks: 'Votre téléchargement démarre',
    copyTo: 'Une copie est en route vers',
    notStarted: 'Rien ne se passe\u00a0?',
  },
})
