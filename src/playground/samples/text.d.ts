/** The build gives a file that is imported with this suffix as a string. */
declare module '*?raw' {
  const text: string
  export default text
}
