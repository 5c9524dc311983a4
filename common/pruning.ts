// The ways to prune a voice (Kim, Lee and Hirose 2001, section IV).

export const PRUNING_METHODS = ['limit', 'vq', 'wvq'] as const
export type PruningMethod = (typeof PRUNING_METHODS)[number]

export const METHOD_NAMES: Record<PruningMethod | 'none', string> = {
  none: 'None',
  limit: 'Limit',
  vq: 'VQ',
  wvq: 'WVQ',
}

/** The share of units that the paper removed with no audible loss. */
export const PAPER_RATE = 0.45
export const DEFAULT_RATES = [0.1, 0.2, 0.3, 0.4, PAPER_RATE, 0.5, 0.6, 0.7]
