package org.limen.io.container;

import java.io.IOException;
import java.util.List;
import org.limen.io.bytes.FileBytes;
import org.limen.io.grid.Grid;
import org.limen.io.grid.GridFactory;

/**
 * One kind of file that holds tables. Implementations are stateless, and listed in {@code
 * Containers}.
 */
public interface Container {
  /** Whether the file's first bytes are of this kind. */
  boolean recognises(FileBytes file) throws IOException;

  /** The file's sheets; a text is one. Throws a refusal if it is damaged or past a limit. */
  List<Grid> read(FileBytes file, GridFactory grids) throws IOException;
}
