/** Only the preview serves this. A browser allows few connections to one host, so hidden tabs give theirs up. */
let events

function listen() {
  events = new EventSource('/~events')
  events.onmessage = () => location.reload()
}

if (!document.hidden) listen()
document.addEventListener('visibilitychange', () => (document.hidden ? events?.close() : location.reload()))
