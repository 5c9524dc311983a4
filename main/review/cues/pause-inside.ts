import type { Cue } from '../cue.ts'
import { framesBetween } from '../recordings/hearing.ts'

/** A breath is seldom this near the level of loud speech. */
const SPEECH_BELOW_LOUD_DB = 20
/** Less than this is a smack, or the tail of the last phone. */
const SHORTEST_MS = 40
/** So much is as likely a missing label as not. The odds grow as the cube of the length. */
const EVEN_ODDS_MS = 80

/** Sound as loud as speech inside a pause: a word that the labels lack, or a phone that was cut off. */
export const pauseInsideCue: Cue =
  () =>
  ({ phones, hearing }, at) => {
    const endsPause = phones[at - 1]!.isPause
    const index = endsPause ? at - 1 : at
    const { isPause, startMs, endMs } = phones[index]!
    if (!hearing || !isPause) return undefined

    // Each edge answers for its own half, unless it is the pause's only one.
    const middleMs = (startMs + endMs) / 2
    const fromMs = endsPause && index > 0 ? middleMs : startMs
    const toMs = !endsPause && index < phones.length - 1 ? middleMs : endMs
    const sounding = framesBetween(hearing.sounding, hearing, fromMs, toMs)
    const loud = framesBetween(hearing.levelsDb, hearing, fromMs, toMs).filter(
      (db, frame) => sounding[frame] && db > hearing.loudDb - SPEECH_BELOW_LOUD_DB,
    )
    const ms = loud.length * hearing.frameMs
    if (ms <= SHORTEST_MS) return undefined
    return {
      kind: 'pause',
      labelOdds: (ms / EVEN_ODDS_MS) ** 3,
      explain() {
        const aboveDb = loud.reduce((most, db) => Math.max(most, db)) - hearing.floorDb
        return `The pause holds ${Math.round(ms)} ms of sound, up to ${aboveDb} dB above the noise floor.`
      },
    }
  }
