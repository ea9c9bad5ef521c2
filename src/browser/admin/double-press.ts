import { ignoreHeldKeys, ignoreSecondPresses, type Press } from '../gestures.ts'
import { store, stored } from './tab-storage.ts'

// The second half of a double click may land on the page that the first half loaded.
const lastPress = ignoreSecondPresses(stored<Press>('last-press'))
store('last-press')
addEventListener('pagehide', () => store('last-press', lastPress()))

ignoreHeldKeys()
