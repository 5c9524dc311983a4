import { PUNCTUATION } from '../keys/chords.ts'

const KEY =
  /^([A-Z0-9]|F\d+|Space|Tab|Backspace|Delete|Insert|Enter|Up|Down|Left|Right|Home|End|Page\w+|Escape)$/

/** A chord as Electron spells it, unless Electron has no name for its key. */
export function acceleratorOf(chord: string): string | undefined {
  const held = chord.split('+')
  const key = held.pop()!.replace('Arrow', '')
  const name = KEY.test(key) ? key : PUNCTUATION[key]
  return name && [...held, name].join('+')
}
