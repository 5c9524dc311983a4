export const EXPORT_FORMATS = ['textgrid', 'htk', 'mlf', 'xlabel', 'pho', 'kr1'] as const
export type ExportFormat = (typeof EXPORT_FORMATS)[number]
