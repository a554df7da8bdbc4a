/** Makes an element with inline styles, so that a page that embeds a cart gets no style sheet. `text` stays text. */
export function element_add<Tag extends keyof HTMLElementTagNameMap>(
  parent: Element,
  tag: Tag,
  style: string,
  text = '',
): HTMLElementTagNameMap[Tag] {
  const element = parent.appendChild(document.createElement(tag));
  element.style.cssText = style;
  element.textContent = text;
  return element;
}

type Events = HTMLElementEventMap & DocumentEventMap;

/** Adds a listener that lasts until the player stops. */
export type Listen = <Type extends keyof Events>(
  target: EventTarget,
  type: Type,
  listener: (event: Events[Type]) => void,
) => void;

export function listen_until(signal: AbortSignal): Listen {
  return (target, type, listener) =>
    target.addEventListener(type, listener as EventListener, { signal, passive: false });
}

export function download(name: string, parts: unknown[]): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob(parts as BlobPart[], { type: 'application/octet-stream' }));
  link.download = name.replace(/[\\/:*?"<>|]/g, '-');
  link.click();
  setTimeout(URL.revokeObjectURL, 60_000, link.href);
}
