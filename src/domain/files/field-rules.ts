import { decodeHTMLStrict } from 'entities/decode'
import { type Problem, problem } from '../problems.ts'
import { firstEmoji } from '../text/text.ts'
import { type Cleaned, type CleaningRule, cleanWith } from './cleaning.ts'
import { fileFields, languageTexts, learningPoint } from './declarations.ts'
import { slugRule } from './slug.ts'

export interface Range {
  min: number
  max: number
}

/** What a text must be. Validation, the counter and the hint all read it. */
export interface TextRule extends Range, CleaningRule {
  /** The gate wants it filled. A draft may still leave it empty. */
  required?: boolean
  /** No emoji and no straight double quotes. */
  headline?: boolean
  slug?: boolean
}

export const textRules = {
  ...languageTexts,
  slug: fileFields.slug,
  learningPoint,
  comment: { min: 20, max: 2000, required: true, multiline: true },
  reason: { min: 1, max: 2000, multiline: true },
} as const satisfies Record<string, TextRule>

/** For the server alone, like `cleanFor`. In a page's script the table of entities would break the budget. */
export function cleaningOf(rule: TextRule, raw: string): Cleaned {
  return cleanWith(decodeHTMLStrict, rule, raw)
}

/** The text that would be stored. Its `length` is what the rule measures. */
export function cleanFor(rule: TextRule, raw: string): string {
  return cleaningOf(rule, raw).text
}

/** What is wrong with a cleaned, non-empty text. */
export function checkText(rule: TextRule, field: string, text: string): Problem[] {
  const { min, max } = rule
  const emoji = rule.headline ? firstEmoji(text) : null
  return [
    text.length < min && problem(field, 'TOO_SHORT', { min, length: text.length }),
    text.length > max && problem(field, 'TOO_LONG', { max, length: text.length }),
    emoji && problem(field, 'EMOJI_NOT_ALLOWED', { emoji }),
    rule.headline && text.includes('"') && problem(field, 'STRAIGHT_QUOTES_NOT_ALLOWED', {}),
    rule.slug && text.length <= max && !slugRule.pattern.test(text) && problem(field, 'INVALID_SLUG', {}),
  ].filter((found): found is Problem => Boolean(found))
}

export function isInRange({ min, max }: Range, value: number): boolean {
  return Number.isInteger(value) && value >= min && value <= max
}

/** The rule of a field path such as `langs.ar.title` or `learningPoints.0.fr`, if it is a text. */
export function textRuleOf(field: string): TextRule | null {
  const name = field.startsWith('learningPoints.') ? 'learningPoint' : field.replace(/^langs\.\w+\./, '')
  return Object.hasOwn(textRules, name) ? textRules[name as keyof typeof textRules] : null
}

/** How a counter shows a cleaned text's length. */
export function lengthState({ min, max }: TextRule, length: number): 'empty' | 'short' | 'fits' | 'long' {
  if (length === 0) return 'empty'
  if (length < min) return 'short'
  return length > max ? 'long' : 'fits'
}
