/** The site reads well without this. It is bundled as a classic script, since modules do not load from disk. */
import { followReading, offerWayUp } from './scripts/contents.js'
import { addCopyButtons, makeScrollersFocusable } from './scripts/examples.js'
import { enablePreviews } from './scripts/previews.js'
import { enableSearch } from './scripts/search-dialog.js'

enableSearch(new URL(document.currentScript.dataset.manual || '.', location.href))
enablePreviews()
addCopyButtons()
makeScrollersFocusable()
followReading()
offerWayUp()
