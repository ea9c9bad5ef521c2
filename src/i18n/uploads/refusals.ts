import type { ImageSlot } from '../../domain/uploads/upload-rules.ts'
import { leftToRight } from '../bidi.ts'
import { wording } from '../wording.ts'

export const uploadRefusals = wording({
  en: {
    noFile: 'No file was sent. Choose a file and try again.',
    notMultipart: 'Send the file as multipart form data, in a part named “file”.',
    interrupted: 'The upload was interrupted before the whole file arrived. Try again.',
    empty: 'This file is empty (0 bytes). Choose another one.',
    tooLarge: (bytes: string, limit: string, limitBytes: string) =>
      `File too large: it has ${bytes} bytes; the limit is ${limit} (${limitBytes} bytes).`,
    farTooLarge: (limit: string, limitBytes: string) =>
      `File too large: it is over the limit of ${limit} (${limitBytes} bytes).`,
    notPdf: (kind: string | null) =>
      `This is not a PDF${kind ? `: its content is ${kind}` : ''}, whatever its name says. Export the document as a PDF.`,
    notImage: (kind: string | null) =>
      `This is not a JPEG, PNG or WebP image${kind ? `: its content is ${kind}` : ''}. Save it in one of those formats.`,
    PDF_PASSWORD_PROTECTED: 'This PDF needs a password to open. Save a copy without one, and upload that.',
    PDF_CUT_OFF: 'This PDF is cut off: the end of the file is missing. Export or download it again.',
    PDF_UNREADABLE: 'This PDF is damaged and cannot be opened. Export it again.',
    PDF_TOO_COMPLEX:
      'This PDF takes too much time or memory to open. Export it again, optimised for the web.',
    imageUnreadable: 'This image is damaged or cut off. Export it again.',
    WRONG_ASPECT_RATIO: (slot: ImageSlot, size: string, ratio: string, wanted: string) =>
      `Wrong aspect ratio: this image is ${size} (${ratio}); ${slot === 'cover' ? 'covers' : 'social images'} are ${wanted}.`,
    IMAGE_TOO_SMALL: (size: string, least: string) =>
      `Image too small: it is ${size} pixels; the minimum is ${least}.`,
    TOO_MANY_PIXELS: (size: string, megapixels: number) =>
      `Image too large: it is ${size} pixels; the limit is ${megapixels} megapixels.`,
    lastVersion: (last: number) =>
      `This language has reached its last PDF version (v${last}). Create a new file for further versions.`,
    versionGone: (version: number) => `Version ${version} is no longer kept.`,
  },
  ar: {
    noFile: 'لم يُرسَل أي ملف. اختر ملفًا ثم أعد المحاولة.',
    notMultipart: 'أرسل الملف في نموذج متعدد الأجزاء (multipart)، ضمن جزء اسمه «file».',
    interrupted: 'انقطع الرفع قبل وصول الملف كاملًا. أعد المحاولة.',
    empty: 'هذا الملف فارغ (0 بايت). اختر ملفًا آخر.',
    tooLarge: (bytes, limit, limitBytes) =>
      `الملف كبير جدًا: حجمه ${bytes} بايت، والحد الأقصى ${limit} (${limitBytes} بايت).`,
    farTooLarge: (limit, limitBytes) => `الملف كبير جدًا: تجاوز الحد الأقصى ${limit} (${limitBytes} بايت).`,
    notPdf: (kind) =>
      `هذا ليس ملف PDF أيًّا كان اسمه${kind ? `، فمحتواه بصيغة ${kind}` : ''}. صدّر المستند بصيغة PDF.`,
    notImage: (kind) =>
      `هذه ليست صورة بصيغة JPEG أو PNG أو WebP${kind ? `، فمحتواها بصيغة ${kind}` : ''}. احفظها بإحدى هذه الصيغ.`,
    PDF_PASSWORD_PROTECTED: 'ملف PDF هذا لا يُفتح إلا بكلمة مرور. احفظ نسخة بلا كلمة مرور ثم ارفعها.',
    PDF_CUT_OFF: 'ملف PDF هذا مبتور: نهايته مفقودة. صدّره أو نزّله من جديد.',
    PDF_UNREADABLE: 'ملف PDF هذا تالف ويتعذّر فتحه. صدّره من جديد.',
    PDF_TOO_COMPLEX: 'يستهلك فتح ملف PDF هذا وقتًا أو ذاكرة أكثر من المسموح. صدّره من جديد محسَّنًا للويب.',
    imageUnreadable: 'هذه الصورة تالفة أو مبتورة. صدّرها من جديد.',
    WRONG_ASPECT_RATIO: (slot, size, ratio, wanted) =>
      `نسبة الأبعاد غير صحيحة: أبعاد هذه الصورة ${leftToRight(size)} (${ratio})، ونسبة ${slot === 'cover' ? 'الغلاف' : 'صورة المشاركة'} ${wanted}.`,
    IMAGE_TOO_SMALL: (size, least) =>
      `الصورة صغيرة جدًا: أبعادها ${leftToRight(size)} بكسل، والحد الأدنى ${leftToRight(least)}.`,
    TOO_MANY_PIXELS: (size, megapixels) =>
      `الصورة كبيرة جدًا: أبعادها ${leftToRight(size)} بكسل، والحد الأقصى ${megapixels} ميغابكسل.`,
    lastVersion: (last) =>
      `بلغت هذه اللغة آخر إصدار ممكن لملف PDF (${last}). أنشئ ملفًا جديدًا للإصدارات التالية.`,
    versionGone: (version) => `لم يعد الإصدار ${version} محفوظًا.`,
  },
  fr: {
    noFile: 'Aucun fichier n’a été envoyé. Choisissez un fichier, puis réessayez.',
    notMultipart: 'Envoyez le fichier dans un formulaire multipart, dans une partie nommée « file ».',
    interrupted: 'L’envoi a été interrompu avant la fin du fichier. Réessayez.',
    empty: 'Ce fichier est vide (0 octet). Choisissez-en un autre.',
    tooLarge: (bytes, limit, limitBytes) =>
      `Fichier trop lourd : il fait ${bytes} octets ; la limite est de ${limit} (${limitBytes} octets).`,
    farTooLarge: (limit, limitBytes) =>
      `Fichier trop lourd : il dépasse la limite de ${limit} (${limitBytes} octets).`,
    notPdf: (kind) =>
      `Ce fichier n’est pas un PDF, quel que soit son nom${kind ? ` : son contenu est au format ${kind}` : ''}. Exportez le document en PDF.`,
    notImage: (kind) =>
      `Ce fichier n’est pas une image JPEG, PNG ou WebP${kind ? ` : son contenu est au format ${kind}` : ''}. Enregistrez-le dans l’un de ces formats.`,
    PDF_PASSWORD_PROTECTED:
      'Ce PDF demande un mot de passe à l’ouverture. Envoyez-en une copie sans mot de passe.',
    PDF_CUT_OFF:
      'Ce PDF est tronqué : il manque la fin du fichier. Exportez-le ou téléchargez-le de nouveau.',
    PDF_UNREADABLE: 'Ce PDF est endommagé et ne s’ouvre pas. Exportez-le de nouveau.',
    PDF_TOO_COMPLEX:
      'Ce PDF demande trop de temps ou de mémoire pour s’ouvrir. Exportez-le en l’optimisant pour le Web.',
    imageUnreadable: 'Cette image est endommagée ou tronquée. Exportez-la de nouveau.',
    WRONG_ASPECT_RATIO: (slot, size, ratio, wanted) =>
      `Proportions incorrectes : cette image fait ${size} (${ratio}) ; ${slot === 'cover' ? 'une couverture' : 'une image de partage'} est au format ${wanted}.`,
    IMAGE_TOO_SMALL: (size, least) =>
      `Image trop petite : elle fait ${size} pixels ; le minimum est de ${least}.`,
    TOO_MANY_PIXELS: (size, megapixels) =>
      `Image trop grande : elle fait ${size} pixels ; la limite est de ${megapixels} mégapixels.`,
    lastVersion: (last) =>
      `Cette langue a atteint sa dernière version de PDF (v${last}). Créez un nouveau dossier pour les suivantes.`,
    versionGone: (version) => `La version ${version} n’est plus conservée.`,
  },
})
