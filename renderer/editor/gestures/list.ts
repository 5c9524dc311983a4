import type { Message } from '../../app/i18n.ts'

/** What the mouse does in the editor, for the help sheet. */
export const GESTURES: { title: Message; gesture: Message }[] = [
  { title: 'Move a boundary, mid-point or closure', gesture: 'Drag it; with Alt it does not snap' },
  { title: 'Move it on all tiers', gesture: 'Shift+drag' },
  { title: 'Stretch the selection round it', gesture: 'Ctrl+Alt+drag' },
  { title: 'Select a stretch', gesture: 'Drag in a signal; Shift+click extends' },
  { title: 'Insert a boundary', gesture: 'Click the circle on a tier' },
  { title: 'Relabel', gesture: 'Double-click, or select and type' },
  { title: 'Play', gesture: 'Right-click, or click a bar below' },
  { title: 'Hear a signal alone', gesture: 'Ctrl+click it' },
  { title: 'Set a break level', gesture: 'Click in Breaks' },
  { title: 'Scroll', gesture: 'Wheel' },
  { title: 'Zoom at the pointer', gesture: 'Ctrl+wheel' },
  { title: 'Resize a lane', gesture: 'Drag the top of its name' },
]
