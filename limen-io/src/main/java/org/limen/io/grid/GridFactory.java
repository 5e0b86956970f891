package org.limen.io.grid;

import java.util.Optional;
import org.limen.io.bytes.SizeLimits;

/** Starts the sheets of one file, which share its limits. */
public record GridFactory(SizeLimits limits, NumberText numberText) {
  public GridBuilder start(Optional<String> sheet) {
    return new GridBuilder(sheet, limits, numberText);
  }
}
