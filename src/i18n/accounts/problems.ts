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
    PASSWORDS_OFF: 'Passwords are turned off here. Sign in with your staff account.',
    CONFIRMATION_REQUIRED: 'Confirm with your staff account first, then try again.',
    CANNOT_CONFIRM:
      'You have no password or staff account to confirm this with. Ask a Super Admin for a new invitation.',
    SSO_UNAVAILABLE: 'Your organisation’s sign-in service cannot be reached. Try again in a few minutes.',
    SSO_DECLINED: 'The sign-in was cancelled, or your organisation does not allow it for your staff account.',
    SSO_EXPIRED: 'This sign-in took too long, was already used, or began in another browser. Start it again.',
    SSO_FAILED:
      'The answer from your organisation’s sign-in service could not be accepted. The server’s log says why.',
    SSO_NOT_LINKED:
      'This staff account is not linked to an account here. Open your invitation email, or ask a Super Admin for one. If you can sign in another way, link it from your profile.',
    SSO_DEACTIVATED: 'Your account here is deactivated. Ask a Super Admin.',
    SSO_TAKEN: 'This staff account is already linked to another account here.',
    SSO_ALREADY_LINKED: 'A staff account is already linked. Unlink it first.',
    SSO_NOTHING_LINKED: 'No staff account is linked.',
    SSO_OTHER_PERSON: 'That is not the staff account that is linked to your account.',
    SSO_ONLY_WAY_IN: 'Your staff account is your only way to sign in, so you cannot unlink it yourself.',
    SSO_OWN: 'Unlink your own staff account from your profile.',
    SSO_NEEDS_NO_LINK:
      'This person signs in with their staff account. To invite them again, unlink it first.',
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
    PASSWORDS_OFF: 'كلمات المرور معطّلة هنا. سجّل الدخول بحساب العمل.',
    CONFIRMATION_REQUIRED: 'أكّد هويتك بحساب العمل أولًا، ثم أعد المحاولة.',
    CANNOT_CONFIRM: 'ليست لديك كلمة مرور ولا حساب عمل لتأكيد هذا. اطلب دعوة جديدة من مدير النظام.',
    SSO_UNAVAILABLE: 'تعذّر الوصول إلى خدمة تسجيل الدخول في مؤسستك. أعد المحاولة بعد بضع دقائق.',
    SSO_DECLINED: 'أُلغي تسجيل الدخول، أو أن مؤسستك لا تسمح به لحساب عملك.',
    SSO_EXPIRED: 'استغرق تسجيل الدخول هذا وقتًا طويلًا، أو سبق استخدامه، أو بدأ في متصفح آخر. ابدأه من جديد.',
    SSO_FAILED: 'تعذّر قبول ردّ خدمة تسجيل الدخول في مؤسستك. تجد السبب في سجل الخادم.',
    SSO_NOT_LINKED:
      'حساب العمل هذا غير مرتبط بأي حساب هنا. افتح رسالة الدعوة، أو اطلب دعوة من مدير النظام. وإن أمكنك الدخول بطريقة أخرى، فاربطه من صفحة حسابك.',
    SSO_DEACTIVATED: 'حسابك هنا معطّل. تواصل مع مدير النظام.',
    SSO_TAKEN: 'حساب العمل هذا مرتبط بحساب آخر هنا.',
    SSO_ALREADY_LINKED: 'يوجد حساب عمل مرتبط بالفعل. ألغِ ربطه أولًا.',
    SSO_NOTHING_LINKED: 'لا يوجد حساب عمل مرتبط.',
    SSO_OTHER_PERSON: 'هذا ليس حساب العمل المرتبط بحسابك.',
    SSO_ONLY_WAY_IN: 'حساب العمل هو وسيلتك الوحيدة للدخول، فلا يمكنك إلغاء ربطه بنفسك.',
    SSO_OWN: 'ألغِ ربط حساب عملك من صفحة حسابك.',
    SSO_NEEDS_NO_LINK: 'يسجّل هذا الشخص الدخول بحساب العمل. لدعوته من جديد، ألغِ الربط أولًا.',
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
    PASSWORDS_OFF: 'Les mots de passe sont désactivés ici. Connectez-vous avec votre compte professionnel.',
    CONFIRMATION_REQUIRED:
      'Confirmez d’abord votre identité avec votre compte professionnel, puis réessayez.',
    CANNOT_CONFIRM:
      'Vous n’avez ni mot de passe ni compte professionnel pour confirmer. Demandez une nouvelle invitation à un super-administrateur.',
    SSO_UNAVAILABLE:
      'Le service de connexion de votre organisation est injoignable. Réessayez dans quelques minutes.',
    SSO_DECLINED:
      'La connexion a été annulée, ou votre organisation ne l’autorise pas pour votre compte professionnel.',
    SSO_EXPIRED:
      'Cette connexion a pris trop de temps, a déjà servi ou a commencé dans un autre navigateur. Recommencez.',
    SSO_FAILED:
      'La réponse du service de connexion de votre organisation n’a pas pu être acceptée. Le journal du serveur en donne la raison.',
    SSO_NOT_LINKED:
      'Ce compte professionnel n’est associé à aucun compte ici. Ouvrez votre e-mail d’invitation, ou demandez-en un à un super-administrateur. Si vous pouvez vous connecter autrement, associez-le depuis votre profil.',
    SSO_DEACTIVATED: 'Votre compte est désactivé ici. Contactez un super-administrateur.',
    SSO_TAKEN: 'Ce compte professionnel est déjà associé à un autre compte ici.',
    SSO_ALREADY_LINKED: 'Un compte professionnel est déjà associé. Dissociez-le d’abord.',
    SSO_NOTHING_LINKED: 'Aucun compte professionnel n’est associé.',
    SSO_OTHER_PERSON: 'Ce n’est pas le compte professionnel associé à votre compte.',
    SSO_ONLY_WAY_IN:
      'Votre compte professionnel est votre seul moyen de connexion : vous ne pouvez pas le dissocier vous-même.',
    SSO_OWN: 'Dissociez votre propre compte professionnel depuis votre profil.',
    SSO_NEEDS_NO_LINK:
      'Cette personne se connecte avec son compte professionnel. Pour l’inviter de nouveau, dissociez-le d’abord.',
    LINK_EXPIRED: 'Ce lien a expiré ou a déjà servi.',
  },
})
