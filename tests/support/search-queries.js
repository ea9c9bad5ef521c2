// Sixty queries over the sample guides, each with the slug of the guide that it should bring first.
// They are model-written, and were written before the search was. Do not edit them to suit it.
const agreement = 'the-co-founder-agreement'
const runway = 'cash-runway-and-the-thirteen-week-plan'
const customers = 'your-first-hundred-customers'
const round = 'raising-your-first-round'
const hires = 'hiring-your-first-ten-people'
const pricing = 'pricing-without-guesswork'
const market = 'entering-a-second-market'
const rhythm = 'a-weekly-rhythm-for-small-teams'
const termSheet = 'reading-a-term-sheet'
const data = 'customer-data-handled-properly'
const options = 'stock-options-in-plain-words'
const updates = 'investor-updates-that-get-read'

export const searchQueries = {
  en: [
    ['cofounder agreements', agreement],
    ['vesting cliff', agreement],
    ['cash forecasting', runway],
    ['late invoices', runway],
    ['find first customers', customers],
    ['how to raise a first round', round],
    ['fundraising slides', round],
    ['hire', hires],
    ['interviewing candidates', hires],
    ['prices', pricing],
    ['how much to charge', pricing],
    ['expansion', market],
    ['new countries', market],
    ['weekly team meeting', rhythm],
    ['term-sheets', termSheet],
    ['liquidation pref', termSheet],
    ['cap table', termSheet],
    ['legal privacy', data],
    ['stock option', options],
    ['monthly investor upd', updates],
  ],
  ar: [
    ['اتفاقيه شركاء', agreement],
    ['توزيع الحصص بين المؤسسين', agreement],
    ['سيولة', runway],
    ['الرواتب والضرائب', runway],
    ['اول عميل', customers],
    ['جولة تمويل', round],
    ['الجولات التمويلية', round],
    ['للتوظيف', hires],
    ['تقييم المرشح', hires],
    ['تسعير', pricing],
    ['رفع الاسعار', pricing],
    ['بالتوسع', market],
    ['السوق الثاني', market],
    ['اجتماعات اسبوعية', rhythm],
    ['ورقة شروط', termSheet],
    ['افضلية التصف', termSheet],
    ['والخصوصية', data],
    ['الامتثال البيانات', data],
    ['خيار اسهم للموظفين', options],
    ['تقرير للمستثمرين', updates],
  ],
  fr: [
    ['pacte co-fondateur', agreement],
    ['repartition du capital entre associes', agreement],
    ['tresorerie', runway],
    ['previsions de treso', runway],
    ['trouver son premier client', customers],
    ['levee de fonds', round],
    ['lever des fonds', round],
    ['recrutement', hires],
    ['evaluer un candidat', hires],
    ['fixer un prix', pricing],
    ['augmentation des tarifs', pricing],
    ['deuxieme marche', market],
    ['expansion pays', market],
    ['reunion hebdo', rhythm],
    ["lettre d'intention", termSheet],
    ['table de capitalisation', termSheet],
    ['donnees personnelles', data],
    ['juridique consentement', data],
    ['stock options salarie', options],
    ['informer ses investisseurs', updates],
  ],
}
