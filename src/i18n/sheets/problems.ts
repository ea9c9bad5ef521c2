import type { WordedProblem } from '../../domain/problems.ts'
import { sheetLimits } from '../../domain/sheets/sheet.ts'
import { isolate } from '../bidi.ts'
import { formatNumber, formatSize } from '../format.ts'
import { wordedProblem, wording } from '../wording.ts'

const { bytes, unpackedBytes, rows, columns } = sheetLimits

export const sheetProblems = wording({
  en: {
    noSheet: 'Choose a sheet: an XLSX or CSV file, sent as the part “file” of a multipart form.',
    interrupted: 'The upload was cut off. Send it again.',
    tooLarge: `The sheet is larger than ${formatSize('en', bytes)}. Split it into several.`,
    unpacksTooLarge: `The workbook unpacks to more than ${formatSize('en', unpackedBytes)}. Split it into several.`,
    tooComplex: 'The sheet takes too long or too much memory to read. Copy its rows into a new workbook.',
    tooManyRows: `The sheet has more than ${formatNumber('en', rows)} rows. Split it into several.`,
    tooManyColumns: `The sheet has more than ${columns} columns. Delete those that name no field.`,
    notASheet: 'This is neither an XLSX workbook nor a CSV file, or it is damaged. Save it again as XLSX.',
    oldWorkbook: 'This is an old XLS workbook, or it has a password. Save it as XLSX with no password.',
    unknownEncoding:
      'The text is in an unknown encoding, or mixes two. Save the sheet as XLSX or as “CSV UTF-8”.',
    lostLetters:
      'Letters were replaced with question marks when the sheet was saved. Save the original as XLSX or as “CSV UTF-8”.',
    openQuote: 'A cell starts with a double quote that is never closed. Close it, or save the sheet as XLSX.',
    noHeader: 'No row names the columns. Use the headers of the template, such as slug and langs.en.title.',
    noRows: 'The sheet has no rows under its header.',
    severalWorksheets: (names: string) => `Several worksheets hold files: ${names}. Keep one of them.`,
    twoColumns: (header: string, other: string) =>
      `“${header}” names the same field as column ${other}. Keep one of them.`,
    nearColumn: (header: string, field: string) =>
      `“${header}” is not a column. Did you mean ${field}? Rename it or delete it.`,
    noKeyColumn: 'The sheet needs a column slug or langs.en.title, to tell its files apart.',
    strayCell: (value: string) =>
      `“${value}” is in a column with no header. In a CSV file, a text that holds the separator needs double quotes.`,
    formula: (value: string) =>
      `The formula has no value (${value}). Correct it, and save the sheet in a spreadsheet program.`,
    noKey: 'The row needs a slug, or an English title to make one from.',
    reservedSlug: (slug: string) => `The slug “${slug}” is reserved. Choose another.`,
    sameSlug: (slug: string, row: number) =>
      `Row ${row} is also about the file “${slug}”. Delete one row, or give each its own slug.`,
    sameTitle: (slugs: string) => `Several files have this English title: ${slugs}. Give the row its slug.`,
    twoFeatured: (row: number) => `Row ${row} is already featured in this category, which can have only one.`,
    notYesOrNo: (value: string) => `“${value}” is neither yes nor no.`,
    pointGap: (column: string) =>
      `A learning point follows an empty one. Fill ${column} first: the columns count from 0.`,
    unknownTerm: (value: string, known: string) =>
      `“${value}” does not exist. An Editorial Lead can add it under Categories and topics. There are: ${known}.`,
    unknownSponsor: (value: string) =>
      `There is no sponsor “${value}”. An Editorial Lead can add it under Sponsors.`,
    ambiguous: (value: string, choices: string) => `“${value}” could mean several. Write one of: ${choices}.`,
    inList: (list: string, row: number, message: string) => `Worksheet ${list}, row ${row}: ${message}`,
    outsideFolder: (path: string) =>
      `“${path}” is not inside the sheet’s folder. Put the file there, and write a path such as pdfs/guide.pdf.`,
    linksOut: 'It is a link to a place outside the sheet’s folder. Put the file itself there.',
    notInFolder: (path: string) => `“${path}” is not in the sheet’s folder, or cannot be read.`,
    notDropped: (path: string) =>
      `“${path}” is not among the files that came with the sheet. Add it, or correct its name. If several have that name, write its folder too.`,
    cropLater:
      'You can also leave this cell empty, and crop the image on the file’s screen after the import.',
    inUpload: (path: string, message: string) => `${path}: ${message}`,
    changedMeanwhile: 'Someone changed this file during the import.',
    exportTooLarge: 'The files are too many for one zip. Use the command founder-files export.',
  },
  ar: {
    noSheet: 'اختر جدولًا بصيغة XLSX أو CSV، يُرسل في الجزء «file» من نموذج multipart.',
    interrupted: 'انقطع الرفع. أعد الإرسال.',
    tooLarge: `حجم الجدول أكبر من ${formatSize('ar', bytes)}. قسّمه إلى عدة جداول.`,
    unpacksTooLarge: `حجم المصنّف بعد فك ضغطه أكبر من ${formatSize('ar', unpackedBytes)}. قسّمه إلى عدة مصنّفات.`,
    tooComplex: 'تحتاج قراءة الجدول إلى وقت أو ذاكرة أكثر من المسموح. انسخ صفوفه إلى مصنّف جديد.',
    tooManyRows: `في الجدول أكثر من ${formatNumber('ar', rows)} صف. قسّمه إلى عدة جداول.`,
    tooManyColumns: `في الجدول أكثر من ${columns} عمود. احذف الأعمدة التي لا تقابل حقلًا.`,
    notASheet: 'هذا ليس مصنّف XLSX ولا ملف CSV، أو أنه تالف. احفظه من جديد بصيغة XLSX.',
    oldWorkbook: 'هذا مصنّف XLS قديم أو محمي بكلمة مرور. احفظه بصيغة XLSX دون كلمة مرور.',
    unknownEncoding: 'ترميز النص غير معروف أو يجمع بين ترميزين. احفظ الجدول بصيغة XLSX أو «CSV UTF-8».',
    lostLetters: 'تحولت الحروف إلى علامات استفهام عند حفظ الجدول. احفظ الأصل بصيغة XLSX أو «CSV UTF-8».',
    openQuote: 'تبدأ خلية بعلامة اقتباس لا تُغلق. أغلقها أو احفظ الجدول بصيغة XLSX.',
    noHeader: 'لا يوجد صف بأسماء الأعمدة. استخدم عناوين القالب، مثل slug و langs.en.title.',
    noRows: 'لا توجد صفوف تحت عناوين الأعمدة.',
    severalWorksheets: (names) => `توجد ملفات في أكثر من ورقة: ${isolate(names)}. أبقِ ورقة واحدة.`,
    twoColumns: (header, other) =>
      `«${isolate(header)}» يسمّي الحقل نفسه الذي في العمود ${other}. أبقِ أحدهما.`,
    nearColumn: (header, field) =>
      `«${isolate(header)}» ليس عمودًا معروفًا. هل تقصد ${isolate(field)}؟ غيّر اسمه أو احذفه.`,
    noKeyColumn: 'يحتاج الجدول إلى عمود slug أو langs.en.title للتمييز بين ملفاته.',
    strayCell: (value) =>
      `«${isolate(value)}» في عمود بلا عنوان. في ملف CSV يوضع النص الذي يحتوي على الفاصل بين علامتي اقتباس.`,
    formula: (value) => `ليس للصيغة قيمة (${isolate(value)}). صحّحها ثم احفظ الجدول في برنامج جداول.`,
    noKey: 'يحتاج الصف إلى معرّف، أو إلى عنوان إنجليزي يُشتق منه المعرّف.',
    reservedSlug: (slug) => `المعرّف «${isolate(slug)}» محجوز. اختر غيره.`,
    sameSlug: (slug, row) =>
      `الصف ${row} يخص الملف «${isolate(slug)}» أيضًا. احذف أحد الصفين أو أعطِ كلًّا منهما معرّفًا خاصًا به.`,
    sameTitle: (slugs) => `لعدة ملفات هذا العنوان الإنجليزي: ${isolate(slugs)}. اكتب المعرّف في الصف.`,
    twoFeatured: (row) => `الصف ${row} مميّز في هذا التصنيف، ولكل تصنيف ملف مميّز واحد.`,
    notYesOrNo: (value) => `«${isolate(value)}» ليس نعم ولا لا.`,
    pointGap: (column) =>
      `توجد نقطة تعلّم بعد نقطة فارغة. املأ ${isolate(column)} أولًا: ترقيم الأعمدة يبدأ من 0.`,
    unknownTerm: (value, known) =>
      `«${isolate(value)}» غير موجود. يمكن لرئيس التحرير إضافته في «التصنيفات والمواضيع». الموجود: ${known}.`,
    unknownSponsor: (value) => `لا يوجد راعٍ باسم «${isolate(value)}». يمكن لرئيس التحرير إضافته في «الرعاة».`,
    ambiguous: (value, choices) =>
      `«${isolate(value)}» يحتمل أكثر من معنى. اكتب واحدًا من: ${isolate(choices)}.`,
    inList: (list, row, message) => `الورقة ${list}، الصف ${row}: ${message}`,
    outsideFolder: (path) =>
      `«${isolate(path)}» ليس داخل مجلد الجدول. ضع الملف فيه واكتب مسارًا مثل pdfs/guide.pdf.`,
    linksOut: 'هذا رابط إلى مكان خارج مجلد الجدول. ضع الملف نفسه في المجلد.',
    notInFolder: (path) => `«${isolate(path)}» غير موجود في مجلد الجدول، أو تتعذّر قراءته.`,
    notDropped: (path) =>
      `«${isolate(path)}» ليس بين الملفات المرفقة بالجدول. أضفه أو صحّح اسمه. وإن تكرر الاسم فاكتب مجلده أيضًا.`,
    cropLater: 'يمكنك أيضًا ترك هذه الخلية فارغة، ثم قصّ الصورة في شاشة الملف بعد الاستيراد.',
    inUpload: (path, message) => `${isolate(path)}: ${message}`,
    changedMeanwhile: 'غيّر شخص آخر هذا الملف أثناء الاستيراد.',
    exportTooLarge: 'الملفات أكثر من أن يسعها أرشيف zip واحد. استخدم الأمر founder-files export.',
  },
  fr: {
    noSheet:
      'Choisissez un tableau\u00a0: un fichier XLSX ou CSV, envoyé dans la partie «\u00a0file\u00a0» d’un formulaire multipart.',
    interrupted: 'L’envoi a été interrompu. Recommencez.',
    tooLarge: `Le tableau dépasse ${formatSize('fr', bytes)}. Divisez-le en plusieurs.`,
    unpacksTooLarge: `Une fois décompressé, le classeur dépasse ${formatSize('fr', unpackedBytes)}. Divisez-le en plusieurs.`,
    tooComplex:
      'La lecture du tableau demande trop de temps ou de mémoire. Copiez ses lignes dans un nouveau classeur.',
    tooManyRows: `Le tableau a plus de ${formatNumber('fr', rows)} lignes. Divisez-le en plusieurs.`,
    tooManyColumns: `Le tableau a plus de ${columns} colonnes. Supprimez celles qui ne désignent aucun champ.`,
    notASheet: 'Ce n’est ni un classeur XLSX ni un fichier CSV, ou il est abîmé. Réenregistrez-le en XLSX.',
    oldWorkbook:
      'C’est un ancien classeur XLS, ou il a un mot de passe. Enregistrez-le en XLSX sans mot de passe.',
    unknownEncoding:
      'L’encodage du texte est inconnu ou mélangé. Enregistrez le tableau en XLSX ou en «\u00a0CSV UTF-8\u00a0».',
    lostLetters:
      'Des lettres sont devenues des points d’interrogation à l’enregistrement. Enregistrez l’original en XLSX ou en «\u00a0CSV UTF-8\u00a0».',
    openQuote: 'Une cellule commence par un guillemet jamais refermé. Refermez-le, ou enregistrez en XLSX.',
    noHeader:
      'Aucune ligne ne nomme les colonnes. Reprenez les en-têtes du modèle, comme slug et langs.en.title.',
    noRows: 'Le tableau n’a aucune ligne sous ses en-têtes.',
    severalWorksheets: (names) =>
      `Plusieurs feuilles contiennent des dossiers\u00a0: ${names}. Gardez-en une.`,
    twoColumns: (header, other) =>
      `«\u00a0${header}\u00a0» désigne le même champ que la colonne ${other}. Gardez-en une.`,
    nearColumn: (header, field) =>
      `«\u00a0${header}\u00a0» n’est pas une colonne. Vouliez-vous dire ${field}\u00a0? Renommez-la ou supprimez-la.`,
    noKeyColumn: 'Il faut une colonne slug ou langs.en.title pour distinguer les dossiers.',
    strayCell: (value) =>
      `«\u00a0${value}\u00a0» est dans une colonne sans en-tête. En CSV, un texte qui contient le séparateur se met entre guillemets droits.`,
    formula: (value) =>
      `La formule n’a pas de valeur (${value}). Corrigez-la, puis enregistrez avec un tableur.`,
    noKey: 'Il faut à cette ligne un slug, ou un titre anglais pour en tirer un.',
    reservedSlug: (slug) => `Le slug «\u00a0${slug}\u00a0» est réservé. Choisissez-en un autre.`,
    sameSlug: (slug, row) =>
      `La ligne ${row} concerne aussi le dossier «\u00a0${slug}\u00a0». Supprimez une ligne, ou donnez à chacune son slug.`,
    sameTitle: (slugs) =>
      `Plusieurs dossiers ont ce titre anglais\u00a0: ${slugs}. Indiquez le slug de la ligne.`,
    twoFeatured: (row) => `La ligne ${row} est déjà à la une dans cette catégorie, qui n’a qu’une place.`,
    notYesOrNo: (value) => `«\u00a0${value}\u00a0» n’est ni oui ni non.`,
    pointGap: (column) =>
      `Un point clé suit un point vide. Remplissez d’abord ${column}\u00a0: les colonnes se comptent à partir de 0.`,
    unknownTerm: (value, known) =>
      `«\u00a0${value}\u00a0» n’existe pas. Un responsable éditorial peut l’ajouter dans Catégories et thèmes. Il y a\u00a0: ${known}.`,
    unknownSponsor: (value) =>
      `Le sponsor «\u00a0${value}\u00a0» n’existe pas. Un responsable éditorial peut l’ajouter dans Sponsors.`,
    ambiguous: (value, choices) =>
      `«\u00a0${value}\u00a0» est ambigu. Écrivez l’un de ceux-ci\u00a0: ${choices}.`,
    inList: (list, row, message) => `Feuille ${list}, ligne ${row}\u00a0: ${message}`,
    outsideFolder: (path) =>
      `«\u00a0${path}\u00a0» n’est pas dans le répertoire du tableau. Placez-y le fichier et écrivez un chemin comme pdfs/guide.pdf.`,
    linksOut: 'C’est un lien qui sort du répertoire du tableau. Placez-y le fichier lui-même.',
    notInFolder: (path) => `«\u00a0${path}\u00a0» est absent du répertoire du tableau, ou illisible.`,
    notDropped: (path) =>
      `«\u00a0${path}\u00a0» n’est pas parmi les fichiers joints au tableau. Ajoutez-le ou corrigez son nom. Si plusieurs portent ce nom, écrivez aussi son répertoire.`,
    cropLater:
      'Vous pouvez aussi laisser cette cellule vide, puis recadrer l’image sur l’écran du dossier après l’import.',
    inUpload: (path, message) => `${path}\u00a0: ${message}`,
    changedMeanwhile: 'Quelqu’un a modifié ce dossier pendant l’import.',
    exportTooLarge:
      'Les fichiers sont trop nombreux pour un seul zip. Utilisez la commande founder-files export.',
  },
})

export function sheetProblem(
  field: string | null,
  code: string,
  pick: (t: typeof sheetProblems.en) => string,
): WordedProblem {
  return wordedProblem(field, code, sheetProblems, pick)
}

/** A cell as a message quotes it. */
export function excerpt(cell: string): string {
  return cell.length > 120 ? `${cell.slice(0, 120).toWellFormed()}…` : cell
}
