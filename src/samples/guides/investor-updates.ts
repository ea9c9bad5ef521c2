import type { Guide } from '../guide.ts'

export const investorUpdates: Guide = {
  slug: 'investor-updates-that-get-read',
  category: 'funding',
  topics: ['fundraising', 'finance'],
  readingTimeMinutes: 7,
  en: {
    title: 'Investor updates that get read',
    subtitle: 'One page a month that keeps your backers informed, useful and ready to invest again.',
    description:
      'Investors help the companies they hear from. This file gives you a monthly format that takes half an hour to write, makes bad news easy to deliver, and ends with requests that a busy person can act on from a phone.',
    points: [
      [
        'Lead with the same five numbers every month',
        'Revenue, growth, spending, cash and months of runway. Keep their order and their definitions, so that a trend shows at a glance.',
      ],
      [
        'Deliver bad news early, with a plan',
        'Say what happened, what you learned and what you will try next. Trust is lost by surprises far more often than by setbacks.',
      ],
      [
        'Make requests that are easy to answer',
        'Ask for an introduction to a named company, and add two lines that can be forwarded. Thank those who helped in the next update.',
      ],
    ],
  },
  ar: {
    title: 'تقارير يقرؤها المستثمرون',
    subtitle: 'صفحة واحدة كل شهر تُبقي داعميك على اطلاع، ومستعدين للمساعدة وللاستثمار من جديد.',
    description:
      'يساعد المستثمرون الشركات التي تصلهم أخبارها. يقدّم لك هذا الملف قالبًا شهريًا تكتبه في نصف ساعة، يسهّل عليك نقل الأخبار السيئة، وينتهي بطلبات يستطيع شخص مشغول أن يلبّيها من هاتفه.',
    points: [
      [
        'ابدأ كل شهر بالأرقام الخمسة نفسها',
        'الإيرادات والنمو والإنفاق والسيولة وعدد الأشهر المتبقية. حافظ على ترتيبها وتعريفها ليظهر الاتجاه من النظرة الأولى.',
      ],
      [
        'انقل الأخبار السيئة مبكرًا ومعها خطة',
        'قل ما حدث وما تعلمته وما ستجرّبه بعد ذلك. المفاجآت تهدم الثقة أكثر مما تهدمها العثرات.',
      ],
      [
        'اطلب ما تسهل تلبيته',
        'اطلب تعريفك بشركة تسمّيها، وأرفق سطرين يصلحان لإعادة الإرسال. ثم اشكر من ساعدك في التقرير التالي.',
      ],
    ],
  },
  fr: {
    title: 'Des nouvelles que vos investisseurs liront',
    subtitle: 'Une page par mois pour des actionnaires informés, utiles et prêts à réinvestir.',
    description:
      'Les investisseurs aident les entreprises qui leur donnent des nouvelles. Ce dossier propose un format mensuel qui s’écrit en une demi-heure, facilite les annonces difficiles et se termine par des demandes auxquelles on peut répondre depuis son téléphone.',
    points: [
      [
        'Ouvrir chaque mois sur les cinq mêmes chiffres',
        'Chiffre d’affaires, croissance, dépenses, trésorerie et mois d’autonomie. Gardez leur ordre et leur définition pour que la tendance saute aux yeux.',
      ],
      [
        'Annoncer tôt les mauvaises nouvelles, avec un plan',
        'Dites ce qui s’est passé, ce que vous avez appris et ce que vous allez tenter. Les surprises coûtent plus de confiance que les revers.',
      ],
      [
        'Formuler des demandes faciles à satisfaire',
        'Demandez une mise en relation avec une entreprise précise et joignez deux lignes à transférer. Remerciez le mois suivant ceux qui vous ont aidé.',
      ],
    ],
  },
}
