import type { Guide } from '../guide.ts'

export const runway: Guide = {
  slug: 'cash-runway-and-the-thirteen-week-plan',
  category: 'operations',
  topics: ['finance', 'early-stage'],
  readingTimeMinutes: 10,
  en: {
    title: 'Cash, runway and the thirteen-week plan',
    subtitle: 'A simple weekly forecast that shows trouble while there is still time to act.',
    description:
      'Companies rarely fail on the day the money runs out. They fail months earlier, when nobody is looking. This file sets up a one-sheet cash forecast, a weekly habit for keeping it true, and the thresholds at which you change course.',
    points: [
      [
        'Forecast cash by the week, not profit by the month',
        'Put each payment in the week when it will really reach or leave the bank. Salaries and taxes first, hopeful sales last.',
      ],
      [
        'Get paid sooner without souring the relationship',
        'Invoice on the day of delivery, learn who approves it, and call a week before it is due. Offer a small discount for a year paid ahead.',
      ],
      [
        'Set the runway at which you will cut or raise',
        'Decide today what you will do at nine months of cash, and at six. Share those thresholds with your board.',
      ],
    ],
  },
  ar: {
    title: 'السيولة وخطة الأسابيع الثلاثة عشر',
    subtitle: 'توقّع أسبوعي بسيط يكشف المشكلات وما زال في الوقت متسع للتصرف.',
    description:
      'نادرًا ما تسقط الشركات يوم ينفد المال، بل قبل ذلك بأشهر حين لا ينتبه أحد. يضع هذا الملف بين يديك توقعًا للسيولة في ورقة واحدة، وعادة أسبوعية تُبقيه دقيقًا، والحدود التي تغيّر عندها مسارك.',
    points: [
      [
        'توقّع السيولة أسبوعيًا بدل الربح شهريًا',
        'ضع كل دفعة في الأسبوع الذي ستدخل فيه الحساب أو تخرج منه فعلًا. الرواتب والضرائب أولًا، والمبيعات المأمولة آخرًا.',
      ],
      [
        'حصّل مستحقاتك أسرع دون إفساد العلاقة',
        'أصدر الفاتورة يوم التسليم، واعرف من يعتمدها، واتصل قبل استحقاقها بأسبوع. قدّم خصمًا صغيرًا لمن يدفع سنة مقدمًا.',
      ],
      [
        'حدّد متى تخفض الإنفاق ومتى تطلب التمويل',
        'قرّر اليوم ما ستفعله حين تكفيك السيولة تسعة أشهر، وحين تكفيك ستة. وأطلع مجلس إدارتك على ذلك.',
      ],
    ],
  },
  fr: {
    title: 'Piloter sa trésorerie à treize semaines',
    subtitle: 'Une prévision hebdomadaire simple, qui révèle les ennuis quand il est encore temps d’agir.',
    description:
      'Une entreprise échoue rarement le jour où l’argent manque, mais des mois plus tôt, quand personne ne regarde. Ce dossier met en place une prévision sur une seule feuille, un rituel pour la tenir à jour et les seuils auxquels changer de cap.',
    points: [
      [
        'Prévoir la trésorerie à la semaine plutôt que le résultat au mois',
        'Placez chaque paiement dans la semaine où il touchera vraiment le compte. Salaires et impôts d’abord, ventes espérées en dernier.',
      ],
      [
        'Être payé plus tôt sans abîmer la relation',
        'Facturez le jour de la livraison, sachez qui valide et appelez une semaine avant l’échéance. Offrez une remise pour un an payé d’avance.',
      ],
      [
        'Fixer les seuils auxquels réduire les coûts ou lever',
        'Décidez dès aujourd’hui ce que vous ferez à neuf mois d’autonomie, puis à six. Partagez ces seuils avec votre conseil.',
      ],
    ],
  },
}
