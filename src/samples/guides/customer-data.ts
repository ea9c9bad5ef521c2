import type { Guide } from '../guide.ts'

export const customerData: Guide = {
  slug: 'customer-data-handled-properly',
  category: 'legal',
  topics: ['compliance', 'product'],
  readingTimeMinutes: 13,
  en: {
    title: 'Customer data, handled properly',
    subtitle: 'The privacy habits that a team of five can keep, and that large buyers will ask about.',
    description:
      'Privacy laws differ from one country to the next, but they ask the same first questions: what do you hold, why, and for how long? This file helps you answer them on two pages, before a regulator or your biggest prospect does the asking.',
    points: [
      [
        'Map what you collect and where it goes',
        'List each kind of personal data, its purpose and every supplier who sees it. Stop collecting whatever has no purpose.',
      ],
      [
        'Ask for consent in words that people understand',
        'One box for one purpose, never ticked in advance. Keep the wording and the date, and make leaving as easy as joining.',
      ],
      [
        'Rehearse a deletion request and a breach',
        'Erase a test customer from every system and time it. Then write down who calls whom on the day that data leaks.',
      ],
    ],
  },
  ar: {
    title: 'بيانات عملائك في أيدٍ أمينة',
    subtitle: 'عادات في الخصوصية يقدر عليها فريق من خمسة أشخاص، ويسأل عنها كبار المشترين.',
    description:
      'تختلف قوانين الخصوصية من بلد إلى آخر، لكنها تبدأ بالأسئلة نفسها: ما الذي تحتفظ به، ولماذا، وإلى متى؟ يساعدك هذا الملف على الإجابة في صفحتين، قبل أن تسألك جهة رقابية أو أكبر عملائك المحتملين.',
    points: [
      [
        'ارسم خريطة لما تجمعه وأين يذهب',
        'اكتب كل نوع من البيانات الشخصية والغرض منه وكل مورّد يطّلع عليه. وتوقف عن جمع ما لا غرض له.',
      ],
      [
        'اطلب الموافقة بكلمات يفهمها الناس',
        'خانة واحدة لكل غرض، غير محددة مسبقًا. احفظ الصياغة والتاريخ، واجعل الانسحاب سهلًا كالاشتراك.',
      ],
      [
        'تدرّب على طلب الحذف وعلى حادثة التسريب',
        'احذف عميلًا تجريبيًا من كل الأنظمة واحسب الوقت. ثم اكتب من يتصل بمن يوم تتسرب البيانات.',
      ],
    ],
  },
  fr: {
    title: 'Bien traiter les données de ses clients',
    subtitle: 'Des habitudes à la portée d’une équipe de cinq, et que les grands comptes vérifieront.',
    description:
      'Les lois sur la vie privée varient d’un pays à l’autre, mais toutes demandent d’abord ce que vous détenez, pourquoi et pour combien de temps. Ce dossier vous aide à répondre en deux pages, avant qu’une autorité ou votre plus gros prospect ne pose la question.',
    points: [
      [
        'Cartographier ce que vous collectez et où cela va',
        'Listez chaque type de donnée personnelle, sa finalité et les prestataires qui y accèdent. Cessez de collecter ce qui ne sert à rien.',
      ],
      [
        'Demander le consentement en termes clairs',
        'Une case par finalité, jamais cochée d’avance. Conservez le texte et la date, et rendez le retrait aussi simple que l’accord.',
      ],
      [
        'S’exercer à un effacement et à une fuite de données',
        'Effacez un client fictif de tous vos systèmes, chronomètre en main. Écrivez ensuite qui appelle qui le jour d’une fuite.',
      ],
    ],
  },
}
