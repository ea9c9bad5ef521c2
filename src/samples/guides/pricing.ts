import type { Guide } from '../guide.ts'

export const pricing: Guide = {
  slug: 'pricing-without-guesswork',
  category: 'growth',
  topics: ['product', 'sales'],
  readingTimeMinutes: 11,
  en: {
    title: 'Pricing without guesswork',
    subtitle: 'Set a price from the value you create, then test it without upsetting your customers.',
    description:
      'Most young companies pick a price in an afternoon and keep it for years. This file offers a calmer method: learn what the problem costs your buyer, choose a unit that grows with their success, and revisit the figure twice a year.',
    points: [
      [
        'Ask what the problem costs your buyer today',
        'Count the hours, the tools and the mistakes that you replace. Buyers compare your price with that sum, not with your costs.',
      ],
      [
        'Charge by a unit that grows with the value',
        'A good unit is easy to count and to predict, and rises when the customer does well. Avoid any that makes people use the product less.',
      ],
      [
        'Raise prices and keep your early customers',
        'Try the new price on new customers first. Then give the others a reason, three months of notice and a way to lock in a year.',
      ],
    ],
  },
  ar: {
    title: 'التسعير بعيدًا عن التخمين',
    subtitle: 'حدّد سعرك انطلاقًا من القيمة التي تقدمها، ثم اختبره دون أن تُغضب عملاءك.',
    description:
      'تختار معظم الشركات الناشئة سعرها في جلسة واحدة ثم تُبقيه سنوات. يقترح هذا الملف منهجًا أهدأ: اعرف كم تكلّف المشكلة عميلك، واختر وحدة تسعير تنمو مع نجاحه، وراجع الرقم مرتين في السنة.',
    points: [
      [
        'اسأل كم تكلّف المشكلة عميلك اليوم',
        'احسب الساعات والأدوات والأخطاء التي تغنيه عنها. المشتري يقارن سعرك بهذا المجموع لا بتكاليفك.',
      ],
      [
        'سعّر بوحدة تنمو مع القيمة',
        'الوحدة الجيدة سهلة العد والتوقع، وترتفع حين ينجح العميل. تجنّب كل وحدة تدفع الناس إلى تقليل الاستخدام.',
      ],
      [
        'ارفع أسعارك واحتفظ بعملائك الأوائل',
        'جرّب السعر الجديد على العملاء الجدد أولًا. ثم اشرح السبب للباقين، وأمهلهم ثلاثة أشهر، وأتح لهم تثبيت السعر سنة.',
      ],
    ],
  },
  fr: {
    title: 'Fixer ses prix sans tâtonner',
    subtitle: 'Partir de la valeur créée, puis tester son tarif sans froisser ses clients.',
    description:
      'La plupart des jeunes entreprises choisissent un prix en un après-midi et le gardent des années. Ce dossier propose une méthode plus posée, qui mesure ce que le problème coûte au client, retient une unité liée à sa réussite et revoit le tarif deux fois par an.',
    points: [
      [
        'Mesurer ce que le problème coûte aujourd’hui au client',
        'Comptez les heures, les outils et les erreurs que vous lui épargnez. Il compare votre prix à cette somme, pas à vos coûts.',
      ],
      [
        'Facturer une unité qui croît avec la valeur',
        'Une bonne unité se compte et se prévoit facilement, et augmente quand le client prospère. Écartez celles qui freinent l’usage.',
      ],
      [
        'Augmenter ses prix sans perdre ses premiers clients',
        'Essayez d’abord le tarif sur les nouveaux venus. Donnez ensuite aux autres une raison, trois mois de préavis et la possibilité de s’engager pour un an.',
      ],
    ],
  },
}
