package org.limen.io.container.watch;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.limen.io.bytes.FileBytes;
import org.limen.io.container.Container;
import org.limen.io.grid.Grid;
import org.limen.io.grid.GridFactory;

/** The activity files of Garmin, Wahoo, Suunto, Coros, Zwift and others. */
public final class FitContainer implements Container {
  @Override
  public boolean recognises(FileBytes file) {
    return FitDecoder.isHeader(file.start());
  }

  @Override
  public List<Grid> read(FileBytes file, GridFactory grids) throws IOException {
    WatchLog log = new WatchLog(FitProfile.EPOCH);
    FitProfile profile = new FitProfile(log);
    try (InputStream in = file.open()) {
      new FitDecoder(in, file.size(), profile::take).decode().forEach(log::fault);
    }
    return log.sheets(grids, Grid.Origin.FIT);
  }
}
