// What a person can adjust in unit selection, and how well a unit can fit.

export const JOIN_FEATURES = ['cepstrum', 'pitch', 'energy', 'duration'] as const
export type JoinFeature = (typeof JOIN_FEATURES)[number]

export interface SelectionSettings {
  /** Of each feature's squared difference in z-scores. The cepstrum's is shared among its coefficients. */
  weights: Record<JoinFeature, number>
  /** A join that costs more is made only where there is no other way. */
  joinThreshold: number
}

/** Kim, Lee and Hirose heard mismatches of pitch and cepstrum more than those of power and duration. */
export const DEFAULT_SELECTION: SelectionSettings = {
  weights: { cepstrum: 2, pitch: 1, energy: 0.5, duration: 0.1 },
  // About one join in a hundred costs more, and none of those that speakers make themselves.
  joinThreshold: 3,
}
export const MAX_WEIGHT = 100

/** How a unit's contexts answer those asked for, best first. All but `exact` are fallbacks. */
export const MATCHES = ['exact', 'similar', 'broad', 'any'] as const
export type Match = (typeof MATCHES)[number]
