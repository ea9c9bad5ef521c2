import { isolate } from '../bidi.ts'
import { wording } from '../wording.ts'

export const termFields = wording({
  en: { nameEn: 'Name (English)', nameAr: 'Name (Arabic)', nameFr: 'Name (French)', slug: 'Slug' },
  ar: {
    nameEn: 'الاسم (الإنجليزية)',
    nameAr: 'الاسم (العربية)',
    nameFr: 'الاسم (الفرنسية)',
    slug: 'المعرّف في الرابط',
  },
  fr: { nameEn: 'Nom (anglais)', nameAr: 'Nom (arabe)', nameFr: 'Nom (français)', slug: 'Slug' },
})

export const taxonomyWording = wording({
  en: {
    title: 'Categories and topics',
    intro: 'A file has one category and up to eight topics. Both lists are shared with Articles.',
    Category: { heading: 'Categories', add: 'New category', none: 'There are no categories yet.' },
    Topic: { heading: 'Topics', add: 'New topic', none: 'There are no topics yet.' },
    files: 'Files',
    noFiles: 'No file uses it, so it can be deleted.',
    keptWhileUsed: 'It cannot be deleted while these files use it.',
    slugHint:
      'Part of its public address, so it cannot be changed later. Leave it empty to have it made from the English name.',
    slugFixed: 'Public addresses use it, so it cannot be changed.',
    confirmDelete: 'It will be gone from Articles too. This cannot be undone.',
    added: (name: string) => `“${name}” is added.`,
    saved: (name: string) => `“${name}” is saved.`,
    deleted: (name: string) => `“${name}” is deleted.`,
    slugTaken: (slug: string) => `The slug “${slug}” is taken. Choose another.`,
    file: (number: string, title: string) => `${number} “${title}”`,
    more: (count: number) => `${count} more`,
    inUse: (name: string, files: string) => `“${name}” cannot be deleted, because it is used by ${files}.`,
    usedElsewhere: (name: string) =>
      `“${name}” cannot be deleted, because an article or another record uses it.`,
  },
  ar: {
    title: 'التصنيفات والمواضيع',
    intro: 'لكل ملف تصنيف واحد وثمانية مواضيع على الأكثر. القائمتان مشتركتان مع المقالات.',
    Category: { heading: 'التصنيفات', add: 'تصنيف جديد', none: 'لا توجد تصنيفات بعد.' },
    Topic: { heading: 'المواضيع', add: 'موضوع جديد', none: 'لا توجد مواضيع بعد.' },
    files: 'الملفات',
    noFiles: 'لا يستخدمه أي ملف، فيمكن حذفه.',
    keptWhileUsed: 'لا يمكن حذفه ما دامت هذه الملفات تستخدمه.',
    slugHint: 'جزء من عنوانه العام، فلا يمكن تغييره لاحقًا. اتركه فارغًا ليُشتق من الاسم الإنجليزي.',
    slugFixed: 'تستخدمه العناوين العامة، فلا يمكن تغييره.',
    confirmDelete: 'سيُحذف من المقالات أيضًا، ولا يمكن التراجع عن ذلك.',
    added: (name) => `أُضيف «${name}».`,
    saved: (name) => `حُفظ «${name}».`,
    deleted: (name) => `حُذف «${name}».`,
    slugTaken: (slug) => `المعرّف «${slug}» مستخدم. اختر غيره.`,
    file: (number, title) => `${number} «${isolate(title)}»`,
    more: (count) => `غيرها (${count})`,
    inUse: (name, files) => `لا يمكن حذف «${name}» لأنه مستخدم في ${files}.`,
    usedElsewhere: (name) => `لا يمكن حذف «${name}» لأن مقالًا أو سجلًا آخر يستخدمه.`,
  },
  fr: {
    title: 'Catégories et thèmes',
    intro:
      'Un dossier a une catégorie et jusqu’à huit thèmes. Les deux listes sont partagées avec les Articles.',
    Category: { heading: 'Catégories', add: 'Nouvelle catégorie', none: 'Il n’y a pas encore de catégorie.' },
    Topic: { heading: 'Thèmes', add: 'Nouveau thème', none: 'Il n’y a pas encore de thème.' },
    files: 'Dossiers',
    noFiles: 'Aucun dossier ne l’utilise : sa suppression est possible.',
    keptWhileUsed: 'Sa suppression est impossible tant que ces dossiers l’utilisent.',
    slugHint:
      'Il fait partie de l’adresse publique et ne pourra plus changer. Laissez-le vide pour le tirer du nom anglais.',
    slugFixed: 'Les adresses publiques l’utilisent : il ne peut pas changer.',
    confirmDelete: 'La suppression vaut aussi pour les Articles. Elle est définitive.',
    added: (name) => `Ajout de « ${name} » effectué.`,
    saved: (name) => `Modification de « ${name} » enregistrée.`,
    deleted: (name) => `Suppression de « ${name} » effectuée.`,
    slugTaken: (slug) => `Le slug « ${slug} » est déjà pris. Choisissez-en un autre.`,
    file: (number, title) => `${number} « ${title} »`,
    more: (count) => `${count} de plus`,
    inUse: (name, files) => `Impossible de supprimer « ${name} », qui sert à : ${files}.`,
    usedElsewhere: (name) =>
      `Impossible de supprimer « ${name} », qui sert à un article ou à un autre enregistrement.`,
  },
})
