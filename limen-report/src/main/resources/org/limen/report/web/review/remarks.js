/** What else a reader should know before signing: warnings, reasons and other readings. */
import { find, make } from "../dom.js";
import { typeset } from "../text.js";
import { brief } from "./wording.js";
/** @import { Reading, Scale, View } from "./types.js" */

const box = find("#remarks", HTMLElement);

/**
 * @param {Reading} reading
 * @param {Scale[]} scales
 */
function readingOf({ name, vt1, vt2, note, confirmedAt, blind, changed }, scales) {
  const when = `${confirmedAt.slice(0, 10)}${blind ? ", blind" : ""}`;
  const values = `VT1 ${brief(vt1, scales)} · VT2 ${brief(vt2, scales)}`;
  return changed
    ? make(
        "p",
        { className: "notice" },
        make("strong", {}, "The recording has changed"),
        ` since ${name} confirmed ${values} (${when}).`,
      )
    : make(
        "p",
        { className: "reading" },
        make("strong", {}, name),
        ` confirmed ${when}\n${values}${note && `\n${note}`}`,
      );
}

/**
 * @param {string} heading
 * @param {string[]} sentences
 * @param {boolean} open
 */
function folded(heading, sentences, open) {
  const paragraphs = sentences.map((sentence) => make("p", {}, sentence));
  return paragraphs.length
    ? [make("details", { open }, make("summary", {}, heading), ...paragraphs)]
    : [];
}

/** @param {View} view */
export function showRemarks({ warnings, assumptions, disclosed, own, scales }) {
  const readings = [...(own?.changed ? [own] : []), ...(disclosed?.others ?? [])];
  box.replaceChildren(
    ...readings.map((reading) => readingOf(reading, scales)),
    ...warnings.map((warning) => make("p", { className: "notice" }, typeset(warning))),
    ...folded("Why Limen suggests this", disclosed?.explanation.map(typeset) ?? [], true),
    ...folded("Assumed in reading the file", assumptions, false),
  );
}
