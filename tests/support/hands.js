import { readFile } from 'node:fs/promises'
import { openPage } from './browser.js'

// Two ways to work a page in Chromium, with the same verbs, so that one journey proves both.

async function chooseFile(target, file, press) {
  const [chooser] = await Promise.all([target.page().waitForEvent('filechooser'), press()])
  await chooser.setFiles(file)
}

async function saved(target, press) {
  const [file] = await Promise.all([target.page().waitForEvent('download'), press(target)])
  return readFile(await file.path())
}

async function open(baseURL) {
  const page = await openPage({ baseURL })
  // Playwright starts to catch file dialogs a moment after its first listener, and a key press can be quicker.
  return page.on('filechooser', () => {})
}

export const mouse = {
  open,
  download: (target) => saved(target, mouse.press),
  press: (target) => target.click(),
  tick: (target) => target.check(),
  type: (target, text) => target.fill(text),
  chooseFirst: (target) => target.selectOption({ index: 1 }),
  openTab: (target) => target.click(),
  upload: (target, file) => chooseFile(target, file, () => target.click()),
}

function keyTowards(element) {
  if (element === document.activeElement) return null
  const isBehind = document.activeElement.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_PRECEDING
  return isBehind ? 'Shift+Tab' : 'Tab'
}

/** Moves the focus with the Tab key alone. */
async function reach(target) {
  await target.waitFor()
  const element = await target.elementHandle()
  for (let presses = 0; presses < 120; presses++) {
    const key = await element.evaluate(keyTowards)
    if (!key) return target.page().keyboard
    await target.page().keyboard.press(key)
  }
  throw new Error(`The Tab key does not reach ${target}.`)
}

const pressing = (key) => async (target) => (await reach(target)).press(key)

export const keyboard = {
  open,
  download: (target) => saved(target, keyboard.press),
  press: pressing('Enter'),
  tick: pressing('Space'),
  type: async (target, text) => (await reach(target)).insertText(text),
  chooseFirst: pressing('ArrowDown'),
  async openTab(target) {
    const keys = await reach(target.page().locator('[role="tab"][aria-selected="true"]'))
    for (let presses = 0; presses < 7; presses++) {
      if ((await target.getAttribute('aria-selected')) === 'true') return
      await keys.press('ArrowRight')
    }
    throw new Error(`The arrow keys do not reach ${target}.`)
  },
  async upload(target, file) {
    const keys = await reach(target)
    await chooseFile(target, file, () => keys.press('Space'))
  },
}
