function shortened(
  parts: string[],
  count: number,
  separator: string,
  rest: (more: number) => string,
): string {
  return parts.slice(0, count).join(separator) + (parts.length > count ? rest(parts.length - count) : '')
}

/** "a, b, c and 12 more". */
export const firstFew = (names: string[], count: number, separator = ', '): string =>
  shortened(names, count, separator, (more) => ` and ${more} more`)

/** "It is empty. It is too long. And 12 more." */
export const firstSentences = (sentences: string[], count: number): string =>
  shortened(sentences, count, ' ', (more) => ` And ${more} more.`)
