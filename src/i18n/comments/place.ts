import { type Place, pathOfKey } from '../../domain/comments/comment.ts'
import { type FounderFile, slotField } from '../../domain/files/file.ts'
import { isLang, type Lang } from '../../domain/lang.ts'
import { fieldLabel, fieldWording } from '../files/fields.ts'
import { commentWording } from './comments.ts'

/** What a comment is about, in words, such as "Title (Arabic)". */
export function placeLabel(lang: Lang, file: FounderFile, place: Place): string {
  const t = commentWording[lang]
  if ('page' in place) return t.page(fieldLabel(lang, slotField(place.lang)), place.page, place.version)
  const path = pathOfKey(file, place.key)
  if (path) return fieldLabel(lang, path)
  return t.removedPoint(fieldWording[lang].languages[place.key.split('.').find(isLang) ?? 'en'])
}
