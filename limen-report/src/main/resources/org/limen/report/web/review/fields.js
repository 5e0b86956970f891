/** A text field that shows a value of the draft, and can be typed over. */
import { attempt, clearMessage } from "./message.js";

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
