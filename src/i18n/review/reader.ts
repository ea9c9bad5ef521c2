import { maxPagesRead } from '../../domain/pages/page.ts'
import { formatNumber, plural } from '../format.ts'
import { wording } from '../wording.ts'

const en = (value: number): string => formatNumber('en', value)
const ar = (value: number): string => formatNumber('ar', value)
const fr = (value: number): string => formatNumber('fr', value)

export const readerWording = wording({
  en: {
    title: 'Read the PDFs',
    language: 'Language to read',
    beside: 'Beside it',
    none: 'None',
    previous: 'Previous page',
    next: 'Next page',
    goTo: 'Go to page',
    go: 'Go',
    enlarge: 'Enlarge the page',
    fit: 'Show the whole page',
    pages: 'Pages',
    openPdf: 'Open the PDF',
    keys: 'Turn pages with the left and right arrows, or Page Up and Page Down. Home and End go to the first and the last.',
    of: (last: number) => `of ${en(last)}`,
    pageOf: (page: number, last: number) => `Page ${en(page)} of ${en(last)}`,
    noSuchPage: (page: number, last: number) =>
      `There is no page ${en(page)}. This is the last one, page ${en(last)}.`,
    sheet: (language: string, page: number) => `${language}, page ${en(page)}`,
    thumbnail: (page: number, open: number) =>
      `Page ${en(page)}${open ? plural('en', open, { one: ', # open comment', other: ', # open comments' }) : ''}`,
    facts: (version: number, pages: number) =>
      `Version ${version} · ${plural('en', pages, { one: '# page', other: '# pages' })}`,
    pageLacksText: 'No text could be read on this page.',
    lacksText:
      'No text could be read in this PDF, which may be a scan. It is still valid, but search and screen readers cannot use its pages.',
    absences: {
      noPdf: { title: 'No PDF in this language', text: 'Its pages appear here once one is uploaded.' },
      scanning: {
        title: 'Being scanned for malware',
        text: 'The pages appear here by themselves once the PDF is found clean.',
      },
      malicious: { title: 'This PDF holds malware', text: 'It is not shown. A clean copy must be uploaded.' },
      scanFailed: {
        title: 'This PDF could not be scanned for malware',
        text: 'It is not shown. It must be uploaded again.',
      },
      ended: { title: 'This PDF has ended', text: 'It has fewer pages than the one beside it.' },
      pastLimit: {
        title: 'This page is only in the PDF itself',
        text: `The reader shows the first ${en(maxPagesRead)} pages.`,
      },
      beingDrawn: { title: 'This page is being drawn', text: 'It appears here as soon as it is ready.' },
      undrawable: {
        title: 'This PDF cannot be drawn',
        text: 'It is still valid and can be published. Open it to read it.',
      },
      pageUndrawable: {
        title: 'This page cannot be drawn',
        text: 'The PDF is still valid. Open it to read this page.',
      },
    },
  },
  ar: {
    title: 'قراءة ملفات PDF',
    language: 'لغة القراءة',
    beside: 'بجانبها',
    none: 'لا شيء',
    previous: 'الصفحة السابقة',
    next: 'الصفحة التالية',
    goTo: 'الانتقال إلى صفحة',
    go: 'انتقال',
    enlarge: 'تكبير الصفحة',
    fit: 'عرض الصفحة كاملة',
    pages: 'الصفحات',
    openPdf: 'فتح ملف PDF',
    keys: 'قلّب الصفحات بسهمَي اليمين واليسار، أو بمفتاحَي Page Up وPage Down. ينقلك Home إلى الأولى وEnd إلى الأخيرة.',
    of: (last) => `من ${ar(last)}`,
    pageOf: (page, last) => `الصفحة ${ar(page)} من ${ar(last)}`,
    noSuchPage: (page, last) => `لا توجد صفحة رقمها ${ar(page)}. هذه هي الصفحة الأخيرة، ورقمها ${ar(last)}.`,
    sheet: (language, page) => `${language}، الصفحة ${ar(page)}`,
    thumbnail: (page, open) =>
      `الصفحة ${ar(page)}${open ? `، ${plural('ar', open, { one: 'تعليق مفتوح واحد', two: 'تعليقان مفتوحان', few: '# تعليقات مفتوحة', many: '# تعليقًا مفتوحًا', other: '# تعليق مفتوح' })}` : ''}`,
    facts: (version, pages) =>
      `الإصدار ${version} · ${plural('ar', pages, { one: 'صفحة واحدة', two: 'صفحتان', few: '# صفحات', other: '# صفحة' })}`,
    pageLacksText: 'تعذّرت قراءة أي نص في هذه الصفحة.',
    lacksText:
      'تعذّرت قراءة أي نص في ملف PDF هذا، فقد يكون ممسوحًا ضوئيًا. يبقى صالحًا، لكن البحث وقارئات الشاشة لا تستفيد من صفحاته.',
    absences: {
      noPdf: { title: 'لا يوجد ملف PDF بهذه اللغة', text: 'تظهر صفحاته هنا بعد رفعه.' },
      scanning: {
        title: 'يجري فحصه من البرمجيات الخبيثة',
        text: 'تظهر الصفحات هنا تلقائيًا حين تثبت سلامة الملف.',
      },
      malicious: { title: 'يحتوي ملف PDF هذا على برمجيات خبيثة', text: 'لن يُعرض. يجب رفع نسخة سليمة.' },
      scanFailed: { title: 'تعذّر فحص ملف PDF هذا من البرمجيات الخبيثة', text: 'لن يُعرض. يجب رفعه من جديد.' },
      ended: { title: 'انتهى ملف PDF هذا', text: 'صفحاته أقل من صفحات الملف الذي بجانبه.' },
      pastLimit: {
        title: 'هذه الصفحة متاحة في ملف PDF نفسه فقط',
        text: `يعرض القارئ أول ${ar(maxPagesRead)} صفحة.`,
      },
      beingDrawn: { title: 'يجري تجهيز هذه الصفحة', text: 'تظهر هنا فور أن تجهز.' },
      undrawable: { title: 'يتعذّر عرض ملف PDF هذا', text: 'يبقى صالحًا ويمكن نشره. افتحه لقراءته.' },
      pageUndrawable: { title: 'يتعذّر عرض هذه الصفحة', text: 'يبقى ملف PDF صالحًا. افتحه لقراءة هذه الصفحة.' },
    },
  },
  fr: {
    title: 'Lire les PDF',
    language: 'Langue à lire',
    beside: 'En regard',
    none: 'Aucune',
    previous: 'Page précédente',
    next: 'Page suivante',
    goTo: 'Aller à la page',
    go: 'Aller',
    enlarge: 'Agrandir la page',
    fit: 'Afficher la page entière',
    pages: 'Pages',
    openPdf: 'Ouvrir le PDF',
    keys: 'Tournez les pages avec les flèches gauche et droite, ou Page préc. et Page suiv. Début et Fin mènent à la première et à la dernière.',
    of: (last) => `sur ${fr(last)}`,
    pageOf: (page, last) => `Page ${fr(page)} sur ${fr(last)}`,
    noSuchPage: (page, last) => `Il n’y a pas de page ${fr(page)}. Voici la dernière, la page ${fr(last)}.`,
    sheet: (language, page) => `${language}, page ${fr(page)}`,
    thumbnail: (page, open) =>
      `Page ${fr(page)}${open ? plural('fr', open, { one: ', # commentaire ouvert', other: ', # commentaires ouverts' }) : ''}`,
    facts: (version, pages) =>
      `Version ${version} · ${plural('fr', pages, { one: '# page', other: '# pages' })}`,
    pageLacksText: 'Aucun texte n’a pu être lu sur cette page.',
    lacksText:
      'Aucun texte n’a pu être lu dans ce PDF, peut-être numérisé. Il reste valide, mais la recherche et les lecteurs d’écran ne peuvent pas exploiter ses pages.',
    absences: {
      noPdf: {
        title: 'Aucun PDF dans cette langue',
        text: 'Ses pages apparaîtront ici une fois le PDF envoyé.',
      },
      scanning: {
        title: 'Analyse antivirus en cours',
        text: 'Les pages apparaîtront ici d’elles-mêmes dès que le PDF sera reconnu sain.',
      },
      malicious: {
        title: 'Ce PDF contient un logiciel malveillant',
        text: 'Il n’est pas affiché. Il faut en envoyer une copie saine.',
      },
      scanFailed: {
        title: 'L’analyse antivirus de ce PDF a échoué',
        text: 'Il n’est pas affiché. Il faut l’envoyer de nouveau.',
      },
      ended: { title: 'Ce PDF est terminé', text: 'Il compte moins de pages que celui d’en face.' },
      pastLimit: {
        title: 'Cette page n’est que dans le PDF lui-même',
        text: `Le lecteur affiche les ${fr(maxPagesRead)} premières pages.`,
      },
      beingDrawn: {
        title: 'Cette page est en préparation',
        text: 'Elle apparaîtra ici dès qu’elle sera prête.',
      },
      undrawable: {
        title: 'Ce PDF ne peut pas être affiché',
        text: 'Il reste valide et peut être publié. Ouvrez-le pour le lire.',
      },
      pageUndrawable: {
        title: 'Cette page ne peut pas être affichée',
        text: 'Le PDF reste valide. Ouvrez-le pour lire cette page.',
      },
    },
  },
})
