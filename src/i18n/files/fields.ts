import type { FlagField, NumberField, TextField } from '../../domain/files/declarations.ts'
import { isLang, type Lang, perLang } from '../../domain/lang.ts'
import { plural } from '../format.ts'
import { wording } from '../wording.ts'

type Words = { label: string; hint: string }
type RangeWords = { label: string; hint(min: number, max: number): string }

/** A declared field with no words here fails the type check. `amount` is a number as History shows it. */
type InputWords = Record<TextField | FlagField | 'slug' | 'category', Words> &
  Record<'topics', RangeWords> &
  Record<NumberField, RangeWords & { amount(count: number): string }>

const en = {
  inputs: {
    slug: { label: 'Slug', hint: 'Made from the first English title, and fixed once the file leaves draft.' },
    category: { label: 'Category', hint: 'The listing that the file appears in.' },
    topics: { label: 'Topics', hint: (min, max) => `Choose from ${min} to ${max}.` },
    readingTimeMinutes: {
      label: 'Reading time',
      hint: (min, max) => `In minutes, from ${min} to ${max}.`,
      amount: (count) => plural('en', count, { one: '# minute', other: '# minutes' }),
    },
    previewPages: {
      label: 'Look inside',
      hint: (min, max) => `First pages that anyone may see, from ${min} to ${max}. Never the last page.`,
      amount: (count) => plural('en', count, { one: '# page', other: '# pages' }),
    },
    isFeatured: { label: 'Featured', hint: 'Promoted on the landing page. One file per category.' },
    isGated: { label: 'Gated', hint: 'Visitors fill in the consent form before they download.' },
    isDownloadable: { label: 'Downloadable', hint: 'When off, the page has no Download button.' },
    title: { label: 'Title', hint: 'The headline.' },
    subtitle: { label: 'Subtitle', hint: 'One sentence under the headline.' },
    fullDescription: { label: 'Description', hint: 'Shown as “Why this file matters”.' },
    seoTitle: { label: 'SEO title', hint: 'Replaces the title in search results.' },
    seoDescription: { label: 'SEO description', hint: 'Replaces the subtitle in search results.' },
  } satisfies InputWords,
  names: {
    sponsorId: 'Sponsor',
    coverImageUrl: 'Cover image',
    ogImageUrl: 'Social image',
    learningPoints: 'Learning points',
    langs: 'Languages',
    pdfUrl: 'PDF',
    comment: 'Comment',
    reason: 'Reason',
    revision: 'Revision',
    publishAt: 'Publishing time',
    timeZone: 'Time zone',
    acknowledgeRemoval: 'Removal from the site',
    acknowledgeRestoreWindow: 'Restore window',
    revokeLinks: 'Revoke emailed links',
  },
  languages: { en: 'English', ar: 'Arabic', fr: 'French' },
  point: (place: number) => `Learning point ${place}`,
}

