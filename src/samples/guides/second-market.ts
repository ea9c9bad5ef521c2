import type { Guide } from '../guide.ts'

export const secondMarket: Guide = {
  slug: 'entering-a-second-market',
  category: 'growth',
  topics: ['expansion', 'marketing'],
  readingTimeMinutes: 16,
  en: {
    title: 'Entering a second market',
    subtitle: 'From Casablanca to Riyadh or Paris: when to go, what to adapt and when to turn back.',
    description:
      'A second country can double your market or halve your attention. This file helps you judge whether the first one runs without you, compare candidates on evidence, and design a small trial with a clear end before you sign a lease.',
    points: [
      [
        'Check that your home market runs without you',
        'Step away from sales for a month. If the numbers hold, you have the attention to spare for a new country.',
      ],
      [
        'Rank countries by demand you can already see',
        'Sign-ups, enquiries and customers with offices abroad say more than the size of an economy. Start where you are being asked for.',
      ],
      [
        'Adapt payment, language and support first',
        'People buy in their own currency, by their usual method, from someone who answers during their working week.',
      ],
      [
        'Agree beforehand what would make you stop',
        'Write down a budget, a date and the result you need. It is much harder to be honest about them once a team is in place.',
      ],
    ],
  },
  ar: {
    title: 'التوسع إلى سوق ثانية',
    subtitle: 'من الدار البيضاء إلى الرياض أو باريس: متى تنطلق، وماذا تكيّف، ومتى تتراجع.',
    description:
      'قد يضاعف البلد الثاني سوقك وقد يشتّت انتباهك. يساعدك هذا الملف على التحقق من أن سوقك الأولى تسير من دونك، والمقارنة بين البلدان بالأدلة، وتصميم تجربة صغيرة لها نهاية واضحة قبل أن توقّع عقد إيجار.',
    points: [
      [
        'تأكد من أن سوقك الأولى تسير من دونك',
        'ابتعد عن المبيعات شهرًا. إن صمدت الأرقام فلديك من الوقت والانتباه ما يكفي لبلد جديد.',
      ],
      [
        'رتّب البلدان بحسب الطلب الذي تراه فعلًا',
        'التسجيلات والاستفسارات وفروع عملائك في الخارج أصدق من حجم الاقتصاد. ابدأ حيث يسأل الناس عنك.',
      ],
      [
        'كيّف الدفع واللغة والدعم أولًا',
        'يشتري الناس بعملتهم، وبالوسيلة التي اعتادوها، ممن يجيبهم في أيام عملهم.',
      ],
      [
        'اتفق مسبقًا على ما يدعوك إلى التوقف',
        'اكتب الميزانية والموعد والنتيجة المطلوبة. يصعب أن تصارح نفسك بها بعد أن يصبح لك فريق هناك.',
      ],
    ],
  },
  fr: {
    title: 'Ouvrir un deuxième marché',
    subtitle: 'De Casablanca à Riyad ou à Paris, savoir quand partir, quoi adapter et quand renoncer.',
    description:
      'Un deuxième pays peut doubler votre marché ou diviser votre attention. Ce dossier vous aide à vérifier que le premier tourne sans vous, à comparer les candidats sur des faits et à concevoir un essai limité avant de signer un bail.',
    points: [
      [
        'Vérifier que le premier marché tourne sans vous',
        'Éloignez-vous des ventes pendant un mois. Si les chiffres tiennent, vous avez de l’attention à consacrer à un autre pays.',
      ],
      [
        'Classer les pays selon la demande déjà visible',
        'Inscriptions, demandes entrantes et filiales de vos clients en disent plus que la taille d’une économie. Commencez là où l’on vous réclame.',
      ],
      [
        'Adapter d’abord le paiement, la langue et l’assistance',
        'On achète dans sa monnaie, par son moyen habituel, à quelqu’un qui répond pendant sa semaine de travail.',
      ],
      [
        'Décider à l’avance de ce qui vous ferait arrêter',
        'Écrivez un budget, une date et le résultat attendu. Il est bien plus dur d’être lucide une fois l’équipe sur place.',
      ],
    ],
  },
}
