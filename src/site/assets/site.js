/** The site reads well without this. It is bundled as a classic script, since modules do not load from disk. */
import { addBar } from './scripts/bar.js'
import { followReading, offerWayUp } from './scripts/contents.js'
import { addCopyButtons, makeScrollersFocusable } from './scripts/examples.js'
import { enablePreviews } from './scripts/previews.js'
import { keepAnchors } from './scripts/releases.js'
import { enableSearch } from './scripts/search-dialog.js'
import { markStatements } from './scripts/synopses.js'

const showPlace = addBar()
enableSearch(new URL(document.currentScript.dataset.manual || '.', location.href))
enablePreviews()
markStatements()
addCopyButtons()
makeScrollersFocusable()
followReading(showPlace)
offerWayUp()
keepAnchors()
