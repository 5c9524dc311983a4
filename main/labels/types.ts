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

/** What a file says of one utterance: its tiers, its text, or both. */
export interface LabelEntry {
  /** Set by files that hold many utterances; otherwise the file's own stem applies. */
  stem?: string
  tiers: LabelTier[]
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
