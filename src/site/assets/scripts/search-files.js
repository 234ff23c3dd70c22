/** Loads the files of the search index, which are scripts. */
import { RECEIVER } from '../../search/format.js'
import { make } from './dom.js'

/** The URL of a file below a release's folder. A page's name may hold any character. */
export const urlOf = (path, manual) => new URL(path.split('/').map(encodeURIComponent).join('/'), manual)

/** `manual` is the URL of the release's own folder. */
export function fileLoader(manual) {
  window[RECEIVER] = (data) => Object.assign(document.currentScript, { data })
  return (name, version) => {
    const url = urlOf(`search/${name}.js`, manual)
    if (version) url.search = version
    const script = make('script', { src: url, charset: 'utf-8' })
    return new Promise((resolve, reject) => {
      script.onload = () => (script.data ? resolve(script.data) : reject(new Error(`${url} is damaged`)))
      script.onerror = () => reject(new Error(`${url} cannot be loaded`))
      document.head.append(script)
    }).finally(() => script.remove())
  }
}
