import { isLang, type Lang } from '../../domain/lang.ts'
import { wording } from '../wording.ts'

const en = {
  names: {
    slug: 'Slug',
    category: 'Category',
    topics: 'Topics',
    sponsorId: 'Sponsor',
    readingTimeMinutes: 'Reading time',
    isFeatured: 'Featured',
    isGated: 'Gated',
    isDownloadable: 'Downloadable',
    coverImageUrl: 'Cover image',
    ogImageUrl: 'Social image',
    learningPoints: 'Learning points',
    langs: 'Languages',
    title: 'Title',
    subtitle: 'Subtitle',
    fullDescription: 'Description',
    seoTitle: 'SEO title',
    seoDescription: 'SEO description',
    pdfUrl: 'PDF',
    comment: 'Comment',
    reason: 'Reason',
    revision: 'Revision',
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
    names: {
      slug: 'المعرّف في الرابط',
      category: 'التصنيف',
      topics: 'المواضيع',
      sponsorId: 'الراعي',
      readingTimeMinutes: 'مدة القراءة',
      isFeatured: 'مميّز',
      isGated: 'تنزيل بعد الموافقة',
      isDownloadable: 'قابل للتنزيل',
      coverImageUrl: 'صورة الغلاف',
      ogImageUrl: 'صورة المشاركة',
      learningPoints: 'نقاط التعلّم',
      langs: 'اللغات',
      title: 'العنوان',
      subtitle: 'العنوان الفرعي',
      fullDescription: 'الوصف',
      seoTitle: 'عنوان محركات البحث',
      seoDescription: 'وصف محركات البحث',
      pdfUrl: 'ملف PDF',
      comment: 'التعليق',
      reason: 'السبب',
      revision: 'رقم النسخة',
      acknowledgeRemoval: 'الإزالة من الموقع',
      acknowledgeRestoreWindow: 'مهلة الاستعادة',
      revokeLinks: 'إلغاء الروابط المرسلة',
    },
    languages: { en: 'الإنجليزية', ar: 'العربية', fr: 'الفرنسية' },
    point: (place) => `نقطة التعلّم ${place}`,
  },
  fr: {
    names: {
      slug: 'Slug',
      category: 'Catégorie',
      topics: 'Thèmes',
      sponsorId: 'Sponsor',
      readingTimeMinutes: 'Temps de lecture',
      isFeatured: 'À la une',
      isGated: 'Avec formulaire',
      isDownloadable: 'Téléchargeable',
      coverImageUrl: 'Couverture',
      ogImageUrl: 'Image de partage',
      learningPoints: 'Points clés',
      langs: 'Langues',
      title: 'Titre',
      subtitle: 'Sous-titre',
      fullDescription: 'Description',
      seoTitle: 'Titre SEO',
      seoDescription: 'Description SEO',
      pdfUrl: 'PDF',
      comment: 'Commentaire',
      reason: 'Motif',
      revision: 'Révision',
      acknowledgeRemoval: 'Retrait du site',
      acknowledgeRestoreWindow: 'Délai de restauration',
      revokeLinks: 'Révoquer les liens envoyés',
    },
    languages: { en: 'anglais', ar: 'arabe', fr: 'français' },
    point: (place) => `Point clé ${place}`,
  },
})

/** A field path in words, such as "Title (Arabic)". A path that is not a file's is given as it is. */
export function fieldLabel(lang: Lang, field: string): string {
  const { names, languages, point } = fieldWording[lang]
  const named = (name: string): string =>
    Object.hasOwn(names, name) ? names[name as keyof typeof names] : name
  const inLanguage = (label: string, of: unknown): string =>
    isLang(of) ? `${label} (${languages[of]})` : label
  const [head, second, third] = field.split('.')
  if (head === 'learningPoints' && second) return inLanguage(point(Number(second) + 1), third)
  return head === 'langs' && third ? inLanguage(named(third), second) : named(field)
}
