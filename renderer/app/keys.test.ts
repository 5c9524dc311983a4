import { expect, test } from 'vitest'
import { chordOf } from './keys.ts'

test.each([
  ['a US layout', { key: 'Z', code: 'KeyZ', ctrlKey: true, shiftKey: true }, 'Ctrl+Shift+Z'],
  ['a German layout', { key: 'z', code: 'KeyY', ctrlKey: true }, 'Ctrl+Z'],
  ['Hangul input', { key: 'ㅋ', code: 'KeyZ', ctrlKey: true }, 'Ctrl+Z'],
  ['a Mac', { key: 'i', code: 'KeyI', metaKey: true }, 'Ctrl+I'],
  ['the number pad', { key: '3', code: 'Numpad3' }, '3'],
])('a key is read on %s', (_, event, chord) => {
  expect(chordOf(event)).toBe(chord)
})
