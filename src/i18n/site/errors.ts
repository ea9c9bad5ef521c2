import { plural } from '../format.ts'
import { wording } from '../wording.ts'

export const errorWording = wording({
  en: {
    notFound: 'We can’t find that page',
    gone: 'This file is no longer available',
    refused: 'That didn’t work',
    failed: 'Something went wrong on our side',
    missing: 'The address may be mistyped, or the page may have been removed.',
    archived: 'Our editors have retired this guide. Another file may cover the same ground.',
    offline: 'This guide is offline while our editors update it. Please come back soon.',
    tooMany: 'Please wait a moment',
    tooManySearches: (seconds: number) =>
      `Too many searches have come from your network. Search again in ${plural('en', seconds, { one: 'a second', other: '# seconds' })}.`,
    browse: 'Browse all files',
  },
  ar: {
    notFound: 'لم نعثر على هذه الصفحة',
    gone: 'هذا الملف لم يعد متاحًا',
    refused: 'تعذّر إتمام الطلب',
    failed: 'حدث خلل من جهتنا',
    missing: 'ربما كُتب العنوان خطأً، أو أُزيلت الصفحة.',
    archived: 'سحب فريق التحرير هذا الدليل. قد تجد ما تبحث عنه في ملف آخر.',
    offline: 'هذا الدليل غير متاح ريثما يحدّثه فريق التحرير. عُد إلينا قريبًا.',
    tooMany: 'يُرجى الانتظار قليلًا',
    tooManySearches: (seconds) =>
      `وصلتنا عمليات بحث كثيرة من شبكتك. أعد البحث بعد ${plural('ar', seconds, { one: 'ثانية واحدة', two: 'ثانيتين', few: '# ثوانٍ', other: '# ثانية' })}.`,
    browse: 'تصفّح كل الملفات',
  },
  fr: {
    notFound: 'Cette page est introuvable',
    gone: 'Ce dossier n’est plus disponible',
    refused: 'La demande n’a pas abouti',
    failed: 'Un problème est survenu de notre côté',
    missing: 'L’adresse contient peut-être une erreur, ou la page a été retirée.',
    archived: 'La rédaction a retiré ce guide. Un autre dossier traite peut-être du même sujet.',
    offline: 'Ce guide est hors ligne le temps de sa mise à jour. Revenez bientôt.',
    tooMany: 'Merci de patienter un instant',
    tooManySearches: (seconds) =>
      `Trop de recherches proviennent de votre réseau. Relancez la vôtre dans ${plural('fr', seconds, { one: 'une seconde', other: '# secondes' })}.`,
    browse: 'Parcourir tous les dossiers',
  },
})
