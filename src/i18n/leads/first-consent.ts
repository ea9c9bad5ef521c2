import { wording } from '../wording.ts'

/** The form of consent version 1. Its leads have no stored words, so never edit these. */
export const firstConsentWording = wording({
  en: {
    marketing: 'Send me news and new guides from Founder Files by email.',
    partners: (sponsor: string) =>
      `Share my email address, role and country with ${sponsor}, this file’s sponsor, who may contact me.`,
    partnersUnnamed:
      'Share my details with this file’s sponsor. It has none at present, so nothing is passed on.',
    deletedSponsor: '[name no longer held]',
  },
  ar: {
    marketing: 'أرسلوا إليّ أخبار «ملفات المؤسسين» وأدلتها الجديدة بالبريد الإلكتروني.',
    partners: (sponsor) =>
      `شاركوا بريدي الإلكتروني وصفتي وبلدي مع ${sponsor}، راعي هذا الملف، وله أن يتواصل معي.`,
    partnersUnnamed: 'شاركوا بياناتي مع راعي هذا الملف. لا راعي له حاليًا، فلن يُرسَل شيء.',
    deletedSponsor: '[اسم لم يعد محفوظًا]',
  },
  fr: {
    marketing: 'Je souhaite recevoir par e-mail les actualités et les nouveaux guides de Founder Files.',
    partners: (sponsor) =>
      `J’accepte que mon adresse e-mail, mon rôle et mon pays soient transmis à ${sponsor}, sponsor de ce dossier, qui pourra me contacter.`,
    partnersUnnamed:
      'J’accepte que mes coordonnées soient transmises au sponsor de ce dossier. Il n’en a pas actuellement\u00a0: rien ne sera transmis.',
    deletedSponsor: '[nom non conservé]',
  },
})
