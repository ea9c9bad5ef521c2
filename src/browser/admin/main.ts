// First, so that its listeners come before all others.
import './double-press.ts'
import 'htmx.org'
import './alerts.ts'
import './busy.ts'
import './counters.ts'
// Before the dialogs, so that one opens with its text already in it.
import './kept-text.ts'
import './dialogs.ts'
import './forms.ts'
import './keyboard.ts'
import './toasts.ts'
import './utc-time.ts'
import './editor/main.ts'
