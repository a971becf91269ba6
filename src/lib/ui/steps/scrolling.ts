/** Scrolls a pane, and only that pane, as little as shows an element; of one too tall for it, the top. */
export function reveal(pane: HTMLElement, element: Element | null, margin = 8): void {
  if (!element) return;
  const [outer, inner] = [pane.getBoundingClientRect(), element.getBoundingClientRect()];
  const [above, below] = [inner.top - margin - outer.top, inner.bottom + margin - outer.bottom];
  pane.scrollTop += Math.min(above, Math.max(below, 0));
}
