type KeyFacts = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>

const SHOWN_AS: Record<string, string> = {
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Equal: '=',
  Minus: '−',
  Escape: 'Esc',
  Slash: '/',
}

/** "Ctrl+Shift+Z". A Latin letter goes by the layout; all else by position, so Hangul input does not hide it. */
export function chordOf(event: KeyFacts): string {
  const key = /^[a-z]$/i.test(event.key)
    ? event.key.toUpperCase()
    : event.code.replace(/^(Key|Digit|Numpad)/, '')
  const held = [(event.ctrlKey || event.metaKey) && 'Ctrl', event.altKey && 'Alt', event.shiftKey && 'Shift']
  return [...held.filter(Boolean), key].join('+')
}

export function showChord(chord: string): string {
  const onMac: Record<string, string> = navigator.platform.startsWith('Mac') ? { Ctrl: '⌘', Alt: '⌥' } : {}
  return chord
    .split('+')
    .map((key) => onMac[key] ?? SHOWN_AS[key] ?? key)
    .join('+')
}
