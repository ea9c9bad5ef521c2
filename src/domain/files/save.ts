import type { Input } from '../input.ts'
import type { Sent } from '../shape.ts'
import type { Proposal } from './edit.ts'
import { checkText, textRules } from './field-rules.ts'
import { type Fields, toFields, withFields } from './fields.ts'
import type { FounderFile } from './file.ts'
import type { fileBody } from './file-body.ts'
import { readLearningPoints } from './learning-points.ts'
import { mergeChanges } from './merge.ts'
import { readPatch } from './patch.ts'
import { isUnnamed, placeholderSlug, slugFromTitle } from './slug.ts'

export interface Save extends Proposal {
  /** A valid slug that the file should get, or a numbered form of it if it is taken. */
  wantedSlug: string | null
}

/** The first English title asks for a slug. So do a duplicate's first new one, and emptying the field. */
function slugAskedFor(file: FounderFile, changes: Fields): string | null {
  if (changes.slug) return changes.slug
  const fromTitle = slugFromTitle(file.langs.en.title ?? '')
  if (changes.slug === null) return fromTitle ?? file.slug
  const isRetitled = file.slugState === 'placeholder' && 'langs.en.title' in changes
  return isUnnamed(file) || isRetitled ? fromTitle : null
}

/** What a body makes of a file, keeping what others have saved since its sender read `seen`. */
export function readSave(
  input: Input,
  body: Sent<typeof fileBody>,
  { file, seen, newId }: { file: FounderFile; seen: Fields; newId(): string },
): Save {
  const current = toFields(file)
  const sent = {
    ...readPatch(input, body, seen, current),
    ...readLearningPoints(input, body.learningPoints, { seen, current, newId }),
  }
  // A form leaves the slug empty while the file has only its placeholder.
  if (sent.slug === null && seen.slug?.startsWith(placeholderSlug(file.fileNumber))) sent.slug = seen.slug

  const changes = mergeChanges(sent, seen, current, file.revision)
  const merged = withFields(file, changes)
  const slug = slugAskedFor(merged, changes)
  // A slug that will be refused stays as it was sent, for the refusal to describe.
  const isUsable = slug && file.slugState !== 'locked' && checkText(textRules.slug, 'slug', slug).length === 0
  return {
    file: { ...merged, slug: slug ?? merged.slug },
    problems: input.problems,
    wantedSlug: isUsable ? slug : null,
  }
}
