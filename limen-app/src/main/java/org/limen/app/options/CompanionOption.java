package org.limen.app.options;

import java.nio.file.Path;
import java.util.OptionalDouble;
import org.limen.io.companion.CompanionFile;

/** The value of {@code --with}. */
public final class CompanionOption {
  private CompanionOption() {}

  /** Reads {@code FILE[@OFFSET]}. An @ that no time follows is part of the name. */
  public static CompanionFile parse(String text) {
    int at = text.lastIndexOf('@');
    OptionalDouble offset =
        at < 0 ? OptionalDouble.empty() : TimeOption.parse(text.substring(at + 1));
    return new CompanionFile(Path.of(offset.isPresent() ? text.substring(0, at) : text), offset);
  }
}
