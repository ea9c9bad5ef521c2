import { wording } from '../wording.ts'

export const editorSponsorWording = wording({
  en: {
    none: 'No sponsor',
    unlink: {
      text: 'The sponsor’s contract is not running. You can save the file with no sponsor, and keep all else that you typed.',
      button: 'Unlink the sponsor and save',
    },
    manage: 'Manage sponsors',
    contract: 'Contract',
    tier: 'Tier',
    website: 'Website',
    hint: 'The sponsor shows on the card and the page, and gets the leads who agree to that. Its contract must be running.',
    changing: 'Once you save, the earlier sponsor gets no more leads and this month’s fee is adjusted.',
    period: (start: string, end: string) => `${start} to ${end}`,
    states: { active: 'Contract running', expired: 'Contract ended', 'not-started': 'Contract not begun' },
  },
  ar: {
    none: 'بلا راعٍ',
    unlink: {
      text: 'عقد الراعي غير سارٍ. يمكنك حفظ الملف بلا راعٍ، مع الإبقاء على بقية ما كتبته.',
      button: 'فك ارتباط الراعي والحفظ',
    },
    manage: 'إدارة الرعاة',
    contract: 'العقد',
    tier: 'الفئة',
    website: 'الموقع',
    hint: 'يظهر الراعي في البطاقة والصفحة، ويتسلّم العملاء المحتملين الذين يوافقون على ذلك. يجب أن يكون عقده ساريًا.',
    changing: 'بعد الحفظ لن يتسلّم الراعي السابق أي عميل محتمل، وتُسوّى رسوم هذا الشهر.',
    period: (start, end) => `من ${start} إلى ${end}`,
    states: { active: 'العقد سارٍ', expired: 'انتهى العقد', 'not-started': 'لم يبدأ العقد' },
  },
  fr: {
    none: 'Aucun sponsor',
    unlink: {
      text: 'Le contrat du sponsor n’est pas en cours. Vous pouvez enregistrer le dossier sans sponsor, en gardant le reste de votre saisie.',
      button: 'Dissocier le sponsor et enregistrer',
    },
    manage: 'Gérer les sponsors',
    contract: 'Contrat',
    tier: 'Niveau',
    website: 'Site web',
    hint: 'Le sponsor figure sur la carte et la page, et reçoit les contacts qui y consentent. Son contrat doit être en cours.',
    changing:
      'Après l’enregistrement, l’ancien sponsor ne reçoit plus de contacts et le tarif du mois est ajusté.',
    period: (start, end) => `Du ${start} au ${end}`,
    states: { active: 'Contrat en cours', expired: 'Contrat terminé', 'not-started': 'Contrat à venir' },
  },
})
