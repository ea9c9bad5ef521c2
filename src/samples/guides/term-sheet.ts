import type { Guide } from '../guide.ts'

export const termSheet: Guide = {
  slug: 'reading-a-term-sheet',
  category: 'funding',
  topics: ['fundraising', 'equity'],
  readingTimeMinutes: 18,
  en: {
    title: 'Reading a term sheet',
    subtitle: 'The few clauses that decide who is paid first and who has the last word.',
    description:
      'Founders negotiate the valuation and live with everything else. This file walks through the clauses that shape an exit and a board meeting years from now, and shows which ones are worth your limited bargaining power.',
    points: [
      [
        'Work out your real dilution, option pool included',
        'A pool created before the investment comes out of your shares alone. Rebuild the cap table with it before you compare two offers.',
      ],
      [
        'Model the liquidation preference at three exit prices',
        'Try a poor sale, a fair one and a great one. Preferences hardly matter in the last case and decide everything in the first.',
      ],
      [
        'Know which decisions need an investor’s consent',
        'Read the list of reserved matters as a diary of your next year. If ordinary hiring or spending is on it, ask for a higher threshold.',
      ],
    ],
  },
  ar: {
    title: 'كيف تقرأ ورقة الشروط',
    subtitle: 'البنود القليلة التي تحدد من يقبض أولًا ومن له الكلمة الأخيرة.',
    description:
      'يفاوض المؤسسون على التقييم ثم يعيشون مع سائر البنود. يشرح هذا الملف الشروط التي سترسم ملامح التخارج واجتماعات مجلس الإدارة بعد سنوات، ويبيّن أيها يستحق أن تنفق عليه قوتك التفاوضية المحدودة.',
    points: [
      [
        'احسب تراجع حصتك الفعلي بعد احتساب أسهم الموظفين',
        'حين تُخصَّص أسهم الموظفين قبل الاستثمار فإنها تُقتطع من حصتك وحدك. أعد بناء جدول الملكية قبل أن تقارن بين عرضين.',
      ],
      [
        'اختبر أفضلية التصفية عند ثلاثة أسعار للتخارج',
        'جرّب بيعًا ضعيفًا وآخر معقولًا وثالثًا ممتازًا. لا تكاد الأفضلية تؤثر في الحالة الأخيرة، لكنها تحسم كل شيء في الأولى.',
      ],
      [
        'اعرف القرارات التي تتطلب موافقة المستثمر',
        'اقرأ قائمة المسائل المحفوظة كأنها جدول عامك المقبل. إن وجدت فيها توظيفًا أو إنفاقًا معتادًا فاطلب رفع السقف.',
      ],
    ],
  },
  fr: {
    title: 'Lire une lettre d’intention',
    subtitle: 'Les quelques clauses qui décident qui est payé en premier et qui a le dernier mot.',
    description:
      'Les fondateurs négocient la valorisation, puis vivent avec tout le reste. Ce dossier passe en revue les clauses qui pèseront dans quelques années sur une cession ou un conseil d’administration, et montre lesquelles méritent d’être discutées.',
    points: [
      [
        'Calculer sa dilution réelle, réserve d’options comprise',
        'Une réserve créée avant l’investissement est prise sur vos seules parts. Refaites la table de capitalisation avant de comparer deux offres.',
      ],
      [
        'Simuler la liquidation préférentielle à trois prix de cession',
        'Essayez une vente décevante, une correcte et une excellente. La préférence compte à peine dans le dernier cas et décide de tout dans le premier.',
      ],
      [
        'Savoir quelles décisions exigent l’accord de l’investisseur',
        'Lisez la liste des décisions réservées comme l’agenda de votre prochaine année. Si une embauche ordinaire y figure, faites relever le seuil.',
      ],
    ],
  },
}
