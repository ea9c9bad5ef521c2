import { leftToRight } from '../bidi.ts'
import { wording } from '../wording.ts'

export const templateWording = wording({
  en: {
    headers: ['Column', 'Field', 'Needed for review', 'What to write'],
    yes: 'yes',
    no: 'no',
    slug: 'The end of the address. If empty, made from the English title.',
    category: 'A name or slug from the worksheet Categories.',
    sponsorId: 'A sponsor’s name.',
    list: (min: number, max: number) => `${min} to ${max} names from the worksheet Topics, with commas.`,
    text: (min: number, max: number) => `${min} to ${max} characters.`,
    number: (min: number, max: number) => `A whole number from ${min} to ${max}.`,
    flag: (initial: string) => `yes or no. If empty, ${initial} for a new file.`,
    pdf: 'A file name, such as guide-en.pdf or pdfs/guide-en.pdf.',
    image: (ratio: string, size: string) => `A JPG, PNG or WebP file’s name. ${ratio}, at least ${size}.`,
  },
  ar: {
    headers: ['العمود', 'الحقل', 'مطلوب للمراجعة', 'ما يُكتب فيه'],
    yes: 'نعم',
    no: 'لا',
    slug: 'نهاية الرابط. إن تُرك فارغًا اشتُق من العنوان الإنجليزي.',
    category: 'اسم أو معرّف من ورقة Categories.',
    sponsorId: 'اسم أحد الرعاة.',
    list: (min, max) => `من ${min} إلى ${max} أسماء من ورقة Topics، بينها فواصل.`,
    text: (min, max) => `عدد الأحرف من ${min} إلى ${max}.`,
    number: (min, max) => `عدد صحيح من ${min} إلى ${max}.`,
    flag: (initial) => `نعم أو لا. الخلية الفارغة تعني «${initial}» للملف الجديد.`,
    pdf: 'اسم ملف، مثل guide-ar.pdf أو pdfs/guide-ar.pdf',
    image: (ratio, size) =>
      `اسم صورة JPG أو PNG أو WebP، بنسبة ${leftToRight(ratio)} ولا تقل عن ${leftToRight(size)}.`,
  },
  fr: {
    headers: ['Colonne', 'Champ', 'Requis pour la relecture', 'Quoi écrire'],
    yes: 'oui',
    no: 'non',
    slug: 'La fin de l’adresse. Si vide, tiré du titre anglais.',
    category: 'Un nom ou un slug de la feuille Categories.',
    sponsorId: 'Le nom d’un sponsor.',
    list: (min, max) => `De ${min} à ${max} noms de la feuille Topics, avec des virgules.`,
    text: (min, max) => `De ${min} à ${max} caractères.`,
    number: (min, max) => `Un nombre entier de ${min} à ${max}.`,
    flag: (initial) => `oui ou non. Si vide, ${initial} pour un nouveau dossier.`,
    pdf: 'Un nom de fichier, comme guide-fr.pdf ou pdfs/guide-fr.pdf.',
    image: (ratio, size) => `Le nom d’un fichier JPG, PNG ou WebP. ${ratio}, ${size} au moins.`,
  },
})
