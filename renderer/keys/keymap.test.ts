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
  expect(clashesOf(COMMANDS, praat, 'undo', ['Ctrl+Z', 'Space', 'U'])).toEqual([
    { chord: 'Space', holder: 'play' },
  ])
})

test('a chord moves to its new command, and only what differs from the preset is kept', () => {
  const moved = withChords(COMMANDS, praat, 'close', ['Space'])
  expect(overridesOf(moved, praat)).toEqual({ play: ['Tab'], close: ['Space'] })
  expect(overridesOf(withChords(COMMANDS, moved, 'play', praat.play), praat)).toEqual({})
})

test("a user's chord outranks the preset's, unless its command is gone", () => {
  expect(withOverrides(COMMANDS, praat, { close: ['Ctrl+A'], gone: ['Tab'] })).toEqual({
    ...praat,
    all: [],
    close: ['Ctrl+A'],
  })
})

test('two scopes share a chord, which neither shares with a command that works everywhere', () => {
  const commands = { nudge: { scope: 'editor', keys: ['N'] }, next: { scope: 'speak' }, note: {} } as const
  const preset = presetKeymap(commands, 'praat')
  const shared = { nudge: ['N'], next: ['N'], note: [] }
  expect(clashesOf(commands, preset, 'next', ['N'])).toEqual([])
  expect(withChords(commands, preset, 'next', ['N'])).toEqual(shared)
  expect(withOverrides(commands, preset, { next: ['N'] })).toEqual(shared)
  expect(clashesOf(commands, shared, 'note', ['N']).map(({ holder }) => holder)).toEqual(['nudge', 'next'])
})

test('damaged overrides are not taken', () => {
  expect([{ play: ['P'] }, null, 'P', { play: 'P' }, { play: [1] }].filter(isOverrides)).toEqual([
    { play: ['P'] },
  ])
})
