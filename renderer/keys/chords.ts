// A chord is a key with its modifiers, written "Ctrl+Alt+Shift+Z". On a Mac, Ctrl stands for Command.
type KeyFacts = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'> &
  Partial<Pick<KeyboardEvent, 'getModifierState'>>

export const IS_MAC = navigator.platform.startsWith('Mac')

/** What the keys of these codes print on a US keyboard. */
export const PUNCTUATION: Record<string, string> = {
  Backquote: '`',
  Minus: '-',
  Equal: '=',
  BracketLeft: '[',
  BracketRight: ']',
  Backslash: '\\',
  Semicolon: ';',
  Quote: "'",
  Comma: ',',
  Period: '.',
  Slash: '/',
}
const NUMBER_PAD: Record<string, string> = {
  Add: 'Equal',
  Subtract: 'Minus',
  Divide: 'Slash',
  Decimal: 'Period',
}
const NAMED_KEY = /^(Arrow\w+|Page\w+|Home|End|Insert|Delete|Backspace|Enter|Tab|Escape|F\d+)$/
const MODIFIER_CODE = /^(Control|Shift|Alt|Meta|CapsLock|NumLock|Lang\d|Unidentified|$)/

const SHOWN_AS: Record<string, string> = {
  ...PUNCTUATION,
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Minus: '−',
  Escape: 'Esc',
}
const SHOWN_ON_MAC: Record<string, string> = { Ctrl: '⌘', Alt: '⌥' }

/** A browser acts on these itself, and never tells the page. */
const BROWSER_CHORD = /^(Ctrl\+(Shift\+)?([NQTW]|Tab|PageUp|PageDown)|(Ctrl|Alt)\+F4)$/
const TEXT_EDITING_CHORD = /^(Ctrl\+(Shift\+)?[ACVXYZ]|.*\b(Arrow\w+|Home|End|Backspace|Delete|Insert))$/

/** A Latin letter goes by the layout. Under an input method there is none, so the position counts. */
function keyOf({ key, code }: KeyFacts): string | undefined {
  if (/^[a-z]$/i.test(key)) return key.toUpperCase()
  if (NAMED_KEY.test(key)) return key
  if (MODIFIER_CODE.test(code)) return undefined
  const position = code.replace(/^(Key|Digit|Numpad)/, '')
  // Dvorak and AZERTY have punctuation where a US keyboard has letters, which are elsewhere on them.
  if (code.startsWith('Key') && /^[!-~]$/.test(key))
    return Object.keys(PUNCTUATION).find((name) => PUNCTUATION[name] === key)
  return NUMBER_PAD[position] ?? position
}

/** Windows reports AltGr as Ctrl+Alt. On a Mac, some browsers report Option as AltGr. */
const isAltGrText = (event: KeyFacts): boolean =>
  !IS_MAC && event.getModifierState?.('AltGraph') === true && /^(.|Dead)$/u.test(event.key)

/** Nothing for a modifier alone, or for text typed with AltGr. */
export function chordOf(event: KeyFacts): string | undefined {
  const key = keyOf(event)
  if (!key || isAltGrText(event)) return undefined
  const held = [(event.ctrlKey || event.metaKey) && 'Ctrl', event.altKey && 'Alt', event.shiftKey && 'Shift']
  return [...held.filter(Boolean), key].join('+')
}

/** Whether the key would put a letter in a field, or begin composing one. */
export function startsText(event: KeyFacts): boolean {
  if (isAltGrText(event)) return true
  const isLetter = /^(\S|Dead)$/u.test(event.key) || (event.key === 'Process' && !NAMED_KEY.test(event.code))
  return isLetter && !event.ctrlKey && !event.metaKey && !event.altKey
}

/** A key that a focused control may have a use for. */
export const isPlain = (chord: string): boolean => !/^(Ctrl|Alt)\+|F\d+$/.test(chord)

/** Whether a text field needs the chord, to type or to edit. */
export const editsText = (chord: string): boolean =>
  isPlain(chord) || TEXT_EDITING_CHORD.test(chord) || (IS_MAC && chord.startsWith('Alt+'))

export const isBrowserChord = (chord: string): boolean => BROWSER_CHORD.test(chord)

export function showChord(chord: string, isMac = IS_MAC): string {
  return chord
    .split('+')
    .map((key) => (isMac ? SHOWN_ON_MAC[key] : undefined) ?? SHOWN_AS[key] ?? key)
    .join('+')
}
