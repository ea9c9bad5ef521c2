import { isWithin } from '../domain/text/slips.ts'
import { environmentSchema } from './environment.ts'

/** Words that people write in place of those in our names. */
const ourWords: Record<string, string> = {
  URI: 'URL',
  DSN: 'URL',
  DB: 'DATABASE',
  DIRECTORY: 'DIR',
  EMAIL: 'MAIL',
  OLD: 'PREVIOUS',
  PREV: 'PREVIOUS',
  PROXY: 'PROXIES',
  TRUST: 'TRUSTED',
}

/** One letter away from a name of ours, but in common use by other programs. */
const namesOfOthers = ['API_SECRET', 'SFTP_URL', 'TEST_CODE', 'TEST_MODEL', 'TEST_NODE']

const wordsOf = (name: string): string[] => name.toUpperCase().match(/[A-Z\d]+/g) ?? []

function meaningOf(name: string): string {
  const words = wordsOf(name.replace(/CONNECTION_?STRING$/i, 'URL'))
  return String(words.map((word) => ourWords[word] ?? word).sort())
}

/** The shorter a name, the more ordinary variables are near it: `HOST` is one letter from `POST` and `HOSTS`. */
function slipsAllowedIn(letters: string): number {
  if (letters.length < 7) return 0
  return letters.length < 14 ? 1 : 2
}

function settingMeantBy(name: string, settings: string[]): string | undefined {
  const isSpeltLike = (setting: string, most: number): boolean => {
    const letters = wordsOf(setting).join('')
    return isWithin(Math.min(most, slipsAllowedIn(letters)), wordsOf(name).join(''), letters)
  }
  return (
    settings.find((setting) => meaningOf(setting) === meaningOf(name)) ??
    settings.find((setting) => isSpeltLike(setting, 1)) ??
    settings.find((setting) => isSpeltLike(setting, 2))
  )
}

/** A sentence for each variable that looks like a setting and is not one. It never holds a value. */
export function nearMisses(variables: NodeJS.ProcessEnv): string[] {
  const settings = Object.keys(environmentSchema.entries)
  return Object.keys(variables)
    .filter((name) => variables[name]?.trim() && !settings.includes(name) && !namesOfOthers.includes(name))
    .sort()
    .flatMap((name) => {
      const meant = settingMeantBy(name, settings)
      // The quotes show a space at the end of a name.
      return meant ? `"${name}" is not a setting, and is ignored. Did you mean ${meant}?` : []
    })
}
