export type Child = Node | string | false | undefined;

type Tags = HTMLElementTagNameMap;

/** An element with these properties and children. A string is always text, never markup. */
export function element<Tag extends keyof Tags>(
  tag: Tag,
  properties: Partial<Tags[Tag]>,
  ...children: Child[]
): Tags[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter((child) => child !== undefined && child !== false));
  return made;
}

export function byId<Tag extends keyof Tags = "div">(id: string): Tags[Tag] {
  return document.getElementById(id) as Tags[Tag];
}

/** A row of labelled figures. */
export function figures(pairs: [label: string, text: string][]): HTMLElement {
  const items = pairs.map(([label, text]) =>
    element("div", {}, element("dt", {}, label), element("dd", {}, text)),
  );
  return element("dl", { className: "figures" }, ...items);
}

/** Makes a button copy some text, and say whether it could. */
export function copyOnClick(button: HTMLElement, text: () => string): void {
  const label = button.textContent;
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(text());
      button.textContent = "Copied";
    } catch {
      button.textContent = "The browser refused";
    }
    setTimeout(() => button.replaceChildren(label), 2000);
  });
}
