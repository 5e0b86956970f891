package org.limen.io.container.json;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.limen.io.bytes.FileBytes;
import org.limen.io.container.Container;
import org.limen.io.grid.Grid;
import org.limen.io.grid.GridFactory;

/** JSON, or JSON Lines. */
public final class JsonContainer implements Container {
  /** An object, or a list of anything; but not "[Data]", "[s]" or "[0:01]". */
  private static final Pattern START =
      Pattern.compile(
          "\\s*+(?://.*+\\s*+)*+(\\{\\s*+[\"'}/]|\\[\\s*+([\\[{\"'\\]]|(-?\\d[\\d.]*+|null|NaN)\\s*+,))");

  @Override
  public boolean recognises(FileBytes file) throws IOException {
    return START.matcher(file.textStart(1024)).lookingAt();
  }

  @Override
  public List<Grid> read(FileBytes file, GridFactory grids) throws IOException {
    return JsonSheets.of(file, grids);
  }
}
