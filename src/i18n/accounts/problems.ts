import { passwordLength } from '../../domain/accounts/password-policy.ts'
import { wording } from '../wording.ts'

const { min, max } = passwordLength

export const accountProblems = wording({
  en: {
    foreignOrigin: (site: string) =>
      `This request did not come from the control panel, so nothing was changed. Open it at ${site}/admin and try again.`,
    invalidEmail: 'Enter an email address like name@example.com.',
    notAChoice: (value: string, choices: string) => `“${value}” is not one of: ${choices}.`,
    password: {
      'too-short': `Use at least ${min} characters. A few unrelated words make a good password.`,
      'too-long': `Use at most ${max} characters.`,
      common: 'That password is too common, so it is among the first that attackers try. Choose another.',
      personal: 'That password is just your name, your address or the name of this product. Choose another.',
    },
    WRONG_CREDENTIALS: 'That email address and password do not match an active account.',
    PASSWORDS_DIFFER: 'The two passwords are not the same. Type them again.',
    WRONG_PASSWORD: 'That is not your current password.',
    WRONG_CODE: 'That code is wrong or has been used. Wait for the next one and try again.',
    CODE_REQUIRED: 'Enter the code from your authenticator app, or a recovery code.',
    TOTP_REQUIRED: 'Every account here must use two-step sign-in.',
    TOTP_ALREADY_ON: 'Two-step sign-in is already on.',
    TOTP_OFF: 'Two-step sign-in is off.',
    OWN_TOTP: 'Change your own two-step sign-in from your profile.',
    EMAIL_TAKEN: 'An account with this email address already exists.',
    UNKNOWN_TIME_ZONE: 'Choose a time zone from the list, such as Africa/Cairo.',
    LAST_SUPER_ADMIN: 'This is the only Super Admin who can sign in. Give the role to someone else first.',
    ACCOUNT_DEACTIVATED: 'This account is deactivated. Reactivate it first.',
    LINK_EXPIRED: 'This link has expired or has already been used.',
  },
  ar: {
    foreignOrigin: (site) =>
      `لم يصدر هذا الطلب عن لوحة التحكم، فلم يتغيّر شيء. افتحها على \u2066${site}/admin\u2069 ثم أعد المحاولة.`,
    invalidEmail: 'أدخل بريدًا إلكترونيًا مثل name@example.com.',
    notAChoice: (value, choices) => `«${value}» ليس من القيم المتاحة: ${choices}.`,
    password: {
      'too-short': `استخدم ${min} حرفًا على الأقل. بضع كلمات لا رابط بينها تصنع كلمة مرور جيدة.`,
      'too-long': `استخدم ${max} حرفًا على الأكثر.`,
      common: 'كلمة المرور هذه شائعة جدًا، وهي من أول ما يجرّبه المهاجمون. اختر غيرها.',
      personal: 'كلمة المرور هذه ليست سوى اسمك أو بريدك أو اسم هذا المنتج. اختر غيرها.',
    },
    WRONG_CREDENTIALS: 'البريد الإلكتروني وكلمة المرور لا يطابقان حسابًا نشطًا.',
    PASSWORDS_DIFFER: 'كلمتا المرور غير متطابقتين. اكتبهما من جديد.',
    WRONG_PASSWORD: 'هذه ليست كلمة مرورك الحالية.',
    WRONG_CODE: 'الرمز خاطئ أو سبق استخدامه. انتظر الرمز التالي ثم أعد المحاولة.',
    CODE_REQUIRED: 'أدخل الرمز من تطبيق المصادقة، أو أحد رموز الاسترداد.',
    TOTP_REQUIRED: 'التحقق بخطوتين إلزامي لكل الحسابات هنا.',
    TOTP_ALREADY_ON: 'التحقق بخطوتين مفعّل بالفعل.',
    TOTP_OFF: 'التحقق بخطوتين غير مفعّل.',
    OWN_TOTP: 'غيّر التحقق بخطوتين لحسابك من صفحة حسابك.',
    EMAIL_TAKEN: 'يوجد حساب بهذا البريد الإلكتروني.',
    UNKNOWN_TIME_ZONE: 'اختر منطقة زمنية من القائمة، مثل Africa/Cairo.',
    LAST_SUPER_ADMIN: 'هذا هو مدير النظام الوحيد القادر على تسجيل الدخول. امنح الدور لشخص آخر أولًا.',
    ACCOUNT_DEACTIVATED: 'هذا الحساب معطّل. أعد تفعيله أولًا.',
    LINK_EXPIRED: 'انتهت صلاحية هذا الرابط أو سبق استخدامه.',
  },
  fr: {
    foreignOrigin: (site) =>
      `Cette requête ne vient pas du panneau d’administration : rien n’a été modifié. Ouvrez-le sur ${site}/admin et réessayez.`,
    invalidEmail: 'Saisissez une adresse e-mail telle que nom@example.com.',
    notAChoice: (value, choices) => `« ${value} » ne fait pas partie des valeurs possibles : ${choices}.`,
    password: {
      'too-short': `Utilisez au moins ${min} caractères. Quelques mots sans rapport font un bon mot de passe.`,
      'too-long': `Utilisez au plus ${max} caractères.`,
      common:
        'Ce mot de passe est trop courant : les attaquants l’essaient en premier. Choisissez-en un autre.',
      personal:
        'Ce mot de passe n’est que votre nom, votre adresse ou le nom de ce produit. Choisissez-en un autre.',
    },
    WRONG_CREDENTIALS: 'Cette adresse e-mail et ce mot de passe ne correspondent à aucun compte actif.',
    PASSWORDS_DIFFER: 'Les deux mots de passe diffèrent. Saisissez-les de nouveau.',
    WRONG_PASSWORD: 'Ce n’est pas votre mot de passe actuel.',
    WRONG_CODE: 'Ce code est erroné ou a déjà servi. Attendez le suivant et réessayez.',
    CODE_REQUIRED: 'Saisissez le code de votre application d’authentification ou un code de secours.',
    TOTP_REQUIRED: 'Ici, tous les comptes doivent utiliser la validation en deux étapes.',
    TOTP_ALREADY_ON: 'La validation en deux étapes est déjà activée.',
    TOTP_OFF: 'La validation en deux étapes est désactivée.',
    OWN_TOTP: 'Modifiez votre propre validation en deux étapes depuis votre profil.',
    EMAIL_TAKEN: 'Un compte existe déjà avec cette adresse e-mail.',
    UNKNOWN_TIME_ZONE: 'Choisissez un fuseau horaire dans la liste, par exemple Europe/Paris.',
    LAST_SUPER_ADMIN:
      'C’est le seul super-administrateur qui puisse se connecter. Confiez d’abord ce rôle à quelqu’un d’autre.',
    ACCOUNT_DEACTIVATED: 'Ce compte est désactivé. Réactivez-le d’abord.',
    LINK_EXPIRED: 'Ce lien a expiré ou a déjà servi.',
  },
})
