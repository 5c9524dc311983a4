/** Inside a folder these are not read, whether the folder is named by its path or dropped on a browser. */
export const isHidden = (name: string): boolean => name.startsWith('.')

export const HIDDEN_REASON = 'It is hidden.'
