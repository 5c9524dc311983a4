// What a check of the corpus finds.

export const REASON_KINDS = ['model', 'duration', 'voicing', 'pause', 'join', 'fit'] as const

export interface Reason {
  kind: (typeof REASON_KINDS)[number]
  /** A short English sentence with its figures. */
  text: string
}

/** A phone boundary that no person has corrected or confirmed. */
export interface Suspect {
  utteranceId: number
  sample: number
  left: string
  right: string
  /** From 0 to 1. The higher, the likelier that the boundary is wrong. */
  score: number
  /** The weightiest first. There is always one. */
  reasons: Reason[]
  /** Where the model would put it, if there is one. */
  modelSample?: number
}

export interface RecordingFault {
  utteranceId: number
  kind: 'clipping' | 'dead-speech' | 'dead-lx' | 'unreadable'
  text: string
  /** The worst place, if it has one. */
  sample?: number
}

export interface Findings {
  /** Every boundary that is open, most suspect first. */
  suspects: Suspect[]
  faults: RecordingFault[]
  warnings: string[]
}
