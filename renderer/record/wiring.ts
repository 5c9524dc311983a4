import type { Message } from '../app/i18n.ts'

/** The device's channels that a take keeps: the speech, then the Lx. */
export const WIRINGS = {
  'speech 1': { title: 'Microphone on 1', channels: [0] },
  'speech 2': { title: 'Microphone on 2', channels: [1] },
  'speech 1, Lx 2': { title: 'Microphone on 1, Lx on 2', channels: [0, 1] },
  'Lx 1, speech 2': { title: 'Lx on 1, microphone on 2', channels: [1, 0] },
} satisfies Record<string, { title: Message; channels: number[] }>
export type Wiring = keyof typeof WIRINGS

export const keptChannels = (wiring: Wiring, channelCount: number): number[] =>
  channelCount > 1 ? WIRINGS[wiring].channels : [0]
