import { tokenLimits } from '../../domain/accounts/token.ts'
import type { Problem } from '../../domain/problems.ts'
import { wordedProblem, wording } from '../wording.ts'

export const tokenFields = wording({
  en: { name: 'Name', role: 'Role', expiresAt: 'Expiry', owner: 'Owner' },
  ar: { name: 'الاسم', role: 'الدور', expiresAt: 'تاريخ الانتهاء', owner: 'المالك' },
  fr: { name: 'Nom', role: 'Rôle', expiresAt: 'Expiration', owner: 'Propriétaire' },
})

export const tokenWording = wording({
  en: {
    profile: 'Your profile',
    title: 'Tokens for scripts',
    intro: 'A token lets a script work in your name, without your password.',
    manage: 'Manage tokens',
    add: 'New token',
    nameHint: 'What it is for. History shows this beside your name.',
    roleHint: 'Choose the lowest role that the script needs.',
    expiryHint: 'It works to the end of that day, in UTC.',
    make: 'Make the token',
    copyNow: 'Copy your new token',
    shownOnce: 'It is shown only this once. Keep it as you would a password.',
    tryIt: 'To try it, put it in the variable TOKEN and run:',
    yours: 'Your tokens',
    none: 'You have no tokens',
    expires: (day: string) => `Expires on ${day}`,
    expired: (day: string) => `Expired on ${day}`,
    lastUsed: (when: string) => `Last used ${when}`,
    neverUsed: 'Never used',
    revoke: 'Revoke',
    revokeQuestion: (name: string) => `Scripts that use “${name}” will stop working at once.`,
    revoked: 'The token is revoked.',
    // The name arrives as markup.
    through: (name: string) => `(token: ${name})`,
  },
  ar: {
    profile: 'حسابك',
    title: 'رموز الوصول للبرامج',
    intro: 'يتيح رمز الوصول لبرنامج أن يعمل باسمك دون كلمة مرورك.',
    manage: 'إدارة رموز الوصول',
    add: 'رمز وصول جديد',
    nameHint: 'الغرض منه. يظهر في السجل بجانب اسمك.',
    roleHint: 'اختر أدنى دور يحتاج إليه البرنامج.',
    expiryHint: 'يعمل حتى نهاية ذلك اليوم بالتوقيت العالمي.',
    make: 'أنشئ الرمز',
    copyNow: 'انسخ رمز الوصول الجديد',
    shownOnce: 'لن يظهر إلا هذه المرة. احفظه كما تحفظ كلمة المرور.',
    tryIt: 'لتجربته، ضعه في المتغير TOKEN ثم نفّذ:',
    yours: 'رموزك',
    none: 'ليست لديك رموز وصول',
    expires: (day) => `ينتهي في ${day}`,
    expired: (day) => `انتهى في ${day}`,
    lastUsed: (when) => `آخر استخدام ${when}`,
    neverUsed: 'لم يُستخدم بعد',
    revoke: 'أبطِل',
    revokeQuestion: (name) => `ستتوقف فورًا البرامج التي تستخدم «${name}».`,
    revoked: 'أُبطل رمز الوصول.',
    through: (name) => `(رمز الوصول: ${name})`,
  },
  fr: {
    profile: 'Votre profil',
    title: 'Jetons pour les scripts',
    intro: 'Un jeton permet à un script d’agir en votre nom, sans votre mot de passe.',
    manage: 'Gérer les jetons',
    add: 'Nouveau jeton',
    nameHint: 'Ce à quoi il sert. L’historique l’affiche à côté de votre nom.',
    roleHint: 'Choisissez le rôle le plus bas qui suffise au script.',
    expiryHint: 'Il fonctionne jusqu’à la fin de ce jour, en UTC.',
    make: 'Créer le jeton',
    copyNow: 'Copiez votre nouveau jeton',
    shownOnce: 'Il n’est affiché qu’une fois. Gardez-le comme un mot de passe.',
    tryIt: 'Pour l’essayer, placez-le dans la variable TOKEN, puis lancez :',
    yours: 'Vos jetons',
    none: 'Vous n’avez aucun jeton',
    expires: (day) => `Expire le ${day}`,
    expired: (day) => `A expiré le ${day}`,
    lastUsed: (when) => `Dernière utilisation ${when}`,
    neverUsed: 'Jamais utilisé',
    revoke: 'Révoquer',
    revokeQuestion: (name) => `Les scripts qui utilisent « ${name} » cesseront aussitôt de fonctionner.`,
    revoked: 'Le jeton est révoqué.',
    through: (name) => `(jeton : ${name})`,
  },
})

const { perAccount } = tokenLimits

const problems = wording({
  en: {
    WRONG_TOKEN: 'This token does not work: it is mistyped or revoked, or its owner is deactivated.',
    TOKEN_EXPIRED: 'This token has expired. Make a new one on your profile.',
    NOT_WITH_TOKEN: 'A token cannot do this. Sign in to the control panel to do it.',
    ROLE_TOO_HIGH: 'A token cannot have a higher role than your own.',
    INVALID_TIME: 'The expiry must be a day or a time, such as 2027-03-31 or 2027-03-31T09:00:00Z.',
    TOO_MANY_TOKENS: `An account can have ${perAccount} tokens at most. Revoke one first.`,
  },
  ar: {
    WRONG_TOKEN: 'رمز الوصول هذا لا يعمل: فيه خطأ، أو أُبطل، أو عُطّل حساب مالكه.',
    TOKEN_EXPIRED: 'انتهت صلاحية رمز الوصول هذا. أنشئ رمزًا جديدًا من حسابك.',
    NOT_WITH_TOKEN: 'لا يمكن فعل هذا برمز وصول. سجّل الدخول إلى لوحة التحكم للقيام به.',
    ROLE_TOO_HIGH: 'لا يمكن أن يكون دور رمز الوصول أعلى من دورك.',
    INVALID_TIME: 'يجب أن يكون تاريخ الانتهاء يومًا أو وقتًا بصيغة ISO 8601، تبدأ بالسنة ثم الشهر ثم اليوم.',
    TOO_MANY_TOKENS: `الحد الأقصى للحساب ${perAccount} رمز وصول. أبطِل أحدها أولًا.`,
  },
  fr: {
    WRONG_TOKEN:
      'Ce jeton ne fonctionne pas : il est mal saisi ou révoqué, ou son propriétaire est désactivé.',
    TOKEN_EXPIRED: 'Ce jeton a expiré. Créez-en un autre depuis votre profil.',
    NOT_WITH_TOKEN: 'Un jeton ne permet pas cette action. Connectez-vous à l’administration pour la faire.',
    ROLE_TOO_HIGH: 'Un jeton ne peut pas avoir un rôle supérieur au vôtre.',
    INVALID_TIME: 'L’expiration doit être un jour ou une heure, comme 2027-03-31 ou 2027-03-31T09:00:00Z.',
    TOO_MANY_TOKENS: `Un compte peut avoir au plus ${perAccount} jetons. Révoquez-en un d’abord.`,
  },
})

export function tokenProblem(field: string | null, code: keyof typeof problems.en): Problem {
  return wordedProblem(field, code, problems, (t) => t[code])
}
