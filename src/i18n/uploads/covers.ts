import { wording } from '../wording.ts'

export const pageCoverWording = wording({
  en: {
    offer: 'Or use the first page of a PDF:',
    notYet: 'No image? Once a PDF is ready, its first page can be the cover.',
    replaceTitle: 'Replace the cover?',
    replaces: 'The PDF’s first page will take the place of the current cover. This cannot be undone.',
    FILE_REQUIRED: 'This language has no PDF to make a cover from. Upload one first.',
    PAGE_UNDRAWABLE: 'The first page of this PDF cannot be drawn. Upload an image as the cover.',
  },
  ar: {
    offer: 'أو استخدم الصفحة الأولى من ملف PDF:',
    notYet: 'لا صورة لديك؟ متى جهز ملف PDF أمكن جعل صفحته الأولى غلافًا.',
    replaceTitle: 'هل تريد استبدال الغلاف؟',
    replaces: 'ستحل الصفحة الأولى من ملف PDF محل الغلاف الحالي. لا يمكن التراجع عن ذلك.',
    FILE_REQUIRED: 'ليس لهذه اللغة ملف PDF يُصنع منه الغلاف. ارفع ملفًا أولًا.',
    PAGE_UNDRAWABLE: 'يتعذّر رسم الصفحة الأولى من ملف PDF هذا. ارفع صورة للغلاف.',
  },
  fr: {
    offer: 'Ou utilisez la première page d’un PDF :',
    notYet: 'Pas d’image ? Dès qu’un PDF est prêt, sa première page peut servir de couverture.',
    replaceTitle: 'Remplacer la couverture ?',
    replaces:
      'La première page du PDF remplacera la couverture actuelle. Vous ne pourrez pas revenir en arrière.',
    FILE_REQUIRED: 'Cette langue n’a pas de PDF dont tirer une couverture. Importez-en un d’abord.',
    PAGE_UNDRAWABLE:
      'La première page de ce PDF ne peut pas être dessinée. Importez une image de couverture.',
  },
})

export const cropWording = wording({
  en: {
    title: 'Crop the image',
    help: 'Drag the frame, or move it with the arrow keys.',
    frame: 'The part to keep',
    zoom: 'Zoom',
    preview: 'Preview',
    use: 'Crop and upload',
  },
  ar: {
    title: 'قصّ الصورة',
    help: 'اسحب الإطار، أو حرّكه بمفاتيح الأسهم.',
    frame: 'الجزء الذي سيبقى',
    zoom: 'التكبير',
    preview: 'معاينة',
    use: 'قصّ ورفع',
  },
  fr: {
    title: 'Recadrer l’image',
    help: 'Faites glisser le cadre, ou déplacez-le avec les touches fléchées.',
    frame: 'La partie à garder',
    zoom: 'Zoom',
    preview: 'Aperçu',
    use: 'Recadrer et importer',
  },
})
