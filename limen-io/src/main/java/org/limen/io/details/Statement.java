package org.limen.io.details;

import org.limen.io.header.DetailLabel;

/**
 * A label of an export with the text that belongs to it. The text may be a name or a birth date, so
 * it must reach no message.
 */
public record Statement(DetailLabel label, String text) {
  /** What the label stands for. */
  public DetailLabel.Kind kind() {
    return label.kind();
  }

  @Override
  public String toString() {
    return kind().name();
  }
}
