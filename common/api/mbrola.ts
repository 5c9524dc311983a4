export interface MbrolaReport {
  file: string
  /** Those that were recorded. */
  diphones: number
  borrowed: number
  pitchHz: number
  bytes: number
  warnings: string[]
}
