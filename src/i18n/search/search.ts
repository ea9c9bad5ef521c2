import type { Lang } from '../../domain/lang.ts'
import { isolate } from '../bidi.ts'
import { formatList, formatNumber, plural } from '../format.ts'
import { wording } from '../wording.ts'

export const searchWording = wording({
  en: {
    inPdf: 'In the PDF',
    inPdfOf: { en: 'In the English PDF', ar: 'In the Arabic PDF', fr: 'In the French PDF' },
    onPages: (pdf: string, pages: string, count: number) =>
      `${pdf}, on ${count === 1 ? 'page' : 'pages'} ${pages}`,
    morePages: (count: number) => plural('en', count, { other: '# more' }),
    didYouMean: 'Did you mean',
    searchAllFor: 'Search all files for',
    browse: 'Browse a category',
    searchFor: (query: string) => `Search for “${query}”`,
  },
  ar: {
    inPdf: 'في ملف PDF',
    inPdfOf: { en: 'في ملف PDF الإنجليزي', ar: 'في ملف PDF العربي', fr: 'في ملف PDF الفرنسي' },
    onPages: (pdf, pages, count) =>
      `${pdf}، ${plural('ar', count, { one: 'الصفحة', two: 'الصفحتان', other: 'الصفحات' })} ${pages}`,
    morePages: (count) =>
      plural('ar', count, { two: 'صفحتان أخريان', few: '# صفحات أخرى', other: '# صفحة أخرى' }),
    didYouMean: 'هل تقصد',
    searchAllFor: 'ابحث في كل الملفات عن',
    browse: 'تصفّح أحد التصنيفات',
    searchFor: (query) => `ابحث عن «${isolate(query)}»`,
  },
  fr: {
    inPdf: 'Dans le PDF',
    inPdfOf: { en: 'Dans le PDF anglais', ar: 'Dans le PDF arabe', fr: 'Dans le PDF français' },
    onPages: (pdf, pages, count) => `${pdf}, ${count === 1 ? 'à la page' : 'aux pages'} ${pages}`,
    morePages: (count) => plural('fr', count, { other: '# autres' }),
    didYouMean: 'Vouliez-vous dire',
    searchAllFor: 'Chercher dans tous les dossiers',
    browse: 'Parcourir une catégorie',
    searchFor: (query) => `Chercher « ${query} »`,
  },
})

const mostPagesNamed = 5

/** Such as "In the PDF, on pages 4 and 12". Empty for no pages. */
export function foundOnPages(lang: Lang, pages: number[], pdfLang?: Lang): string {
  if (pages.length === 0) return ''
  const t = searchWording[lang]
  const named = pages.length > mostPagesNamed ? pages.slice(0, mostPagesNamed - 1) : pages
  const items = named.map((page) => formatNumber(lang, page))
  if (named !== pages) items.push(t.morePages(pages.length - named.length))
  return t.onPages(pdfLang ? t.inPdfOf[pdfLang] : t.inPdf, formatList(lang, items), pages.length)
}
