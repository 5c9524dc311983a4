/** A label as a file gives it, in seconds. A point has `start` equal to `end`. */
export interface LabelItem {
  start: number
  end: number
  label: string
}

export interface LabelTier {
  name: string
  kind: 'interval' | 'point'
  items: LabelItem[]
}

/** A row of kr1 or MBROLATOR labels, in seconds. Start and end are the two phones' mid-points. */
export interface DiphoneLabel {
  left: string
  right: string
  start: number
  boundary: number
  end: number
}

/** Labels that have an order but no times. */
export interface UntimedTier {
  name: string
  labels: string[]
}

/** What a file says of one utterance: its labels, its text, or both. */
export interface LabelEntry {
  /** Set by files that hold many utterances; otherwise the file's own stem applies. */
  stem?: string
  /** The folders that such a file writes before the stem. They tell apart recordings of one name. */
  folders?: string[]
  tiers: LabelTier[]
  /** The file counts in samples without naming their rate, and its seconds were worked out at this one. */
  assumedRateHz?: number
  untimed?: UntimedTier[]
  diphones?: DiphoneLabel[]
  text?: string
  /** Why this entry of a many-utterance file could not be read. The others still count. */
  problem?: string
}

export interface LabelFile {
  format: string
  entries: LabelEntry[]
  /** Things the user should know about how the file was read, such as a legacy encoding. */
  notes: string[]
}
