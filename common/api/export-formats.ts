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
