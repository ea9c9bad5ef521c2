export type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement

export function one<T extends HTMLElement = HTMLElement>(
  selector: string,
  root: ParentNode = document,
): T | null {
  return root.querySelector<T>(selector)
}

export function all<T extends HTMLElement = HTMLElement>(selector: string, root: ParentNode = document): T[] {
  return [...root.querySelectorAll<T>(selector)]
}

/** Listens on the document, so that the handler also serves elements that are swapped in later. */
export function on<T extends HTMLElement = HTMLElement, E extends Event = Event>(
  type: string,
  selector: string,
  handle: (element: T, event: E) => void,
): void {
  const listener = (event: Event): void => {
    const element = event.target instanceof Element && event.target.closest<T>(selector)
    if (element) handle(element, event as E)
  }
  // Capturing comes before htmx's own listeners, and also sees events that do not bubble.
  document.addEventListener(type, listener, true)
}

/** A copy of a `<template>` that the server has worded in the admin's language. */
export function fromTemplate<T extends HTMLElement = HTMLElement>(name: string): T {
  return one<HTMLTemplateElement>(`#${name}-template`)?.content.firstElementChild?.cloneNode(true) as T
}

/** Calls `handle` when the browser itself, not htmx, is about to post a form and leave the page. */
export function onPagePost(handle: (form: HTMLFormElement) => void): void {
  // On the window, so that it runs after htmx and the confirmation dialog have had a chance to stop the post.
  addEventListener('submit', ({ target, defaultPrevented }) => {
    if (target instanceof HTMLFormElement && target.method === 'post' && !defaultPrevented) handle(target)
  })
}
