/** Content that passes the gate, once it has its uploads. */
export const content = {
  category: 'funding',
  topics: ['early-stage'],
  readingTimeMinutes: 12,
  langs: {
    en: {
      title: 'Raising your first round',
      subtitle: 'What to prepare before you meet your first investor.',
      fullDescription:
        'A first round is mostly preparation. This guide covers the story, the numbers and the terms that investors will ask about.',
    },
    ar: {
      title: 'جولتك التمويلية الأولى',
      subtitle: 'ما الذي تجهّزه قبل أن تقابل أول مستثمر في شركتك.',
      fullDescription:
        'الجولة الأولى في معظمها استعداد. يتناول هذا الدليل قصة الشركة والأرقام والشروط التي سيسأل عنها المستثمرون في كل اجتماع.',
    },
    fr: {
      title: 'Réussir sa première levée',
      subtitle: 'Ce qu’il faut préparer avant de voir un investisseur.',
      fullDescription:
        'Une première levée, c’est surtout de la préparation. Ce guide couvre le récit, les chiffres et les clauses qui comptent.',
    },
  },
  learningPoints: [
    { en: 'How much to raise', ar: 'ما المبلغ الذي تحتاج إليه', fr: 'Combien il faut lever' },
    { en: 'Whom to approach first', ar: 'بمن تبدأ من المستثمرين', fr: 'Qui approcher en premier' },
    { en: 'How to read a term sheet', ar: 'كيف تقرأ ورقة الشروط', fr: 'Lire une lettre d’intention' },
  ],
}
