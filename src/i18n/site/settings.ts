import { perLang } from '../../domain/lang.ts'
import { linkLists, linkParts, siteLimits } from '../../domain/site/settings.ts'
import { leftToRight } from '../bidi.ts'
import { wording } from '../wording.ts'

export const siteWording = wording({
  en: {
    title: 'Site',
    intro: 'Your organisation’s name and look, on public pages and in emails. Everything here is optional.',
    saved: 'Saved. The site shows it at once.',
    organisation: 'Organisation',
    fallback: 'Where a translation is empty, the English is shown.',
    homeHint: 'Where your name or logo leads.',
    accentHint: 'For links and buttons. Paste it in any form, such as #0b625b or rgb(11,98,91).',
    schemes: { light: 'Light pages', dark: 'Dark pages' },
    unchanged: 'As you entered it',
    corrected: { light: 'Darkened to be readable', dark: 'Lightened to be readable' },
    sample: 'Aa',
    linksHint: `Up to ${siteLimits.links}. To remove a link, empty its row.`,
    moreLinks: 'More rows',
    row: { headerLinks: (n: number) => `Header link ${n}`, footerLinks: (n: number) => `Footer link ${n}` },
    parts: {
      labelEn: 'English label',
      labelAr: 'Arabic label',
      labelFr: 'French label',
      url: 'Address or path',
    },
    contact: 'Address and privacy',
    contactHint:
      'Shown at the foot of every public page and email, and in the built-in privacy notice. A link to your own notice replaces that one.',
    logo: 'Logo',
    logoHint: 'JPEG, PNG or WebP, up to 5 MB. Save any other changes first.',
    upload: 'Upload',
    remove: 'Remove',
  },
  ar: {
    title: 'الموقع',
    intro: 'اسم مؤسستك وهويتها في الصفحات العامة ورسائل البريد. كل الحقول هنا اختيارية.',
    saved: 'تم الحفظ، ويظهر التغيير في الموقع فورًا.',
    organisation: 'المؤسسة',
    fallback: 'إن تُركت ترجمة فارغة ظهر النص الإنجليزي.',
    homeHint: 'الصفحة التي يفتحها الاسم أو الشعار.',
    accentHint: `للروابط والأزرار. الصقه بأي صيغة، مثل ${leftToRight('#0b625b')} أو ${leftToRight('rgb(11,98,91)')}.`,
    schemes: { light: 'الصفحات الفاتحة', dark: 'الصفحات الداكنة' },
    unchanged: 'كما أدخلته',
    corrected: { light: 'صار أغمق لتسهل قراءته', dark: 'صار أفتح لتسهل قراءته' },
    sample: 'أب',
    linksHint: `حتى ${siteLimits.links} روابط. لحذف رابط، أفرغ صفّه.`,
    moreLinks: 'صفوف إضافية',
    row: {
      headerLinks: (n: number) => `رابط الترويسة ${n}`,
      footerLinks: (n: number) => `رابط التذييل ${n}`,
    },
    parts: {
      labelEn: 'النص الإنجليزي',
      labelAr: 'النص العربي',
      labelFr: 'النص الفرنسي',
      url: 'العنوان أو المسار',
    },
    contact: 'العنوان والخصوصية',
    contactHint:
      'تظهر هذه البيانات أسفل كل صفحة عامة وكل رسالة، وفي إشعار الخصوصية المدمج. إن أدخلت رابط إشعارك حلّ محلّه.',
    logo: 'الشعار',
    logoHint: 'بصيغة JPEG أو PNG أو WebP، حتى 5 م.ب. احفظ تعديلاتك الأخرى أولًا.',
    upload: 'ارفع',
    remove: 'احذف',
  },
  fr: {
    title: 'Site',
    intro:
      'Le nom et l’image de votre organisation, sur les pages publiques et dans les e-mails. Tout est facultatif.',
    saved: 'Enregistré. Le site l’affiche aussitôt.',
    organisation: 'Organisation',
    fallback: 'Quand une traduction est vide, l’anglais s’affiche.',
    homeHint: 'La page où mène votre nom ou votre logo.',
    accentHint:
      'Pour les liens et les boutons. Collez-la telle quelle, par exemple #0b625b ou rgb(11,98,91).',
    schemes: { light: 'Pages claires', dark: 'Pages sombres' },
    unchanged: 'Telle que saisie',
    corrected: { light: 'Assombrie pour être lisible', dark: 'Éclaircie pour être lisible' },
    sample: 'Aa',
    linksHint: `${siteLimits.links} au plus. Pour retirer un lien, videz sa ligne.`,
    moreLinks: 'Plus de lignes',
    row: {
      headerLinks: (n: number) => `Lien d’en-tête ${n}`,
      footerLinks: (n: number) => `Lien de pied de page ${n}`,
    },
    parts: {
      labelEn: 'Libellé anglais',
      labelAr: 'Libellé arabe',
      labelFr: 'Libellé français',
      url: 'Adresse ou chemin',
    },
    contact: 'Adresse et confidentialité',
    contactHint:
      'Ces informations figurent au bas de chaque page publique et de chaque e-mail, et dans la politique de confidentialité fournie. Un lien vers la vôtre la remplace.',
    logo: 'Logo',
    logoHint: 'JPEG, PNG ou WebP, 5 Mo au plus. Enregistrez d’abord vos autres modifications.',
    upload: 'Téléverser',
    remove: 'Retirer',
  },
})

