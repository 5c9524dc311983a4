import type { UtteranceRow } from '../../../common/api/outputs.ts'

/** Variables of `styles.css`. */
export const STATUS_COLOURS: Record<UtteranceRow['status'], string> = {
  done: 'good',
  edited: 'hand',
  automatic: 'line-strong',
  unlabelled: 'line',
}

/** The flag's own red is too like the colour of an edited utterance in a small cell. */
export const FLAG_COLOUR = 'ink'
