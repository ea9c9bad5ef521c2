/** The part of htmx's request context that the CP reads and changes. */
export interface HtmxContext {
  sourceElement: HTMLElement
  sourceEvent?: Event
  request: {
    action: string
    method: string
    headers: Record<string, string>
    body: FormData | URLSearchParams
    form?: HTMLFormElement | null
  }
  response?: { status: number; headers: Headers }
  hx: Record<string, string | HTMLElement | undefined>
  text?: string
}

interface Detail {
  ctx: HtmxContext
  tasks: { target: HTMLElement | null; fragment: DocumentFragment }[]
}

export function onHtmx(name: string, handle: (ctx: HtmxContext, event: CustomEvent<Detail>) => void): void {
  document.addEventListener(`htmx:${name}`, (event) => {
    const { detail } = event as CustomEvent<Detail>
    if (detail.ctx) handle(detail.ctx, event as CustomEvent<Detail>)
  })
}

/** Runs now, for the page as it loaded, and again after every swap. */
export function onContent(prepare: () => void): void {
  prepare()
  onHtmx('after:swap', prepare)
}

export function isPoll(ctx: HtmxContext): boolean {
  return ctx.sourceEvent?.type === 'every'
}

/** A request that the admin did not ask for, and should not be interrupted by. */
export function isQuiet(ctx: HtmxContext): boolean {
  return isPoll(ctx) || ctx.sourceElement.hasAttribute('data-quiet')
}
