import type { Guide } from '../guide.ts'

export const stockOptions: Guide = {
  slug: 'stock-options-in-plain-words',
  category: 'hiring',
  topics: ['team-building', 'equity'],
  readingTimeMinutes: 9,
  en: {
    title: 'Stock options in plain words',
    subtitle: 'Design a plan that your team understands, values and can one day afford to use.',
    description:
      'Options motivate nobody who cannot explain them at home. This file covers how large a pool to set aside, how to grant it consistently, and how to describe an offer honestly, including the chance that it ends up worth nothing.',
    points: [
      [
        'Size the pool from your hiring plan',
        'List the roles you will fill before the next round and give each a range. Add a margin for promotions, and stop there.',
      ],
      [
        'Grant by level, not by who negotiates hardest',
        'People compare their offers sooner or later. A simple grid by role and joining date is one you can defend aloud.',
      ],
      [
        'Explain an offer with three honest outcomes',
        'Show what the grant is worth if the company fails, does well or does very well. Include the exercise price, dilution and tax.',
      ],
    ],
  },
  ar: {
    title: 'خيارات الأسهم بلغة بسيطة',
    subtitle: 'صمّم خطة يفهمها فريقك ويقدّرها، ويستطيع الاستفادة منها يومًا ما.',
    description:
      'لا تحفّز خيارات الأسهم موظفًا لا يستطيع شرحها لأسرته. يتناول هذا الملف حجم الحصة التي تخصصها للفريق، وكيف توزعها بمعايير ثابتة، وكيف تشرح العرض بصدق، بما في ذلك احتمال ألا يساوي شيئًا في النهاية.',
    points: [
      [
        'حدّد حصة الموظفين انطلاقًا من خطة التوظيف',
        'اكتب الوظائف التي ستشغلها قبل الجولة المقبلة وضع لكل منها نطاقًا. أضف هامشًا للترقيات، ولا تزد.',
      ],
      [
        'امنح بحسب المستوى لا بحسب مهارة التفاوض',
        'سيقارن الموظفون عروضهم عاجلًا أو آجلًا. والجدول البسيط بحسب الدور وتاريخ الانضمام يسهل الدفاع عنه.',
      ],
      [
        'اشرح العرض بثلاثة احتمالات صادقة',
        'بيّن قيمة المنحة إن تعثرت الشركة، وإن نجحت، وإن تفوقت. واذكر سعر التنفيذ وتراجع الحصة والضرائب.',
      ],
    ],
  },
  fr: {
    title: 'Les stock-options en termes simples',
    subtitle: 'Concevoir un plan que l’équipe comprend, apprécie et pourra un jour exercer.',
    description:
      'Des options ne motivent personne tant qu’on ne sait pas les expliquer à ses proches. Ce dossier traite de la taille de la réserve, des règles d’attribution et de la façon de présenter une offre honnêtement, sans taire qu’elle peut ne rien valoir.',
    points: [
      [
        'Dimensionner la réserve d’après le plan de recrutement',
        'Listez les postes à pourvoir avant la prochaine levée et donnez à chacun une fourchette. Ajoutez une marge pour les promotions, pas davantage.',
      ],
      [
        'Attribuer selon le niveau, pas selon le talent de négociateur',
        'Tôt ou tard, les salariés comparent leurs offres. Une grille simple, par poste et par date d’arrivée, se défend à voix haute.',
      ],
      [
        'Présenter une offre en trois scénarios honnêtes',
        'Montrez ce que vaut l’attribution en cas d’échec, de succès et de grand succès. Comptez le prix d’exercice, la dilution et l’impôt.',
      ],
    ],
  },
}
