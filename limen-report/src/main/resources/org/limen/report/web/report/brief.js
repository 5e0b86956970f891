/** Starts the clinical or the athlete's report, and keeps each of its pages to one sheet. */
import { find } from "../dom.js";
import { drawFigures } from "../figures/page.js";
import { typesetAll } from "../text.js";

/** Smaller print could not be read, so the page then runs on. Nothing is ever cut off. */
const SMALLEST = 0.7;

/** Lines break a little differently on paper. */
const SPARE_PIXELS = 24;

/**
 * Makes the print of a page smaller until long comments and warnings fit on it.
 * @param {HTMLElement} page
 */
function fit(page) {
  const body = find(".body", HTMLElement, page);
  const sheet = parseFloat(getComputedStyle(page).minHeight);
  const isTooLong = () => parseFloat(getComputedStyle(page).height) > sheet - SPARE_PIXELS;
  page.style.minHeight = "0";
  for (let zoom = 0.98; zoom >= SMALLEST && isTooLong(); zoom -= 0.02) {
    body.style.zoom = String(zoom);
  }
  page.style.minHeight = "";
}

typesetAll(document.body);
for (const page of document.querySelectorAll("article")) {
  fit(page);
}
drawFigures(document);
find("[data-print]", HTMLElement).addEventListener("click", () => print());
