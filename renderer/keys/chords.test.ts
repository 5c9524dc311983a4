import { expect, test } from 'vitest'
import { chordOf, editsText, IS_MAC, isBrowserChord, showChord, startsText } from './chords.ts'

const press = (facts: Partial<KeyboardEvent>) => ({
  key: '',
  code: '',
  ctrlKey: false,
  metaKey: false,
  altKey: false,
  shiftKey: false,
  ...facts,
})

test.each([
  ['a US layout', { key: 'Z', code: 'KeyZ', ctrlKey: true, shiftKey: true }, 'Ctrl+Shift+Z'],
  ['a German layout', { key: 'z', code: 'KeyY', ctrlKey: true }, 'Ctrl+Z'],
  ['Dvorak', { key: ',', code: 'KeyW', ctrlKey: true }, 'Ctrl+Comma'],
  ['Hangul input', { key: 'ㅋ', code: 'KeyZ', ctrlKey: true }, 'Ctrl+Z'],
  ['Hangul input on Windows', { key: 'Process', code: 'KeyQ' }, 'Q'],
  ['a Mac', { key: 'i', code: 'KeyI', metaKey: true }, 'Ctrl+I'],
  ['a Mac with Option', { key: 'å', code: 'KeyA', altKey: true }, 'Alt+A'],
  ['the number pad', { key: '3', code: 'Numpad3' }, '3'],
  ['the number pad without Num Lock', { key: 'ArrowLeft', code: 'Numpad4' }, 'ArrowLeft'],
  ['a keyboard with Escape on Caps Lock', { key: 'Escape', code: 'CapsLock' }, 'Escape'],
])('a key is read on %s', (_, facts, chord) => {
  expect(chordOf(press(facts))).toBe(chord)
})

test.each([
  { key: 'Control', code: 'ControlLeft', ctrlKey: true },
  { key: 'HangulMode', code: 'Lang1' },
  { key: 'HangulMode', code: 'AltRight' },
])('$key alone is no chord', (facts) => {
  expect(chordOf(press(facts))).toBeUndefined()
})

test.skipIf(IS_MAC)('AltGr types text, though Windows reports it as Ctrl+Alt', () => {
  const facts = { code: 'KeyA', ctrlKey: true, altKey: true }
  const polish = press({ ...facts, key: 'ą', getModifierState: (name) => name === 'AltGraph' })
  expect([chordOf(polish), startsText(polish)]).toEqual([undefined, true])
  const chord = press({ ...facts, key: 'a', getModifierState: () => false })
  expect([chordOf(chord), startsText(chord)]).toEqual(['Ctrl+Alt+A', false])
})

test('a text field keeps the chords that type and edit', () => {
  const kept = ['K', 'Shift+Slash', 'Enter', 'Ctrl+A', 'Ctrl+Shift+Z', 'Ctrl+ArrowLeft', 'Ctrl+Backspace']
  expect([...kept, 'Ctrl+P', 'Ctrl+Enter', 'F1', 'Shift+F3'].filter(editsText)).toEqual(kept)
})

test('a browser keeps its window and tab keys', () => {
  const kept = ['Ctrl+N', 'Ctrl+W', 'Ctrl+Shift+T', 'Ctrl+Tab', 'Ctrl+PageDown']
  expect([...kept, 'N', 'Ctrl+Alt+N', 'Ctrl+O', 'PageDown'].filter(isBrowserChord)).toEqual(kept)
})

test('a chord is shown as the keyboard prints it', () => {
  expect(showChord('Ctrl+Alt+BracketLeft', false)).toBe('Ctrl+Alt+[')
  expect(showChord('Ctrl+Alt+ArrowUp', true)).toBe('⌘+⌥+↑')
})
