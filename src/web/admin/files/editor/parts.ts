import { displayTitle, slots } from '../../../../domain/files/file.ts'
import { langs } from '../../../../domain/lang.ts'
import { cropWording } from '../../../../i18n/uploads/covers.ts'
import { assetUrl } from '../../../assets.ts'
import { uploadPath } from '../../paths.ts'
import { adminPage } from '../../render.ts'
import { statusBar } from '../../workflow/status-bar.ts'
import { conflictChoices } from './conflicts.ts'
import { formPanels, recordPanel } from './panels.ts'
import { isUnsaved } from './read-draft.ts'
import { knownMissingBlobs, readiness } from './readiness.ts'
import { editorView, type Screen } from './screen.ts'
import { askIfStatusChanges, statusWarning } from './status-warning.ts'
import { type FormTab, formTabs, isFormTab } from './tabs.ts'

function titleOf({ file, t, ui }: Screen): string {
  if (isUnsaved(file)) return t.newFile
  return langs.some((lang) => file.langs[lang].title) ? displayTitle(file, ui.lang) : t.untitled
}

function saveBar(screen: Screen): string {
  const { file, edited, readOnlyReason } = screen
  return editorView(screen, 'save-bar', {
    attrs: { 'data-edited': edited.length > 0, ...askIfStatusChanges(screen) },
    isUnsaved: isUnsaved(file),
    warning: statusWarning(screen),
    readOnlyReason,
    savedAt: file.lastUpdatedAt,
  })
}

/** Marks a part to take the place of the element with its id. Morphing keeps focus, caret and scroll. */
function morphing(html: string): string {
  return html.replace(/^\s*<\w+/, '$& hx-swap-oob="outerMorph"')
}

/** `notices` is HTML for the top of the form, such as an error summary. */
async function wholeScreen(
  screen: Screen,
  notices: string,
  formId?: string,
): Promise<{ head: string; status: string; editor: string }> {
  const { c, file, url, tab } = screen
  const missingUploadIds = await knownMissingBlobs(screen)
  const editor = editorView(screen, 'editor', {
    ...readiness(screen, missingUploadIds),
    url,
    tab,
    isFormOpen: isFormTab(tab),
    revision: file.revision,
    isUnsaved: isUnsaved(file),
    missingUploadIds: missingUploadIds.join(),
    storageKey: `draft:${c.var.admin.id}:${file.id}`,
    readOnlyReason: screen.readOnlyReason,
    notices: notices + (await conflictChoices(screen)),
    panels: formPanels(screen, formTabs),
    record: await recordPanel(screen),
    saveBar: saveBar(screen),
    uploads: slots.map((slot) => ({
      id: `upload-${slot}`,
      action: `${url}/${uploadPath(slot)}`,
    })),
  })
  return {
    head: editorView(screen, 'head', {
      title: titleOf(screen),
      file: isUnsaved(file) ? null : file,
      url,
    }),
    status: isUnsaved(file)
      ? ''
      : await statusBar(c, file, 'edit', { formId, isOnlyLooking: !isFormTab(tab) }),
    editor,
  }
}

export async function editorPage(screen: Screen, notices = ''): Promise<string> {
  const body = editorView(screen, 'page', await wholeScreen(screen, notices, 'editor-form'))
  const crop = editorView(screen, 'crop-dialog', {
    words: cropWording[screen.ui.lang],
    script: assetUrl('crop.js'),
  })
  return adminPage(screen.c, { title: titleOf(screen), section: 'files', body: body + crop })
}

export async function editorFragment(screen: Screen, notices = ''): Promise<string> {
  const { head, status, editor } = await wholeScreen(screen, notices)
  return editorView(screen, 'fragment', {
    title: titleOf(screen),
    head: morphing(head),
    status,
    editor: morphing(editor),
  })
}

export function panelFragments(screen: Screen, tabs: readonly FormTab[]): string {
  return formPanels(screen, tabs).map(morphing).join('')
}

/** The parts that follow the typing. */
export function progressFragments(screen: Screen, missingUploadIds: string[]): string {
  const { tabs, checklist } = readiness(screen, missingUploadIds)
  return [tabs, checklist, saveBar(screen)].map(morphing).join('')
}
