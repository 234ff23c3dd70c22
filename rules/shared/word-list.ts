/** The words of a list that is written with spaces between them. */
export const wordList = (list: string) => list.split(' ')
