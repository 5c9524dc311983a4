import type { ChannelChoice } from '../../common/api/recordings.ts'

/** If that channel was Lx, the two change places. */
export function withSpeech({ speechChannel, lxChannel }: ChannelChoice, channel: number): ChannelChoice {
  return { speechChannel: channel, lxChannel: lxChannel === channel ? speechChannel : lxChannel }
}

/** If that channel was the speech, the first other channel of the recording takes over. */
export function withLx({ speechChannel }: ChannelChoice, channel: number | null): ChannelChoice {
  return {
    speechChannel: speechChannel !== channel ? speechChannel : channel === 0 ? 1 : 0,
    lxChannel: channel,
  }
}
