/** The page's text fields, which show a value and can be typed over. */
import { attempt, clearMessage } from "./message.js";

/**
 * Reads a number with a decimal point or comma.
 * @param {string} text
 */
export function decimalOf(text) {
  return /^\d+([.,]\d+)?$/.test(text.trim()) ? Number(text.replace(",", ".")) : undefined;
}

/**
 * Reads a body mass; null if none is typed.
 * @param {string} text
 */
export function massOf(text) {
  if (text.trim() === "") {
    return null;
  }
  const mass = decimalOf(text);
  if (mass === undefined) {
    throw new Error("Write the body mass in kilograms, such as 72.5.");
  }
  return mass;
}

export class TypedField {
  /**
   * @param {HTMLInputElement} input
   * @param {(text: string) => void} take throws an error that says how to write it
   */
  constructor(input, take) {
    this.input = input;
    this.text = "";
    this.isTyping = false;
    input.addEventListener("input", () => (this.isTyping = true));
    input.addEventListener("blur", () => this.stopTyping());
    input.addEventListener("change", () => {
      const typed = input.value.trim();
      this.stopTyping();
      clearMessage();
      attempt(() => take(typed));
    });
  }

  stopTyping() {
    this.isTyping = false;
    this.show(this.text);
  }

  /**
   * Half-typed text is never replaced.
   * @param {string} text
   */
  show(text) {
    this.text = text;
    if (!this.isTyping && this.input.value !== text) {
      this.input.value = text;
    }
  }
}
