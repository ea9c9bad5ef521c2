import { wording } from '../wording.ts'

export const ownPageWording = wording({
  en: {
    heading: 'Your data',
    intro:
      'This is all that we hold about your address. Anyone with this link can see it, so keep the link to yourself.',
    choices: 'Your choices',
    copy: 'A file with everything on this page, to keep or to take elsewhere.',
    withdrawText: 'We pass on nothing more, and tell those who already have your details.',
    withdraw: 'Withdraw all my consent',
    withdrawn: 'Your consent is withdrawn, and those who had your details are being told.',
    erase: 'Ask to be erased',
    eraseText:
      'Your consent ends at once. Within a month we delete your record and tell those who received it. The links in your emails then stop working.',
    eraseNow: 'Yes, erase my data',
    erasing: (due: string) => `We have your request. Your data will be erased by ${due}.`,
  },
  ar: {
    heading: 'بياناتك',
    intro: 'هذا كل ما نحتفظ به عن عنوانك. يستطيع رؤيته كل من لديه هذا الرابط، فلا تشاركه مع أحد.',
    choices: 'خياراتك',
    copy: 'ملف فيه كل ما في هذه الصفحة، تحتفظ به أو تنقله إلى جهة أخرى.',
    withdrawText: 'لن نرسل شيئًا بعد الآن، وسنبلغ من وصلته بياناتك.',
    withdraw: 'اسحب كل موافقاتي',
    withdrawn: 'سُحبت موافقتك، ويجري إبلاغ من وصلته بياناتك.',
    erase: 'اطلب محو بياناتك',
    eraseText:
      'تنتهي موافقتك فورًا. ونحذف سجلك خلال شهر ونبلغ من تسلّمه. بعد ذلك تتوقف الروابط في رسائلك عن العمل.',
    eraseNow: 'نعم، امحوا بياناتي',
    erasing: (due) => `وصلنا طلبك. ستُمحى بياناتك في موعد أقصاه ${due}.`,
  },
  fr: {
    heading: 'Vos données',
    intro:
      'Voici tout ce que nous conservons sur votre adresse. Quiconque possède ce lien peut le voir\u00a0: gardez-le pour vous.',
    choices: 'Vos choix',
    copy: 'Un fichier qui reprend toute cette page, à conserver ou à emporter ailleurs.',
    withdrawText: 'Nous ne transmettons plus rien, et prévenons ceux qui ont déjà vos coordonnées.',
    withdraw: 'Retirer tous mes consentements',
    withdrawn: 'Votre consentement est retiré, et nous prévenons ceux qui avaient vos coordonnées.',
    erase: 'Demander l’effacement',
    eraseText:
      'Votre consentement prend fin aussitôt. Sous un mois, nous supprimons vos données et prévenons ceux qui les ont reçues. Les liens de vos e-mails cessent alors de fonctionner.',
    eraseNow: 'Oui, effacer mes données',
    erasing: (due) => `Nous avons bien reçu votre demande. Vos données seront effacées d’ici le ${due}.`,
  },
})
