/** Hears each form that the browser itself is about to post, which leaves the page. */
export function onPagePost(handle: (form: HTMLFormElement) => void): void {
  // Last of all listeners, when htmx and the confirmation have had their say.
  addEventListener('submit', ({ target, defaultPrevented }) => {
    if (target instanceof HTMLFormElement && target.method === 'post' && !defaultPrevented) handle(target)
  })
}
