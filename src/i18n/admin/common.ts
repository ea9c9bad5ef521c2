import type { Role } from '../../domain/accounts/admin.ts'
import type { Status } from '../../domain/files/file.ts'
import type { Lang } from '../../domain/lang.ts'
import { plural } from '../format.ts'
import { productName } from '../names.ts'
import { wording } from '../wording.ts'

export const statusNames = wording<Record<Status, string>>({
  en: {
    draft: 'Draft',
    'ready-for-review': 'Ready for review',
    'under-review': 'Under review',
    published: 'Published',
    'needs-updates': 'Needs updates',
    archived: 'Archived',
  },
  ar: {
    draft: 'مسودة',
    'ready-for-review': 'جاهز للمراجعة',
    'under-review': 'قيد المراجعة',
    published: 'منشور',
    'needs-updates': 'يحتاج إلى تحديث',
    archived: 'مؤرشف',
  },
  fr: {
    draft: 'Brouillon',
    'ready-for-review': 'Prêt pour relecture',
    'under-review': 'En relecture',
    published: 'Publié',
    'needs-updates': 'À mettre à jour',
    archived: 'Archivé',
  },
})

export const roleNames = wording<Record<Role, string>>({
  en: {
    editor: 'Editor',
    reviewer: 'Reviewer',
    'editorial-lead': 'Editorial Lead',
    'super-admin': 'Super Admin',
  },
  ar: { editor: 'محرر', reviewer: 'مراجع', 'editorial-lead': 'رئيس التحرير', 'super-admin': 'مدير النظام' },
  fr: {
    editor: 'Rédacteur',
    reviewer: 'Relecteur',
    'editorial-lead': 'Responsable éditorial',
    'super-admin': 'Super-administrateur',
  },
})

export const languageNames = wording<Record<Lang, string>>({
  en: { en: 'English', ar: 'Arabic', fr: 'French' },
  ar: { en: 'الإنجليزية', ar: 'العربية', fr: 'الفرنسية' },
  fr: { en: 'Anglais', ar: 'Arabe', fr: 'Français' },
})

export const common = wording({
  en: {
    product: productName.en,
    save: 'Save',
    cancel: 'Cancel',
    close: 'Close',
    confirm: 'Confirm',
    delete: 'Delete',
    copy: 'Copy',
    copied: 'Copied',
    print: 'Print',
    yes: 'Yes',
    no: 'No',
    actions: 'Actions',
    optional: 'optional',
    pages: 'Pages',
    previous: 'Previous',
    next: 'Next',
    range: (first: string, last: string, total: string) => `${first}–${last} of ${total}`,
    problems: (count: number) =>
      plural('en', count, { one: 'There is a problem', other: 'There are # problems' }),
  },
  ar: {
    product: productName.ar,
    save: 'حفظ',
    cancel: 'إلغاء',
    close: 'إغلاق',
    confirm: 'تأكيد',
    delete: 'حذف',
    copy: 'نسخ',
    copied: 'تم النسخ',
    print: 'طباعة',
    yes: 'نعم',
    no: 'لا',
    actions: 'الإجراءات',
    optional: 'اختياري',
    pages: 'الصفحات',
    previous: 'السابق',
    next: 'التالي',
    range: (first, last, total) => `من ${first} إلى ${last} من أصل ${total}`,
    problems: (count) =>
      plural('ar', count, {
        one: 'توجد مشكلة',
        two: 'توجد مشكلتان',
        few: 'توجد # مشكلات',
        other: 'توجد # مشكلة',
      }),
  },
  fr: {
    product: productName.fr,
    save: 'Enregistrer',
    cancel: 'Annuler',
    close: 'Fermer',
    confirm: 'Confirmer',
    delete: 'Supprimer',
    copy: 'Copier',
    copied: 'Copié',
    print: 'Imprimer',
    yes: 'Oui',
    no: 'Non',
    actions: 'Actions',
    optional: 'facultatif',
    pages: 'Pages',
    previous: 'Précédent',
    next: 'Suivant',
    range: (first, last, total) => `${first}–${last} sur ${total}`,
    problems: (count) => plural('fr', count, { one: 'Il y a un problème', other: 'Il y a # problèmes' }),
  },
})