export const fieldWording = wording({
  en,
  ar: {
    inputs: {
      slug: {
        label: 'المعرّف في الرابط',
        hint: 'يُشتق من أول عنوان إنجليزي، ويثبت حين يغادر الملف حالة المسودة.',
      },
      category: { label: 'التصنيف', hint: 'القائمة التي يظهر فيها الملف.' },
      topics: { label: 'المواضيع', hint: (min, max) => `اختر من ${min} إلى ${max}.` },
      readingTimeMinutes: {
        label: 'مدة القراءة',
        hint: (min, max) => `بالدقائق، من ${min} إلى ${max}.`,
        amount: (count) =>
          plural('ar', count, { one: 'دقيقة واحدة', two: 'دقيقتان', few: '# دقائق', other: '# دقيقة' }),
      },
      previewPages: {
        label: 'نظرة إلى الداخل',
        hint: (min, max) =>
          `عدد الصفحات الأولى المتاحة للجميع، من ${min} إلى ${max}. لا تُعرض الصفحة الأخيرة أبدًا.`,
        amount: (count) =>
          plural('ar', count, { one: 'صفحة واحدة', two: 'صفحتان', few: '# صفحات', other: '# صفحة' }),
      },
      isFeatured: { label: 'مميّز', hint: 'يُبرز في الصفحة الرئيسية. ملف واحد لكل تصنيف.' },
      isGated: { label: 'تنزيل بعد الموافقة', hint: 'يملأ الزائر نموذج الموافقة قبل التنزيل.' },
      isDownloadable: { label: 'قابل للتنزيل', hint: 'عند إيقافه يختفي زر التنزيل من الصفحة.' },
      title: { label: 'العنوان', hint: 'العنوان الرئيسي للصفحة.' },
      subtitle: { label: 'العنوان الفرعي', hint: 'جملة واحدة تحت العنوان.' },
      fullDescription: { label: 'الوصف', hint: 'يشرح للزائر أهمية هذا الملف.' },
      seoTitle: { label: 'عنوان محركات البحث', hint: 'يحل محل العنوان في نتائج البحث.' },
      seoDescription: { label: 'وصف محركات البحث', hint: 'يحل محل العنوان الفرعي في نتائج البحث.' },
    },
    names: {
      sponsorId: 'الراعي',
      coverImageUrl: 'صورة الغلاف',
      ogImageUrl: 'صورة المشاركة',
      learningPoints: 'نقاط التعلّم',
      langs: 'اللغات',
      pdfUrl: 'ملف PDF',
      comment: 'التعليق',
      reason: 'السبب',
      revision: 'رقم النسخة',
      publishAt: 'موعد النشر',
      timeZone: 'المنطقة الزمنية',
      acknowledgeRemoval: 'الإزالة من الموقع',
      acknowledgeRestoreWindow: 'مهلة الاستعادة',
      revokeLinks: 'إلغاء الروابط المرسلة',
    },
    languages: { en: 'الإنجليزية', ar: 'العربية', fr: 'الفرنسية' },
    point: (place) => `نقطة التعلّم ${place}`,
  },
  fr: {
    inputs: {
      slug: {
        label: 'Slug',
        hint: 'Tiré du premier titre anglais, et figé dès que le dossier n’est plus un brouillon.',
      },
      category: { label: 'Catégorie', hint: 'La liste dans laquelle le dossier apparaît.' },
      topics: { label: 'Thèmes', hint: (min, max) => `Choisissez-en de ${min} à ${max}.` },
      readingTimeMinutes: {
        label: 'Temps de lecture',
        hint: (min, max) => `En minutes, de ${min} à ${max}.`,
        amount: (count) => plural('fr', count, { one: '# minute', other: '# minutes' }),
      },
      previewPages: {
        label: 'Feuilleter',
        hint: (min, max) => `Premières pages visibles de tous, de ${min} à ${max}. Jamais la dernière page.`,
        amount: (count) => plural('fr', count, { one: '# page', other: '# pages' }),
      },
      isFeatured: {
        label: 'À la une',
        hint: 'Mis en avant sur la page d’accueil. Un seul dossier par catégorie.',
      },
      isGated: {
        label: 'Avec formulaire',
        hint: 'Le visiteur remplit le formulaire de consentement avant de télécharger.',
      },
      isDownloadable: {
        label: 'Téléchargeable',
        hint: 'Si l’option est désactivée, la page n’a pas de bouton de téléchargement.',
      },
      title: { label: 'Titre', hint: 'Le titre de la page.' },
      subtitle: { label: 'Sous-titre', hint: 'Une phrase sous le titre.' },
      fullDescription: { label: 'Description', hint: 'Explique au visiteur l’intérêt du dossier.' },
      seoTitle: { label: 'Titre SEO', hint: 'Remplace le titre dans les résultats de recherche.' },
      seoDescription: {
        label: 'Description SEO',
        hint: 'Remplace le sous-titre dans les résultats de recherche.',
      },
    },
    names: {
      sponsorId: 'Sponsor',
      coverImageUrl: 'Couverture',
      ogImageUrl: 'Image de partage',
      learningPoints: 'Points clés',
      langs: 'Langues',
      pdfUrl: 'PDF',
      comment: 'Commentaire',
      reason: 'Motif',
      revision: 'Révision',
      publishAt: 'Heure de publication',
      timeZone: 'Fuseau horaire',
      acknowledgeRemoval: 'Retrait du site',
      acknowledgeRestoreWindow: 'Délai de restauration',
      revokeLinks: 'Révoquer les liens envoyés',
    },
    languages: { en: 'anglais', ar: 'arabe', fr: 'français' },
    point: (place) => `Point clé ${place}`,
  },
})

const labels = perLang((lang) => {
  const { inputs, names } = fieldWording[lang]
  const ofInputs = Object.entries(inputs).map(([name, { label }]) => [name, label] as const)
  return new Map([...ofInputs, ...Object.entries(names)])
})

/** A field path in words, such as "Title (Arabic)". A path that is not a file's is given as it is. */
export function fieldLabel(lang: Lang, field: string): string {
  const { languages, point } = fieldWording[lang]
  const named = (name: string): string => labels[lang].get(name) ?? name
  const inLanguage = (label: string, of: unknown): string =>
    isLang(of) ? `${label} (${languages[of]})` : label
  const [head, second, third] = field.split('.')
  if (head === 'learningPoints' && second) return inLanguage(point(Number(second) + 1), third)
  return head === 'langs' && third ? inLanguage(named(third), second) : named(field)
}
