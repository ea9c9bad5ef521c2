import { wording } from '../wording.ts'

export const consentProblemWording = wording({
  en: {
    emailRequired: 'Enter your email address.',
    emailLacksAt: 'This address has no @. Write it like name@example.com.',
    emailInvalid: 'Check how this address is written. It should look like name@example.com.',
    emailSeveral: 'Enter one email address, such as name@example.com.',
    role: 'Choose your role from the list.',
    country: 'Choose your country from the list.',
    trap: 'A field that must stay empty was filled in. Please send the form again.',
    tooLate: 'That address can no longer be corrected. Send this form to get a copy at the right one.',
  },
  ar: {
    emailRequired: 'أدخل بريدك الإلكتروني.',
    emailLacksAt: 'ينقص هذا العنوانَ الرمز @. اكتبه مثل name@example.com.',
    emailInvalid: 'تحقّق من كتابة هذا العنوان. ينبغي أن يكون مثل name@example.com.',
    emailSeveral: 'أدخل عنوان بريد إلكتروني واحدًا، مثل name@example.com.',
    role: 'اختر صفتك من القائمة.',
    country: 'اختر بلدك من القائمة.',
    trap: 'مُلئ حقل يجب أن يبقى فارغًا. يُرجى إرسال النموذج مجددًا.',
    tooLate: 'لم يعد تصحيح ذلك العنوان ممكنًا. أرسل هذا النموذج لتصلك نسخة على العنوان الصحيح.',
  },
  fr: {
    emailRequired: 'Saisissez votre adresse e-mail.',
    emailLacksAt: 'Il manque le @ dans cette adresse. Exemple\u00a0: nom@example.com.',
    emailInvalid: 'Vérifiez l’écriture de cette adresse. Exemple\u00a0: nom@example.com.',
    emailSeveral: 'Saisissez une seule adresse e-mail, par exemple nom@example.com.',
    role: 'Choisissez votre rôle dans la liste.',
    country: 'Choisissez votre pays dans la liste.',
    trap: 'Un champ qui doit rester vide a été rempli. Veuillez renvoyer le formulaire.',
    tooLate:
      'Cette adresse ne peut plus être corrigée. Envoyez ce formulaire pour recevoir une copie à la bonne.',
  },
})
