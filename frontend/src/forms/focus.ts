import { keyOf, type Path } from "../document/values";

/** Puts the cursor in the field of this key, or of the nearest block round it, once that has been drawn. */
export function focusSoon(place: Path | string): void {
  const key = typeof place === "string" ? place : keyOf(place);
  setTimeout(() => {
    const marked = [...document.querySelectorAll<HTMLElement>("[data-key]")];
    const holders = marked.filter(({ dataset }) => key.startsWith(dataset.key ?? ""));
    const field = holders.findLast(({ dataset }) => dataset.key === key) ?? holders.at(-1);
    (field?.querySelector<HTMLElement>("input, select") ?? field?.querySelector("button"))?.focus();
  });
}
