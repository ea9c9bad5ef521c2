import type { Guide } from '../guide.ts'

export const firstRound: Guide = {
  slug: 'raising-your-first-round',
  category: 'funding',
  topics: ['early-stage', 'fundraising'],
  readingTimeMinutes: 14,
  en: {
    title: 'Raising your first round',
    subtitle: 'How much to ask for, whom to ask, and how to close before the momentum fades.',
    description:
      'A first round is won in the weeks before the first meeting. This file helps you size the round from your milestones, build a list of investors who really back your stage, and run the conversations side by side so that interest turns into signatures.',
    points: [
      [
        'Size the round from the milestones it must buy',
        'Name the two or three results that the next investor will want to see. Cost them month by month, then add six months for the next raise. That sum is your round.',
      ],
      [
        'Build a list of investors who back your stage',
        'Look at the last ten deals of each fund rather than at its website. Keep those that led a round like yours, and find a founder who can introduce you.',
      ],
      [
        'Tell the story in ten slides',
        'Open with the customer and the problem. Give each slide one claim and one piece of evidence, and keep the detail for the questions.',
      ],
      [
        'Run meetings in parallel and close on a date',
        'Fit all first meetings into three weeks and send the same short update to everyone. A closing date turns polite interest into a decision.',
      ],
    ],
  },
  ar: {
    title: 'جولتك التمويلية الأولى',
    subtitle: 'كم تطلب، وممّن تطلب، وكيف تغلق الجولة قبل أن يفتر حماس المستثمرين.',
    description:
      'تُحسم الجولة الأولى في الأسابيع التي تسبق أول اجتماع. يساعدك هذا الملف على تقدير حجم الجولة انطلاقًا من أهدافك، وإعداد قائمة بمستثمرين يموّلون مرحلتك فعلًا، وإدارة المحادثات بالتوازي حتى يتحول الاهتمام إلى توقيع.',
    points: [
      [
        'حدّد حجم الجولة بحسب الأهداف التي ستموّلها',
        'سمِّ النتيجتين أو الثلاث التي سيسأل عنها المستثمر التالي، واحسب كلفتها شهرًا بشهر، ثم أضف ستة أشهر للجولة المقبلة. المجموع هو حجم جولتك.',
      ],
      [
        'أعدّ قائمة بمستثمرين يموّلون مرحلتك',
        'انظر في آخر عشر صفقات لكل صندوق بدل الاكتفاء بموقعه. أبقِ من قاد جولة تشبه جولتك، وابحث عن مؤسس يعرّفك به.',
      ],
      [
        'احكِ قصتك في عشر شرائح',
        'ابدأ بالعميل ومشكلته. ضع في كل شريحة فكرة واحدة ودليلًا واحدًا، واترك التفاصيل لوقت الأسئلة.',
      ],
      [
        'اعقد الاجتماعات بالتوازي وحدّد موعدًا للإغلاق',
        'اجمع الاجتماعات الأولى في ثلاثة أسابيع، وأرسل التحديث القصير نفسه إلى الجميع. موعد الإغلاق يحوّل المجاملة إلى قرار.',
      ],
    ],
  },
  fr: {
    title: 'Réussir sa première levée de fonds',
    subtitle: 'Combien demander, à qui, et comment conclure avant que l’élan ne retombe.',
    description:
      'Une première levée se gagne dans les semaines qui précèdent le premier rendez-vous. Ce dossier vous aide à la dimensionner d’après vos jalons, à cibler les investisseurs qui financent vraiment votre stade et à mener les discussions de front, jusqu’à la signature.',
    points: [
      [
        'Dimensionner la levée d’après les jalons à atteindre',
        'Nommez les deux ou trois résultats qu’attendra le prochain investisseur. Chiffrez-les mois par mois, puis ajoutez six mois pour la levée suivante. Ce total est votre montant.',
      ],
      [
        'Cibler les investisseurs qui financent votre stade',
        'Regardez les dix dernières opérations de chaque fonds plutôt que son site. Gardez ceux qui ont mené un tour comme le vôtre et trouvez un fondateur pour vous présenter.',
      ],
      [
        'Raconter votre histoire en dix diapositives',
        'Commencez par le client et son problème. Une idée et une preuve par diapositive suffisent. Gardez les détails pour les questions.',
      ],
      [
        'Mener les rendez-vous de front et fixer une date de clôture',
        'Regroupez les premiers rendez-vous sur trois semaines et envoyez à tous le même point d’étape. Une date de clôture change l’intérêt poli en décision.',
      ],
    ],
  },
}
