package org.limen.app.review;

import io.javalin.http.HttpStatus;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.limen.io.input.UnreadableFileException;
import org.limen.io.review.Reviews;
import org.limen.recording.Recording;

/** Reads the folder's recordings, and keeps the last few so that a change is analysed at once. */
final class Shelf {
  private static final int KEPT_FILES = 4;

  private final Folder folder;
  private final Map<String, List<Recording>> kept = new LinkedHashMap<>(KEPT_FILES, 1, true);

  Shelf(Folder folder) {
    this.folder = folder;
  }

  /** One test, as it was last read unless its file shows a change. */
  synchronized Recording recording(TestRequest test) throws UnreadableFileException {
    Path file = folder.file(test.file());
    String key = file + " " + FileState.of(file) + " " + Reviews.load(file).columns();
    List<Recording> recordings = kept.get(key);
    if (recordings == null) {
      recordings = folder.read(test.file());
      kept.put(key, recordings);
      if (kept.size() > KEPT_FILES) {
        kept.remove(kept.keySet().iterator().next());
      }
    }
    return choose(recordings, test.sheet());
  }

  /** One test from the bytes on the disk now, since a file can change and keep its date. */
  synchronized Recording reread(TestRequest test) throws UnreadableFileException {
    kept.clear();
    return recording(test);
  }

  private static Recording choose(List<Recording> recordings, @Nullable String sheet) {
    return recordings.stream()
        .filter(recording -> sheet == null || recording.source().sheet().equals(Optional.of(sheet)))
        .findFirst()
        .orElseThrow(() -> new Refusal(HttpStatus.NOT_FOUND, "The workbook has no such test."));
  }
}
