import { createRequire } from 'node:module'
import { LRUCache } from 'lru-cache'
import type { Stemmer } from 'snowball-stemmers'
import type { Lang } from '../../domain/lang.ts'
import { arabicReadings, arabicStems, isArabic } from '../../domain/search/arabic.ts'

/** What a folded word is found by. */
export interface Forms {
  /** Two words that share a stem count as the same word. */
  stems: string[]
  /** The word, and in Arabic the word without its prefixes. */
  readings: string[]
}

const stemmers: { english?: Stemmer; french?: Stemmer } = {}
const known = new LRUCache<string, Forms>({ max: 10_000 })

/** The package has twenty languages and takes 3 MiB, so it is loaded for the first word. */
function stemmer(language: keyof typeof stemmers): Stemmer {
  stemmers[language] ??= createRequire(import.meta.url)('snowball-stemmers').newStemmer(language) as Stemmer
  return stemmers[language]
}

/** People type without accents, so words are stemmed without them. Snowball needs them in these endings. */
function withAccentedEnding(word: string): string {
  return word
    .replace(/ees?$/, 'ée')
    .replace(/ieres?$/, 'ière')
    .replace(/ites?$/, 'ité')
}

function analyse(word: string, lang: Lang): Forms {
  if (isArabic(word)) return { stems: arabicStems(word), readings: arabicReadings(word) }
  // A Latin word in an Arabic text is most often English.
  const stem =
    lang === 'fr' ? stemmer('french').stem(withAccentedEnding(word)) : stemmer('english').stem(word)
  return { stems: [stem], readings: [word] }
}

export function formsOf(word: string, lang: Lang): Forms {
  const key = lang + word
  let forms = known.get(key)
  if (!forms) {
    forms = analyse(word, lang)
    known.set(key, forms)
  }
  return forms
}
