import type { Guide } from '../guide.ts'

export const weeklyRhythm: Guide = {
  slug: 'a-weekly-rhythm-for-small-teams',
  category: 'operations',
  topics: ['team-building', 'product'],
  readingTimeMinutes: 8,
  en: {
    title: 'A weekly rhythm for small teams',
    subtitle: 'Two meetings, one page of numbers, and decisions that stay decided.',
    description:
      'Somewhere past eight people, a team stops overhearing what matters. This file describes the lightest routine that keeps everyone pointed the same way, whether they share a room or three time zones and two different weekends.',
    points: [
      [
        'Open the week with three priorities',
        'Each has one owner and a result that can be shown. Whatever is not on the list may wait without apology.',
      ],
      [
        'Write decisions down where everyone can find them',
        'Note what was decided, by whom and why, in five lines. Reopen a decision only when there is a new fact.',
      ],
      [
        'Close the week by showing real work',
        'Replace status reports with ten-minute demonstrations. End by choosing one thing to do differently next week.',
      ],
    ],
  },
  ar: {
    title: 'إيقاع أسبوعي للفرق الصغيرة',
    subtitle: 'اجتماعان، وصفحة أرقام واحدة، وقرارات لا يُعاد فتحها كل يوم.',
    description:
      'حين يتجاوز الفريق ثمانية أشخاص لا تعود الأخبار المهمة تصل إلى الجميع من تلقاء نفسها. يصف هذا الملف أخف نظام يُبقي الفريق في اتجاه واحد، سواء جمعته غرفة واحدة أم فرّقته المناطق الزمنية وأيام العطلة.',
    points: [
      [
        'ابدأ الأسبوع بثلاث أولويات',
        'لكل أولوية مسؤول واحد ونتيجة يمكن عرضها. وما ليس في القائمة ينتظر دون حرج.',
      ],
      [
        'دوّن القرارات حيث يجدها الجميع',
        'اكتب في خمسة أسطر ما تقرر ومن قرره ولماذا. ولا تُعد فتح قرار إلا إذا ظهرت معلومة جديدة.',
      ],
      [
        'اختم الأسبوع بعرض عمل حقيقي',
        'اجعل مكان تقارير المتابعة عروضًا من عشر دقائق. ثم اختاروا أمرًا واحدًا تغيّرونه في الأسبوع التالي.',
      ],
    ],
  },
  fr: {
    title: 'Un rythme hebdomadaire pour les petites équipes',
    subtitle: 'Deux réunions, une page de chiffres et des décisions sur lesquelles on ne revient pas.',
    description:
      'Au-delà de huit personnes, l’essentiel cesse de circuler tout seul. Ce dossier décrit la routine la plus légère pour garder un cap commun, que l’équipe partage un bureau ou se répartisse sur trois fuseaux horaires et deux week-ends différents.',
    points: [
      [
        'Ouvrir la semaine sur trois priorités',
        'Chacune a un responsable et un résultat que l’on peut montrer. Le reste attend, sans qu’il faille s’en excuser.',
      ],
      [
        'Consigner les décisions là où chacun les retrouve',
        'Notez en cinq lignes ce qui a été décidé, par qui et pourquoi. Ne rouvrez une décision que sur un fait nouveau.',
      ],
      [
        'Clore la semaine en montrant du concret',
        'Remplacez les comptes rendus par des démonstrations de dix minutes. Choisissez enfin une chose à changer la semaine suivante.',
      ],
    ],
  },
}
