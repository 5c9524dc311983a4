export const EXPORT_FORMATS = [
  'textgrid',
  'htk',
  'mlf',
  'xlabel',
  'ctm',
  'audacity',
  'csv',
  'pho',
  'kr1',
  'mbrolator',
  'hts',
  'pitchmarks',
] as const
export type ExportFormat = (typeof EXPORT_FORMATS)[number]

export const PHO_SYMBOLS = ['kr1', 'hn1'] as const

/** What speaks a `.pho` with an MBROLA voice: the user's mbrola, or Madi's own player. */
export const PLAYERS = ['mbrola', 'madi'] as const
