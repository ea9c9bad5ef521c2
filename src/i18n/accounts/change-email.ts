import type { AccountChange } from '../../domain/accounts/account-changes.ts'
import { wording } from '../wording.ts'

export const changeMail = wording<{
  changes: Record<AccountChange, { subject: string; text: string }>
  when: string
  button: string
  note: string
}>({
  en: {
    changes: {
      password: {
        subject: 'Your Founder Files password was changed',
        text: 'Your account has a new password.',
      },
      'two-step-on': {
        subject: 'Two-step sign-in is on for your Founder Files account',
        text: 'An authenticator app was set up. Signing in needs its code.',
      },
      'two-step-off': {
        subject: 'Two-step sign-in is off for your Founder Files account',
        text: 'Your authenticator app and your recovery codes were removed from your account.',
      },
      'recovery-codes': {
        subject: 'Your Founder Files recovery codes were replaced',
        text: 'New recovery codes were made for your account. The old ones do not work any more.',
      },
      linked: {
        subject: 'A staff account was linked to your Founder Files account',
        text: 'That staff account can sign in as you. Your profile shows which one it is.',
      },
      unlinked: {
        subject: 'A staff account was unlinked from your Founder Files account',
        text: 'That staff account cannot sign in as you any more.',
      },
      'sign-in-link': {
        subject: 'A one-time link signed in to your Founder Files account',
        text: 'The link was made by someone who runs the server. It needs no password and no code.',
      },
      'token-made': {
        subject: 'A token was made for your Founder Files account',
        text: 'A script that has it can work in your name. Your profile lists your tokens, and can revoke them.',
      },
    },
    when: 'When',
    button: 'Open your profile',
    note: 'If you did not do this or ask for it, tell a Super Admin at once.',
  },
  ar: {
    changes: {
      password: {
        subject: 'تغيّرت كلمة مرورك في ملفات المؤسسين',
        text: 'أصبحت لحسابك كلمة مرور جديدة.',
      },
      'two-step-on': {
        subject: 'فُعّل التحقق بخطوتين لحسابك في ملفات المؤسسين',
        text: 'أُعدّ تطبيق مصادقة، ويلزم رمزه عند تسجيل الدخول.',
      },
      'two-step-off': {
        subject: 'أُوقف التحقق بخطوتين لحسابك في ملفات المؤسسين',
        text: 'أُزيل تطبيق المصادقة ورموز الاسترداد من حسابك.',
      },
      'recovery-codes': {
        subject: 'استُبدلت رموز الاسترداد لحسابك في ملفات المؤسسين',
        text: 'أُنشئت لحسابك رموز استرداد جديدة، ولم تعد الرموز القديمة صالحة.',
      },
      linked: {
        subject: 'رُبط حساب عمل بحسابك في ملفات المؤسسين',
        text: 'يمكن لحساب العمل هذا تسجيل الدخول باسمك. تجد اسمه في صفحة حسابك.',
      },
      unlinked: {
        subject: 'أُلغي ربط حساب العمل بحسابك في ملفات المؤسسين',
        text: 'لم يعد بإمكان حساب العمل هذا تسجيل الدخول باسمك.',
      },
      'sign-in-link': {
        subject: 'استُخدم رابط لمرة واحدة للدخول إلى حسابك في ملفات المؤسسين',
        text: 'أنشأ الرابط أحد القائمين على تشغيل الخادم، وهو لا يتطلب كلمة مرور ولا رمزًا.',
      },
      'token-made': {
        subject: 'أُنشئ رمز وصول لحسابك في ملفات المؤسسين',
        text: 'يستطيع أي برنامج يحمله أن يعمل باسمك. تجد رموزك في صفحة حسابك، ويمكنك إبطالها منها.',
      },
    },
    when: 'الوقت',
    button: 'افتح صفحة حسابك',
    note: 'إن لم تفعل هذا ولم تطلبه، فأبلغ مدير النظام فورًا.',
  },
  fr: {
    changes: {
      password: {
        subject: 'Votre mot de passe Founder Files a été changé',
        text: 'Votre compte a un nouveau mot de passe.',
      },
      'two-step-on': {
        subject: 'La validation en deux étapes est activée sur votre compte Founder Files',
        text: 'Une application d’authentification a été configurée. Son code est demandé à la connexion.',
      },
      'two-step-off': {
        subject: 'La validation en deux étapes est désactivée sur votre compte Founder Files',
        text: 'Votre application d’authentification et vos codes de secours ont été retirés de votre compte.',
      },
      'recovery-codes': {
        subject: 'Vos codes de secours Founder Files ont été remplacés',
        text: 'De nouveaux codes de secours ont été créés pour votre compte. Les anciens ne fonctionnent plus.',
      },
      linked: {
        subject: 'Un compte professionnel a été associé à votre compte Founder Files',
        text: 'Ce compte professionnel peut se connecter en votre nom. Votre profil indique duquel il s’agit.',
      },
      unlinked: {
        subject: 'Un compte professionnel a été dissocié de votre compte Founder Files',
        text: 'Ce compte professionnel ne peut plus se connecter en votre nom.',
      },
      'sign-in-link': {
        subject: 'Un lien à usage unique a ouvert votre compte Founder Files',
        text: 'Ce lien a été créé par une personne qui gère le serveur. Il ne demande ni mot de passe ni code.',
      },
      'token-made': {
        subject: 'Un jeton a été créé pour votre compte Founder Files',
        text: 'Un script qui le détient peut agir en votre nom. Votre profil liste vos jetons et permet de les révoquer.',
      },
    },
    when: 'Date',
    button: 'Ouvrir votre profil',
    note: 'Si vous n’avez ni fait ni demandé ce changement, prévenez tout de suite un super-administrateur.',
  },
})
