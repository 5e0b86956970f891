/** Starts the report: its figures and its two buttons. */
import { find } from "../dom.js";
import { drawFigures } from "../figures/page.js";
import { typesetAll } from "../text.js";

/**
 * Selects the methods paragraph, so that it can be copied by hand if the browser refuses.
 * @param {Element} button
 */
async function copyParagraph(button) {
  const paragraph = find(".methods-paragraph", HTMLElement, button.closest("section") ?? document);
  getSelection()?.selectAllChildren(paragraph);
  try {
    await navigator.clipboard.writeText(paragraph.innerText);
    button.textContent = "Copied";
  } catch {
    button.textContent = "Press Ctrl+C";
  }
}

typesetAll(document.body);
drawFigures(document);
for (const button of document.querySelectorAll("[data-print]")) {
  button.addEventListener("click", () => print());
}
for (const button of document.querySelectorAll("[data-copy]")) {
  button.addEventListener("click", () => copyParagraph(button));
}
