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

/**
 * Reads m:ss or seconds.
 * @param {string} text
 */
export function secondsOf(text) {
  const match = /^(-?)(?:(\d+):([0-5]\d)|(\d+))$/.exec(text.trim());
  return match
    ? (match[1] ? -1 : 1) * Number(match[4] ?? 60 * Number(match[2]) + Number(match[3]))
    : undefined;
}

/**
 * Rounds as the report does: toFixed alone would make 14.3 of 14.35.
 * @param {number} value
 * @param {number} decimals
 */
export function fixed(value, decimals) {
  const scale = 10 ** decimals;
  return (Math.round(Number((value * scale).toPrecision(15))) / scale).toFixed(decimals);
}
