import { wording } from './wording.ts'

/** What the control panel says when categories, topics and people belong to Articles. */
export const adoptionWording = wording({
  en: {
    managed: 'Managed in Articles.',
    termsIntro:
      'Categories and topics are added, renamed and deleted in Articles. Open one to give it a name that Articles lacks.',
    missing: 'Not translated',
    ourName: 'Articles has no name in this language. While this is empty, the English name is shown.',
    ourEnglishName: 'Articles has no English name. While this is empty, the slug is shown.',
    noFiles: 'No file uses it.',
    accountsIntro:
      'Names and email addresses are managed in Articles. Only the people listed here have access to Founder Files.',
    emailHint: 'The address that they have in Articles.',
    ownEmailHint: 'The address that you have in Articles.',
    nameHint: 'Needed only if Articles has no name for this person.',
    ownNameHint: 'Needed only if you have no name in Articles.',
    deactivated: 'Deactivated in Articles',
    comesBack: 'Articles has deactivated this person or removed their address. Only Articles can undo that.',
    MANAGED_IN_ARTICLES: 'This is managed in Articles. Change it there, and it shows here within 30 seconds.',
    NOT_IN_ARTICLES: 'Nobody in Articles has this email address. Add the person there first.',
    INACTIVE_IN_ARTICLES: 'This person is deactivated in Articles. Reactivate them there first.',
    SHARED_IN_ARTICLES:
      'Several people in Articles have this email address. Give each their own there first.',
  },
  ar: {
    managed: 'يُدار في المقالات.',
    termsIntro:
      'تُضاف التصنيفات والمواضيع وتُعدَّل أسماؤها وتُحذف في المقالات. افتح أحدها لتضيف اسمًا غير موجود هناك.',
    missing: 'غير مترجم',
    ourName: 'هذا الاسم غير موجود في المقالات. ما دام الحقل فارغًا يظهر الاسم الإنجليزي.',
    ourEnglishName: 'لا يوجد اسم إنجليزي في المقالات. ما دام الحقل فارغًا يظهر المعرّف.',
    noFiles: 'لا يستخدمه أي ملف.',
    accountsIntro: 'تُدار الأسماء وعناوين البريد في المقالات. لا يدخل إلى هنا إلا من ورد في هذه القائمة.',
    emailHint: 'عنوان هذا الشخص في المقالات.',
    ownEmailHint: 'عنوانك في المقالات.',
    nameHint: 'مطلوب فقط إن لم يكن لهذا الشخص اسم في المقالات.',
    ownNameHint: 'مطلوب فقط إن لم يكن لك اسم في المقالات.',
    deactivated: 'معطَّل في المقالات',
    comesBack: 'عُطِّل هذا الشخص في المقالات أو حُذف عنوانه، ولا يمكن التراجع عن ذلك إلا هناك.',
    MANAGED_IN_ARTICLES: 'يُدار هذا في المقالات. غيّره هناك ليظهر هنا خلال 30 ثانية.',
    NOT_IN_ARTICLES: 'لا أحد في المقالات له عنوان البريد هذا. أضف الشخص هناك أولًا.',
    INACTIVE_IN_ARTICLES: 'هذا الشخص معطَّل في المقالات. أعد تفعيله هناك أولًا.',
    SHARED_IN_ARTICLES: 'يشترك عدة أشخاص في المقالات في عنوان البريد هذا. خصّص لكل منهم عنوانًا هناك أولًا.',
  },
  fr: {
    managed: 'Géré dans les Articles.',
    termsIntro:
      'Les catégories et les thèmes se créent, se renomment et se suppriment dans les Articles. Ouvrez-en un pour lui donner un nom qui y manque.',
    missing: 'Non traduit',
    ourName: 'Ce nom manque dans les Articles. Tant que ce champ est vide, le nom anglais s’affiche.',
    ourEnglishName: 'Le nom anglais manque dans les Articles. Tant que ce champ est vide, le slug s’affiche.',
    noFiles: 'Aucun dossier ne l’utilise.',
    accountsIntro:
      'Les noms et les adresses e-mail sont gérés dans les Articles. Seules les personnes de cette liste ont accès ici.',
    emailHint: 'L’adresse de cette personne dans les Articles.',
    ownEmailHint: 'Votre adresse dans les Articles.',
    nameHint: 'Utile seulement si cette personne n’a pas de nom dans les Articles.',
    ownNameHint: 'Utile seulement si vous n’avez pas de nom dans les Articles.',
    deactivated: 'Désactivé dans les Articles',
    comesBack:
      'Cette personne a été désactivée dans les Articles, ou son adresse y a été retirée. Cela ne s’annule que là-bas.',
    MANAGED_IN_ARTICLES:
      'Cet élément est géré dans les Articles. Modifiez-le là-bas : il changera ici en 30 secondes au plus.',
    NOT_IN_ARTICLES: 'Personne n’a cette adresse e-mail dans les Articles. Ajoutez-y d’abord cette personne.',
    INACTIVE_IN_ARTICLES: 'Cette personne est désactivée dans les Articles. Réactivez-la d’abord là-bas.',
    SHARED_IN_ARTICLES:
      'Plusieurs personnes ont cette adresse e-mail dans les Articles. Donnez-y d’abord à chacune la sienne.',
  },
})
