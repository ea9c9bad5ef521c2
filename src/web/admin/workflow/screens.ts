import type { FounderFile } from '../../../domain/files/file.ts'
import type { Attributes } from '../../attributes.ts'
import type { AdminContext } from '../../env.ts'
import { tabOf } from '../files/editor/tabs.ts'
import { fieldId } from '../form-field.ts'
import { editPath } from '../paths.ts'

/** The two screens that have a status bar. An action's answer goes back to the one that it came from. */
export type StatusScreen = 'edit' | 'review'

const screens = {
  edit: { path: '', query: '', target: '#status-bar' },
  // All of it is swapped, so that Approve never holds a newer revision than the changes shown.
  review: { path: '/review', query: '?screen=review', target: '#review' },
}

export function originScreen(c: AdminContext): StatusScreen {
  return c.req.query('screen') === 'review' ? 'review' : 'edit'
}

export function screenPath(file: Pick<FounderFile, 'id'>, screen: StatusScreen): string {
  return editPath(file) + screens[screen].path
}

/** The attributes of a form that posts to one of the file's routes, with or without JavaScript. */
export function postTo(file: FounderFile, route: string, screen: StatusScreen): Attributes {
  const url = `${editPath(file)}/${route}${screens[screen].query}`
  return {
    method: 'post',
    action: url,
    'hx-post': url,
    'hx-target': screens[screen].target,
    'hx-swap': 'outerHTML',
    'hx-sync': 'this:drop',
  }
}

/** A field's control, on its tab of the edit screen. */
export function fieldHref(file: FounderFile, field: string): string {
  return `${editPath(file)}?tab=${tabOf(field)}#${fieldId(field)}`
}