const labels = wording({
  en: {
    organisation: 'Name',
    organisationAr: 'Name (Arabic)',
    organisationFr: 'Name (French)',
    homeUrl: 'Home link',
    accent: 'Accent colour',
    headerLinks: 'Header links',
    footerLinks: 'Footer links',
    postalAddress: 'Postal address',
    privacyEmail: 'Privacy contact email',
    privacyUrl: 'Link to your privacy notice',
    file: 'Image',
  },
  ar: {
    organisation: 'الاسم',
    organisationAr: 'الاسم (العربية)',
    organisationFr: 'الاسم (الفرنسية)',
    homeUrl: 'رابط الصفحة الرئيسية',
    accent: 'اللون الأساسي',
    headerLinks: 'روابط الترويسة',
    footerLinks: 'روابط التذييل',
    postalAddress: 'العنوان البريدي',
    privacyEmail: 'بريد التواصل بشأن الخصوصية',
    privacyUrl: 'رابط إشعار الخصوصية',
    file: 'الصورة',
  },
  fr: {
    organisation: 'Nom',
    organisationAr: 'Nom (arabe)',
    organisationFr: 'Nom (français)',
    homeUrl: 'Lien d’accueil',
    accent: 'Couleur d’accent',
    headerLinks: 'Liens d’en-tête',
    footerLinks: 'Liens de pied de page',
    postalAddress: 'Adresse postale',
    privacyEmail: 'E-mail de contact pour les données personnelles',
    privacyUrl: 'Lien vers votre politique de confidentialité',
    file: 'Image',
  },
})

/** The label of every field, by its name in the form. */
export const siteFields = perLang((lang): Record<string, string> => {
  const { row, parts } = siteWording[lang]
  const all: Record<string, string> = { ...labels[lang] }
  for (const list of linkLists) {
    for (let index = 0; index < siteLimits.links; index++) {
      for (const part of linkParts)
        all[`${list}.${index}.${part}`] = `${row[list](index + 1)} (${parts[part]})`
    }
  }
  return all
})

export const siteProblems = wording({
  en: {
    INVALID_URL:
      'Enter a web address like https://example.com, with no password in it, or a path like /about.',
    INVALID_COLOUR: 'This is not a colour that can be shown. Enter one like #0b625b or rgb(11,98,91).',
    INCOMPLETE_LINK: 'A link needs an English label and an address. To remove it, empty its whole row.',
    ENGLISH_NAME_REQUIRED: 'Enter the name here too. English pages show it.',
  },
  ar: {
    INVALID_URL: `أدخل عنوانًا مثل ${leftToRight('https://example.com')} بلا كلمة مرور، أو مسارًا مثل ${leftToRight('/about')}.`,
    INVALID_COLOUR: `ليس هذا لونًا يمكن عرضه. أدخل لونًا مثل ${leftToRight('#0b625b')} أو ${leftToRight('rgb(11,98,91)')}.`,
    INCOMPLETE_LINK: 'يحتاج الرابط إلى نص إنجليزي وعنوان. لحذفه، أفرغ صفّه كله.',
    ENGLISH_NAME_REQUIRED: 'أدخل الاسم هنا أيضًا، فهو الذي يظهر في الصفحات الإنجليزية.',
  },
  fr: {
    INVALID_URL:
      'Saisissez une adresse comme https://example.com, sans mot de passe, ou un chemin comme /about.',
    INVALID_COLOUR: 'Ce n’est pas une couleur affichable. Saisissez par exemple #0b625b ou rgb(11,98,91).',
    INCOMPLETE_LINK:
      'Un lien a besoin d’un libellé anglais et d’une adresse. Pour le retirer, videz toute sa ligne.',
    ENGLISH_NAME_REQUIRED: 'Saisissez aussi le nom ici. Les pages en anglais l’affichent.',
  },
})
