package org.limen.io.container.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.limen.io.bytes.FileBytes;
import org.limen.io.bytes.SizeLimits;
import org.limen.io.container.Container;
import org.limen.io.grid.Grid;
import org.limen.io.grid.GridFactory;

/** The files of ZAN carts, which have sections in place of a table. */
public final class ZanContainer implements Container {
  @Override
  public boolean recognises(FileBytes file) throws IOException {
    String start = file.textStart(16_384).stripLeading();
    return start.startsWith("[") && start.toLowerCase(Locale.ROOT).contains("[parameter]");
  }

  @Override
  public List<Grid> read(FileBytes file, GridFactory grids) throws IOException {
    SizeLimits.requireModest(file, "a ZAN file");
    try (BufferedReader lines = file.openText()) {
      return List.of(ZanSections.read(lines, grids.start(Optional.empty())));
    }
  }
}
