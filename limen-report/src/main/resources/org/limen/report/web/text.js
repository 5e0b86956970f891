/** How pages write gases and times. */

/**
 * Lowers the 2 of O2 and CO2.
 * @param {string} text
 */
export function typeset(text) {
  return text.replace(/\b(V|VC|PET|PETC|Sp|C|)O2\b/g, "$1O₂");
}

/**
 * Typesets all text in an element, but for the user's own words, which are marked `verbatim`.
 * @param {Element} root
 */
export function typesetAll(root) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const node = walker.currentNode;
    if (!node.parentElement?.closest(".verbatim, script, style")) {
      node.nodeValue = typeset(node.nodeValue ?? "");
    }
  }
}

/**
 * Seconds as m:ss.
 * @param {number} seconds
 */
export function clock(seconds) {
  const whole = Math.round(Math.abs(seconds));
  const sign = seconds < 0 && whole > 0 ? "-" : "";
  return `${sign}${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, "0")}`;
}
