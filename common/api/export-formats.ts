export const EXPORT_FORMATS = ['textgrid', 'htk', 'mlf', 'xlabel', 'pho', 'kr1', 'pitchmarks'] as const
export type ExportFormat = (typeof EXPORT_FORMATS)[number]
