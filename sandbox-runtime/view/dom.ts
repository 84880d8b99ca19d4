/** Makes an HTML element. Strings among `children` become text, never markup. */
export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const name in attributes) setAttribute(element, name, attributes[name]);
  if (children.length > 0) element.append(...children);
  return element;
}

export function svg<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string | number> = {},
  ...children: (Node | string)[]
): SVGElementTagNameMap[Tag] {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const name in attributes) setAttribute(element, name, attributes[name]);
  if (children.length > 0) element.append(...children);
  return element;
}

/** Sets an attribute, or with `undefined` removes it. */
export function setAttribute(element: Element, name: string, value: string | number | boolean | undefined): void {
  if (value === undefined) element.removeAttribute(name);
  else element.setAttribute(name, String(value));
}

/** Makes `children` the content of `parent`. Those already in order stay put, and so keep focus and scrolling. */
export function setChildren(parent: Element, children: readonly Element[]): void {
  if (parent.firstChild) {
    const wanted = new Set<Node>(children);
    for (const child of [...parent.childNodes]) if (!wanted.has(child)) child.remove();
  }
  let next = parent.firstChild;
  for (const child of children) {
    if (child === next) next = child.nextSibling;
    else parent.insertBefore(child, next);
  }
}

/** A line icon on a 16 by 16 grid, in the colour of the text around it. */
export function icon(path: string): SVGSVGElement {
  return svg('svg', { class: 'icon', viewBox: '0 0 16 16', 'aria-hidden': 'true' }, svg('path', { d: path }));
}
