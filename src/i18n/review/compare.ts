import { plural } from '../format.ts'
import { wording } from '../wording.ts'

const inEnglish =
  (done: string) =>
  (count: number, pages: string): string =>
    count === 1 ? `Page ${pages} was ${done}.` : `Pages ${pages} were ${done}.`

const inArabic =
  (done: string) =>
  (count: number, pages: string): string =>
    `${done} ${plural('ar', count, { one: 'الصفحة', two: 'الصفحتان', other: 'الصفحات' })} ${pages}.`

const inFrench =
  (done: string) =>
  (count: number, pages: string): string =>
    count === 1 ? `La page ${pages} a été ${done}.` : `Les pages ${pages} ont été ${done}s.`

export const compareWording = wording({
  en: {
    title: 'Compare versions',
    pdfIn: (language: string) => `PDF: ${language}`,
    compare: 'Compare',
    more: 'See the other changed pages',
    before: 'Before',
    after: 'After',
    version: (version: number) => `Version ${version}`,
    page: (page: number) => `Page ${page}`,
    picture: (page: number, version: number) => `Page ${page} of version ${version}`,
    noPicture: 'This page could not be drawn.',
    summary: {
      changed: inEnglish('changed'),
      moved: inEnglish('moved'),
      added: inEnglish('added'),
      removed: inEnglish('removed'),
    },
    kinds: { changed: 'Changed', added: 'Added', removed: 'Removed' },
    movedFrom: (page: number) => `Moved from page ${page}`,
    edits: (count: number) =>
      plural('en', count, { one: '# change of wording', other: '# changes of wording' }),
    looksDifferent: (places: string) => `Inside the dashed lines, the page looks different: ${places}.`,
    places: {
      top: 'at the top',
      middle: 'in the middle',
      bottom: 'at the bottom',
      all: 'from top to bottom',
    },
    slight: 'No word has changed, but the page differs in a colour or in a detail too fine to mark.',
    wordsOnly: 'Without a picture of both pages, only their words could be compared.',
    sameFile: 'These two versions are the same file.',
    samePages: 'The two files differ, but no change shows on their pages.',
    cut: (pages: string) => `Only the first ${pages} pages were compared.`,
    obstacles: {
      waiting: (version: number) =>
        `The pages of version ${version} are not drawn yet. The comparison follows when they are.`,
      undrawable: (version: number) =>
        `The pages of version ${version} cannot be drawn. Open both PDFs to compare them.`,
      blocked: (version: number) =>
        `Version ${version} did not pass the malware scan, so it cannot be compared.`,
      notKept: (version: number) =>
        `Version ${version} is not among the kept versions, so it cannot be compared. Read the current PDF in full.`,
    },
  },
  ar: {
    title: 'مقارنة الإصدارات',
    pdfIn: (language) => `ملف PDF: ${language}`,
    compare: 'مقارنة',
    more: 'عرض بقية الصفحات المتغيرة',
    before: 'قبل',
    after: 'بعد',
    version: (version) => `الإصدار ${version}`,
    page: (page) => `الصفحة ${page}`,
    picture: (page, version) => `الصفحة ${page} من الإصدار ${version}`,
    noPicture: 'تعذّر رسم هذه الصفحة.',
    summary: {
      changed: inArabic('تغيّرت'),
      moved: inArabic('نُقلت'),
      added: inArabic('أُضيفت'),
      removed: inArabic('حُذفت'),
    },
    kinds: { changed: 'معدّلة', added: 'مضافة', removed: 'محذوفة' },
    movedFrom: (page) => `منقولة من الصفحة ${page}`,
    edits: (count) =>
      `${plural('ar', count, { one: 'تغيير واحد', two: 'تغييران', few: '# تغييرات', many: '# تغييرًا', other: '# تغيير' })} في النص`,
    looksDifferent: (places) => `يختلف شكل الصفحة داخل الخطوط المتقطعة: ${places}.`,
    places: { top: 'في الأعلى', middle: 'في الوسط', bottom: 'في الأسفل', all: 'من أعلاها إلى أسفلها' },
    slight: 'لم تتغير أي كلمة، لكن الصفحة تختلف في لون أو في تفصيل أدق من أن يُحدَّد.',
    wordsOnly: 'لا تتوفر صورة للصفحتين معًا، ولذلك قورنت كلماتهما فقط.',
    sameFile: 'هذان الإصداران هما الملف نفسه.',
    samePages: 'الملفان مختلفان، لكن لا يظهر أي تغيير في صفحاتهما.',
    cut: (pages) => `اقتصرت المقارنة على الصفحات من 1 إلى ${pages}.`,
    obstacles: {
      waiting: (version) => `لم تُرسم صفحات الإصدار ${version} بعد. ستظهر المقارنة عند اكتمال رسمها.`,
      undrawable: (version) => `يتعذّر رسم صفحات الإصدار ${version}. افتح الملفين لمقارنتهما.`,
      blocked: (version) => `لم يجتز الإصدار ${version} فحص البرمجيات الضارة، ولذلك لا يمكن مقارنته.`,
      notKept: (version) =>
        `الإصدار ${version} ليس ضمن الإصدارات المحفوظة، ولذلك لا يمكن مقارنته. اقرأ ملف PDF الحالي كاملًا.`,
    },
  },
  fr: {
    title: 'Comparer les versions',
    pdfIn: (language) => `PDF : ${language}`,
    compare: 'Comparer',
    more: 'Voir les autres pages modifiées',
    before: 'Avant',
    after: 'Après',
    version: (version) => `Version ${version}`,
    page: (page) => `Page ${page}`,
    picture: (page, version) => `Page ${page} de la version ${version}`,
    noPicture: 'Cette page n’a pas pu être affichée.',
    summary: {
      changed: inFrench('modifiée'),
      moved: inFrench('déplacée'),
      added: inFrench('ajoutée'),
      removed: inFrench('supprimée'),
    },
    kinds: { changed: 'Modifiée', added: 'Ajoutée', removed: 'Supprimée' },
    movedFrom: (page) => `Déplacée depuis la page ${page}`,
    edits: (count) =>
      plural('fr', count, { one: '# modification du texte', other: '# modifications du texte' }),
    looksDifferent: (places) => `Dans les pointillés, l’aspect de la page a changé : ${places}.`,
    places: { top: 'en haut', middle: 'au milieu', bottom: 'en bas', all: 'de haut en bas' },
    slight:
      'Aucun mot n’a changé, mais la page diffère par une couleur ou un détail trop fin pour être marqué.',
    wordsOnly: 'Faute d’une image des deux pages, seuls leurs mots ont pu être comparés.',
    sameFile: 'Ces deux versions sont le même fichier.',
    samePages: 'Les deux fichiers diffèrent, mais aucun changement n’apparaît sur leurs pages.',
    cut: (pages) => `Seules les ${pages} premières pages ont été comparées.`,
    obstacles: {
      waiting: (version) =>
        `Les pages de la version ${version} ne sont pas encore prêtes. La comparaison suivra dès qu’elles le seront.`,
      undrawable: (version) =>
        `Les pages de la version ${version} ne peuvent pas être affichées. Ouvrez les deux PDF pour les comparer.`,
      blocked: (version) =>
        `La version ${version} n’a pas passé l’analyse antivirus : elle ne peut pas être comparée.`,
      notKept: (version) =>
        `La version ${version} ne fait pas partie des versions conservées : elle ne peut pas être comparée. Lisez le PDF actuel en entier.`,
    },
  },
})
