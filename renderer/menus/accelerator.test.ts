import { expect, test } from 'vitest'
import { acceleratorOf } from './accelerator.ts'

test.each([
  ['Ctrl+Shift+Z', 'Ctrl+Shift+Z'],
  ['Alt+ArrowLeft', 'Alt+Left'],
  ['Ctrl+BracketRight', 'Ctrl+]'],
  ['PageDown', 'PageDown'],
  ['Ctrl+IntlYen', undefined],
])('%s is %s to Electron', (chord, accelerator) => {
  expect(acceleratorOf(chord)).toBe(accelerator)
})
