import { readdirSync, readFileSync } from 'node:fs'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { common } from '../../src/i18n/admin/common.ts'
import { packagePath } from '../../src/services/package-root.ts'

// Eta prints a missing word as "undefined". This backs up the type check of the views.
test('every shared word that a template names exists', () => {
  const names = readdirSync(packagePath('views'), { recursive: true })
    .filter((path) => path.endsWith('.eta'))
    .flatMap((path) => [...readFileSync(packagePath('views', path), 'utf8').matchAll(/\bui\.t\.(\w+)/g)])
    .map(([, name]) => name)
  assert.ok(names.includes('save'))
  assert.equal(
    names.filter((name) => !(name in common.en)),
    [],
  )
})

test.run()
