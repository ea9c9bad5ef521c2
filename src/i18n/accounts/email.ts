import { isolate } from '../bidi.ts'
import { wording } from '../wording.ts'

export const accountMail = wording({
  en: {
    greeting: (name: string) => `Hello ${name},`,
    accept: 'Accept the invitation',
    invitation: {
      subject: 'Your Founder Files account',
      text: (role: string) => `You have been invited to the Founder Files control panel. Your role: ${role}.`,
      button: 'Choose your password',
      note: 'The link works once, for 7 days.',
    },
    reset: {
      subject: 'Reset your Founder Files password',
      text: (_role: string) =>
        'A new password was requested for your account. Choosing one signs you out everywhere.',
      button: 'Choose a new password',
      note: 'The link works once, for an hour. If you ignore this email, your password stays as it is.',
    },
  },
  ar: {
    greeting: (name) => `مرحبًا ${isolate(name)}،`,
    accept: 'اقبل الدعوة',
    invitation: {
      subject: 'حسابك في ملفات المؤسسين',
      text: (role) => `تلقّيت دعوة إلى لوحة تحكم ملفات المؤسسين. دورك: ${role}.`,
      button: 'اختر كلمة المرور',
      note: 'يعمل الرابط مرة واحدة، خلال 7 أيام.',
    },
    reset: {
      subject: 'إعادة تعيين كلمة مرورك في ملفات المؤسسين',
      text: () => 'وصلنا طلب لتعيين كلمة مرور جديدة لحسابك. عند اختيارها تنتهي جلساتك على كل الأجهزة.',
      button: 'اختر كلمة مرور جديدة',
      note: 'يعمل الرابط مرة واحدة، خلال ساعة. إن تجاهلت هذه الرسالة بقيت كلمة مرورك كما هي.',
    },
  },
  fr: {
    greeting: (name) => `Bonjour ${name},`,
    accept: 'Accepter l’invitation',
    invitation: {
      subject: 'Votre compte Founder Files',
      text: (role) =>
        `Vous avez reçu une invitation au panneau d’administration de Founder Files. Votre rôle : ${role}.`,
      button: 'Choisir votre mot de passe',
      note: 'Ce lien ne sert qu’une fois et reste valable 7 jours.',
    },
    reset: {
      subject: 'Réinitialisez votre mot de passe Founder Files',
      text: () =>
        'Un nouveau mot de passe a été demandé pour votre compte. Le choisir vous déconnecte partout.',
      button: 'Choisir un nouveau mot de passe',
      note: 'Ce lien ne sert qu’une fois et reste valable une heure. Si vous ignorez cet e-mail, votre mot de passe ne change pas.',
    },
  },
})
