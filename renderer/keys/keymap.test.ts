import { expect, test } from 'vitest'
import { clashesOf, isOverrides, overridesOf, presetKeymap, withChords, withOverrides } from './keymap.ts'

const COMMANDS = {
  play: { keys: ['Tab', 'Space'], vLabelerKeys: ['Space'] },
  undo: { keys: ['Ctrl+Z'] },
  all: { keys: ['Ctrl+A'], vLabelerKeys: [] },
  close: {},
}
const praat = presetKeymap(COMMANDS, 'praat')

test('the vLabeler preset has the Praat keys where it names none of its own', () => {
  expect(presetKeymap(COMMANDS, 'vlabeler')).toEqual({
    play: ['Space'],
    undo: ['Ctrl+Z'],
    all: [],
    close: [],
  })
})

test('a clash names the command that holds the chord', () => {
  expect(clashesOf(praat, 'undo', ['Ctrl+Z', 'Space', 'U'])).toEqual([{ chord: 'Space', holder: 'play' }])
})

test('a chord moves to its new command, and only what differs from the preset is kept', () => {
  const moved = withChords(praat, 'close', ['Space'])
  expect(overridesOf(moved, praat)).toEqual({ play: ['Tab'], close: ['Space'] })
  expect(overridesOf(withChords(moved, 'play', praat.play), praat)).toEqual({})
})

test("a user's chord outranks the preset's, unless its command is gone", () => {
  expect(withOverrides(praat, { close: ['Ctrl+A'], gone: ['Tab'] })).toEqual({
    ...praat,
    all: [],
    close: ['Ctrl+A'],
  })
})

test('damaged overrides are not taken', () => {
  expect([{ play: ['P'] }, null, 'P', { play: 'P' }, { play: [1] }].filter(isOverrides)).toEqual([
    { play: ['P'] },
  ])
})
