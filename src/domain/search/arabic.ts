// Light stemming. The words are folded, so `ة` is `ه`, `ى` is `ي`, and no letter has a hamza on it.

const article = /^[وف]?(?:[بك]?ال|لل)(?=..)/
const particles = [/^[وف](?=...)/, /^[وف]?[بلك](?=...)/]
const suffix = /(?<=...)(?:ها|هم|كم|نا|ات|ون|ين|ان|[هيكتا])$/

/** Common plurals that change the inside of a word, with their singulars. */
const brokenPlurals: [RegExp, string][] = [
  [/^ا(..)ا(.)$/, '$1$2'], // أسعار، سعر
  [/^ا(.)وا(.)$/, '$1ا$2'], // أموال، مال
  [/^(..)ا(.ي.)$/, '$1$2'], // تقارير، تقرير
  [/^(..)ا(.)ي(.)$/, '$1$2و$3'], // صناديق، صندوق
  [/^(..)(.)اء$/, '$1ي$2'], // عملاء، عميل
  [/^(.)وا(..)$/, '$1ا$2'], // رواتب، راتب
  [/^(.)وا(.)ي(.)$/, '$1ا$2و$3'], // قوانين، قانون
  [/^(..)اي(.)$/, '$1ي$2'], // ضرائب، ضريبة
  [/^([^ام].)و(.)$/, '$1$2'], // عقود، عقد
]

export const isArabic = (word: string): boolean => /^\p{Script=Arabic}/u.test(word)

export const withoutArticle = (word: string): string => word.replace(article, '')

/** The word, and what is left without its prefixes. Only a dictionary could tell `وخطة` from `ورقة`, so both stay. */
export function arabicReadings(word: string): string[] {
  const prefixes = article.test(word) ? [article] : particles
  return [...new Set([word, ...prefixes.map((prefix) => word.replace(prefix, ''))])]
}

function withoutSuffixes(word: string): string {
  return suffix.test(word) ? withoutSuffixes(word.replace(suffix, '')) : word
}

export function arabicStems(word: string): string[] {
  const singulars = arabicReadings(word).flatMap((reading) =>
    brokenPlurals.map(([plural, singular]) => reading.replace(plural, singular)),
  )
  return [...new Set([...arabicReadings(word), ...singulars].map(withoutSuffixes))]
}
