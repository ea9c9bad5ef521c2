import { wording } from '../wording.ts'

/** What the editor is told of a PDF that could not be read in full. */
export const shortfallWording = wording({
  en: {
    undrawable: { label: 'No page images', why: 'Its pages cannot be shown here or in Look inside.' },
    partlyDrawn: {
      label: 'Some pages not shown',
      why: 'Some pages cannot be shown here: they are too heavy, damaged, or after the first 1,000.',
    },
    noText: { label: 'No text', why: 'Search cannot read it, as with a scan.' },
    stillValid: 'The PDF can still be published and downloaded.',
  },
  ar: {
    undrawable: { label: 'بلا صور للصفحات', why: 'لا يمكن عرض صفحاته هنا ولا في «نظرة إلى الداخل».' },
    partlyDrawn: {
      label: 'بعض الصفحات لا يُعرض',
      why: 'لا يمكن عرض بعض الصفحات هنا، لأنها ثقيلة جدًا أو تالفة أو تأتي بعد أول 1000 صفحة.',
    },
    noText: { label: 'بلا نص', why: 'لا يستطيع البحث قراءته، كما في الملفات الممسوحة ضوئيًا.' },
    stillValid: 'يبقى الملف صالحًا للنشر والتنزيل.',
  },
  fr: {
    undrawable: {
      label: 'Pages non affichables',
      why: 'Ses pages ne peuvent s’afficher ni ici ni dans Feuilleter.',
    },
    partlyDrawn: {
      label: 'Affichage partiel',
      why: 'Certaines pages ne peuvent pas s’afficher ici, car elles sont trop lourdes, abîmées ou au-delà de la millième.',
    },
    noText: { label: 'Sans texte', why: 'La recherche ne peut pas le lire, comme un document numérisé.' },
    stillValid: 'Le PDF peut tout de même être publié et téléchargé.',
  },
})
