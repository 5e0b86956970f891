/** Starts the study page: whichever of its sections it has. */
import { find, make } from "../dom.js";
import { drawFigures } from "../figures/page.js";
import { typeset, typesetAll } from "../text.js";
import { startAgreement } from "./agreement.js";
import { clearFigures } from "./gallery.js";
import { TestList } from "./list.js";
import { startPerson, startQuantity } from "./periods.js";

/**
 * Shows one of a section's templates at a time, as a list above it chooses. A template may have a
 * twin of the same title that leaves out the readings which were not blind.
 * @param {HTMLElement} section
 * @param {(pane: HTMLElement, title: string) => void} [onShown]
 */
function startChoice(section, onShown) {
  const holder = section.querySelector("[data-choice]");
  if (!(holder instanceof HTMLElement)) {
    return;
  }
  const all = [...holder.querySelectorAll("template")];
  const twins = all.filter(({ dataset }) => dataset.readings === "blind");
  const templates = all.filter((template) => !twins.includes(template));
  const titles = templates.map(({ dataset }) => typeset(dataset.title ?? ""));
  const select = make("select", {}, ...titles.map((title) => new Option(title)));
  const label = make("label", {}, `${holder.dataset.choice} `, select);
  const blindOnly = make("input", { type: "checkbox", className: "blind-only" });
  const pane = make("div", {});
  holder.append(
    make(
      "div",
      { className: "controls" },
      titles.length > 1 ? label : make("h3", {}, titles[0]),
      make(
        "label",
        { hidden: holder.dataset.someNotBlind !== "true" },
        blindOnly,
        " Blind readings only",
      ),
    ),
    pane,
  );
  const show = () => {
    const chosen = templates[select.selectedIndex];
    const template = blindOnly.checked
      ? twins.find(({ dataset }) => dataset.title === chosen.dataset.title)
      : chosen;
    pane.querySelectorAll(".figures").forEach(clearFigures);
    pane.replaceChildren(
      template?.content.cloneNode(true) ??
        make("p", {}, "There are no blind readings for this comparison."),
    );
    if (template) {
      typesetAll(pane);
      onShown?.(pane, titles[select.selectedIndex]);
    }
  };
  select.addEventListener("change", show);
  blindOnly.addEventListener("change", show);
  show();
}

/** @type {Record<string, ((section: HTMLElement) => void) | undefined>} */
const STARTERS = {
  tests: (section) => new TestList(section).start(),
  agreement: (section) => startChoice(section, startAgreement),
  readers: startChoice,
  periods: (section) => startChoice(section, startQuantity),
  person: startPerson,
};

typesetAll(document.body);
drawFigures(document);
const sections = [...document.querySelectorAll("section")].filter(({ id }) => id);
for (const section of sections) {
  STARTERS[section.id]?.(section);
  const link = make("a", { href: `#${section.id}` }, find("h2", HTMLElement, section).innerText);
  find("nav", HTMLElement).append(link);
}
find("nav", HTMLElement).hidden = sections.length < 2;
