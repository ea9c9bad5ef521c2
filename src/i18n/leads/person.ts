import { wording } from '../wording.ts'

/** The record of one person, as they and the staff see it. */
export const personWording = wording({
  en: {
    downloads: 'Downloads',
    ownList: (organisation: string | null) => `The mailing list of ${organisation ?? 'Founder Files'}`,
    formerSponsor: 'A former sponsor',
    labels: {
      downloaded: 'Downloaded',
      given: 'Role and country',
      source: 'Came from',
      emailed: 'Email sent',
      confirmed: 'Confirmed',
      agreed: 'Agreed to',
      withdrawn: 'Withdrawn',
      recipients: 'Passed to',
    },
    states: {
      none: 'No consent',
      given: 'Consent given',
      withdrawn: 'Consent withdrawn',
      lapsed: 'Consent lapsed',
    },
    purposes: { marketing: 'Marketing emails', partners: 'Sharing with the sponsor' },
    nobody: 'Nobody, for this download',
    unanswered: 'sent, with no answer yet',
    copy: 'Download a copy',
    staff: {
      title: 'One person',
      asked: (asked: string, due: string) =>
        `This person asked on ${asked} to be erased. The deadline is ${due}.`,
      erasure: 'Erasure',
      howToErase:
        'A Super Admin erases a person with this command, on the server. Without --yes it only says what it would remove.',
      leadId: 'Lead id',
    },
  },
  ar: {
    downloads: 'التنزيلات',
    ownList: (organisation) => `القائمة البريدية لدى ${organisation ?? '«ملفات المؤسسين»'}`,
    formerSponsor: 'راعٍ سابق',
    labels: {
      downloaded: 'وقت التنزيل',
      given: 'الصفة والبلد',
      source: 'المصدر',
      emailed: 'إرسال الرسالة',
      confirmed: 'التأكيد',
      agreed: 'نص الموافقة',
      withdrawn: 'سحب الموافقة',
      recipients: 'أُرسلت إلى',
    },
    states: {
      none: 'بلا موافقة',
      given: 'الموافقة سارية',
      withdrawn: 'الموافقة مسحوبة',
      lapsed: 'انقضت الموافقة',
    },
    purposes: { marketing: 'الرسائل التسويقية', partners: 'مشاركة البيانات مع الراعي' },
    nobody: 'لا أحد، في هذا التنزيل',
    unanswered: 'أُرسلت ولم يصل رد بعد',
    copy: 'نزّل نسخة',
    staff: {
      title: 'سجل شخص',
      asked: (asked, due) => `طلب هذا الشخص محو بياناته في ${asked}. آخر أجل هو ${due}.`,
      erasure: 'المحو',
      howToErase:
        'يمحو مدير النظام بيانات الشخص بهذا الأمر على الخادم. ومن دون \u2066--yes\u2069 يكتفي الأمر بعرض ما سيمحوه.',
      leadId: 'معرّف العميل',
    },
  },
  fr: {
    downloads: 'Téléchargements',
    ownList: (organisation) => `La liste de diffusion de ${organisation ?? 'Founder Files'}`,
    formerSponsor: 'Un ancien sponsor',
    labels: {
      downloaded: 'Téléchargé',
      given: 'Rôle et pays',
      source: 'Provenance',
      emailed: 'E-mail envoyé',
      confirmed: 'Confirmé',
      agreed: 'Texte accepté',
      withdrawn: 'Retiré',
      recipients: 'Transmis à',
    },
    states: {
      none: 'Aucun consentement',
      given: 'Consentement donné',
      withdrawn: 'Consentement retiré',
      lapsed: 'Consentement expiré',
    },
    purposes: { marketing: 'E-mails marketing', partners: 'Partage avec le sponsor' },
    nobody: 'Personne, pour ce téléchargement',
    unanswered: 'envoyé, sans réponse pour l’instant',
    copy: 'Télécharger une copie',
    staff: {
      title: 'Fiche d’une personne',
      asked: (asked, due) =>
        `Cette personne a demandé son effacement le ${asked}. Date limite\u00a0: ${due}.`,
      erasure: 'Effacement',
      howToErase:
        'Un super-administrateur efface une personne avec cette commande, sur le serveur. Sans --yes, elle indique seulement ce qu’elle supprimerait.',
      leadId: 'Identifiant',
    },
  },
})
