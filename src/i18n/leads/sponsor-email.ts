import { plural } from '../format.ts'
import { wording } from '../wording.ts'

export const sponsorLeadWording = wording({
  en: {
    handoff: {
      subject: (title: string) => `New lead: ${title}`,
      heading: 'A reader agreed to hear from you',
      text: 'This reader downloaded a file that you sponsor, and agreed to share these details with you.',
    },
    digest: {
      subject: (count: number) => plural('en', count, { one: '# new lead', other: '# new leads' }),
      heading: 'Your daily digest',
      text: 'These readers downloaded a file that you sponsor, and agreed to hear from you. Each line gives the address, role, country and lead id.',
    },
    duties: [
      'Keep the lead’s id with their details. If they withdraw consent or ask to be erased, we will name them by it alone.',
      'The consent is for you alone. In your first message, say where you got the address.',
    ],
    withdrawal: {
      subject: 'A lead has withdrawn consent',
      text: 'A lead that we sent you has withdrawn consent. Please stop contacting them.',
    },
    erasure: {
      subject: 'A lead must be erased',
      text: 'A lead that we sent you has asked to be erased. Please delete all that you hold about them.',
    },
    labels: { id: 'Lead id', email: 'Email', role: 'Role', country: 'Country', file: 'File' },
  },
  ar: {
    handoff: {
      subject: (title) => `عميل محتمل جديد: ${title}`,
      heading: 'وافق قارئ على أن تتواصلوا معه',
      text: 'نزّل هذا القارئ ملفًا ترعونه، ووافق على مشاركة هذه البيانات معكم.',
    },
    digest: {
      subject: (count) => `العملاء المحتملون الجدد: ${count}`,
      heading: 'ملخصكم اليومي',
      text: 'نزّل هؤلاء القرّاء ملفًا ترعونه، ووافقوا على أن تتواصلوا معهم. في كل سطر البريد والصفة والبلد ومعرّف العميل.',
    },
    duties: [
      'احتفظوا بمعرّف العميل مع بياناته. فإن سحب موافقته أو طلب محو بياناته، أشرنا إليه بهذا المعرّف وحده.',
      'هذه الموافقة لكم وحدكم. اذكروا في رسالتكم الأولى من أين حصلتم على العنوان.',
    ],
    withdrawal: {
      subject: 'سحب عميل محتمل موافقته',
      text: 'سحب عميل محتمل أحلناه إليكم موافقته. يُرجى التوقف عن التواصل معه.',
    },
    erasure: {
      subject: 'يجب محو بيانات عميل محتمل',
      text: 'طلب عميل محتمل أحلناه إليكم محو بياناته. يُرجى حذف كل ما لديكم عنه.',
    },
    labels: { id: 'معرّف العميل', email: 'البريد الإلكتروني', role: 'الصفة', country: 'البلد', file: 'الملف' },
  },
  fr: {
    handoff: {
      subject: (title) => `Nouveau contact\u00a0: ${title}`,
      heading: 'Un lecteur accepte que vous le contactiez',
      text: 'Ce lecteur a téléchargé un dossier que vous sponsorisez, et accepte de vous transmettre ces informations.',
    },
    digest: {
      subject: (count) => plural('fr', count, { one: '# nouveau contact', other: '# nouveaux contacts' }),
      heading: 'Votre résumé quotidien',
      text: 'Ces lecteurs ont téléchargé un dossier que vous sponsorisez, et acceptent que vous les contactiez. Chaque ligne donne l’adresse, le rôle, le pays et l’identifiant du contact.',
    },
    duties: [
      'Conservez l’identifiant du contact avec ses coordonnées. S’il retire son consentement ou demande son effacement, nous le désignerons par ce seul identifiant.',
      'Ce consentement ne vaut que pour vous. Dans votre premier message, indiquez d’où vient l’adresse.',
    ],
    withdrawal: {
      subject: 'Un contact a retiré son consentement',
      text: 'Un contact que nous vous avons transmis a retiré son consentement. Merci de ne plus le solliciter.',
    },
    erasure: {
      subject: 'Un contact doit être effacé',
      text: 'Un contact que nous vous avons transmis demande son effacement. Merci de supprimer tout ce que vous détenez à son sujet.',
    },
    labels: { id: 'Identifiant du contact', email: 'E-mail', role: 'Rôle', country: 'Pays', file: 'Dossier' },
  },
})
