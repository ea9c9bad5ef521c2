import { imageLimits } from '../../domain/uploads/upload-rules.ts'
import { wording } from '../wording.ts'

const megapixels = imageLimits.maxPixels / 1_000_000

export const sponsorFields = wording({
  en: {
    name: 'Name',
    nameAr: 'Name (Arabic)',
    tier: 'Tier',
    websiteUrl: 'Website',
    shortDescription: 'Description (English)',
    shortDescriptionAr: 'Description (Arabic)',
    shortDescriptionFr: 'Description (French)',
    contractStart: 'First day',
    contractEnd: 'Last day',
    contactEmail: 'Contact email',
    webhookUrl: 'Webhook address',
    webhookSecret: 'Signing secret',
    renewSecret: 'Replace the signing secret',
    fee: 'Monthly fee per file',
    monthlyFee: 'Monthly fee in minor units',
    currency: 'Currency',
    file: 'Image',
  },
  ar: {
    name: 'الاسم',
    nameAr: 'الاسم (العربية)',
    tier: 'الفئة',
    websiteUrl: 'الموقع الإلكتروني',
    shortDescription: 'الوصف (الإنجليزية)',
    shortDescriptionAr: 'الوصف (العربية)',
    shortDescriptionFr: 'الوصف (الفرنسية)',
    contractStart: 'اليوم الأول',
    contractEnd: 'اليوم الأخير',
    contactEmail: 'بريد التواصل',
    webhookUrl: 'عنوان Webhook',
    webhookSecret: 'مفتاح التوقيع',
    renewSecret: 'استبدل مفتاح التوقيع',
    fee: 'الرسم الشهري لكل ملف',
    monthlyFee: 'الرسم الشهري بأصغر وحدة للعملة',
    currency: 'العملة',
    file: 'الصورة',
  },
  fr: {
    name: 'Nom',
    nameAr: 'Nom (arabe)',
    tier: 'Niveau',
    websiteUrl: 'Site web',
    shortDescription: 'Description (anglais)',
    shortDescriptionAr: 'Description (arabe)',
    shortDescriptionFr: 'Description (français)',
    contractStart: 'Premier jour',
    contractEnd: 'Dernier jour',
    contactEmail: 'E-mail de contact',
    webhookUrl: 'Adresse du webhook',
    webhookSecret: 'Secret de signature',
    renewSecret: 'Remplacer le secret de signature',
    fee: 'Tarif mensuel par dossier',
    monthlyFee: 'Tarif mensuel en sous-unités',
    currency: 'Devise',
    file: 'Image',
  },
})

export const sponsorProblems = wording({
  en: {
    INVALID_URL: 'Enter a web address like https://example.com, with no user name or password in it.',
    WEBHOOK_NOT_PUBLIC: 'A webhook needs an https address on the public internet.',
    INVALID_SECRET:
      'A signing secret is whsec_ followed by at least 16 bytes in base64. Leave it out to have one made.',
    INVALID_DATE: 'Enter a real date as year-month-day, such as 2027-03-31.',
    CONTRACT_ENDS_BEFORE_START: 'The contract cannot end before it starts.',
    INVALID_AMOUNT: 'Enter an amount such as 1500 or 1500.50, with no more decimals than the currency has.',
    UNKNOWN_CURRENCY: 'Enter a three-letter currency code, such as USD, EUR or AED.',
    FILE_REQUIRED: 'Choose an image to upload.',
    INVALID_IMAGE: `The logo must be a complete JPEG, PNG or WebP image of at most ${megapixels} megapixels.`,
  },
  ar: {
    INVALID_URL: 'أدخل عنوانًا مثل \u2066https://example.com\u2069 لا يتضمن اسم مستخدم أو كلمة مرور.',
    WEBHOOK_NOT_PUBLIC: 'يحتاج Webhook إلى عنوان https متاح على الإنترنت العام.',
    INVALID_SECRET:
      'يتكوّن مفتاح التوقيع من \u2066whsec_\u2069 يليها 16 بايتًا على الأقل بترميز base64. اتركه فارغًا ليُنشأ تلقائيًا.',
    INVALID_DATE: 'أدخل تاريخًا صحيحًا بالسنة ثم الشهر ثم اليوم، مثل \u20662027-03-31\u2069.',
    CONTRACT_ENDS_BEFORE_START: 'لا يمكن أن ينتهي العقد قبل أن يبدأ.',
    INVALID_AMOUNT: 'أدخل مبلغًا مثل 1500 أو 1500.50، بمنازل عشرية لا تزيد على منازل العملة.',
    UNKNOWN_CURRENCY: 'أدخل رمز عملة من ثلاثة أحرف، مثل USD أو EUR أو AED.',
    FILE_REQUIRED: 'اختر صورة لرفعها.',
    INVALID_IMAGE: `يجب أن يكون الشعار صورة كاملة بصيغة JPEG أو PNG أو WebP لا تتجاوز ${megapixels} ميغابكسل.`,
  },
  fr: {
    INVALID_URL: 'Saisissez une adresse web telle que https://example.com, sans identifiant ni mot de passe.',
    WEBHOOK_NOT_PUBLIC: 'Un webhook exige une adresse https accessible sur l’internet public.',
    INVALID_SECRET:
      'Un secret de signature est whsec_ suivi d’au moins 16 octets en base64. Omettez-le pour en générer un.',
    INVALID_DATE: 'Saisissez une date réelle au format année-mois-jour, par exemple 2027-03-31.',
    CONTRACT_ENDS_BEFORE_START: 'Le contrat ne peut pas finir avant de commencer.',
    INVALID_AMOUNT:
      'Saisissez un montant tel que 1500 ou 1500,50, sans plus de décimales que n’en a la devise.',
    UNKNOWN_CURRENCY: 'Saisissez un code de devise à trois lettres, tel que USD, EUR ou MAD.',
    FILE_REQUIRED: 'Choisissez une image à envoyer.',
    INVALID_IMAGE: `Le logo doit être une image JPEG, PNG ou WebP complète, d’au plus ${megapixels} mégapixels.`,
  },
})
