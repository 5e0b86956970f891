package org.limen.app.review.folder;

import io.javalin.http.HttpStatus;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.limen.analysis.Analysis;
import org.limen.app.review.http.RequestException;
import org.limen.io.input.UnreadableFileException;
import org.limen.io.review.TestFile;
import org.limen.recording.Recording;
import org.limen.settings.Settings;

/** Reads the folder's recordings, and keeps the last few so that a change is analysed at once. */
public final class RecordingCache {
  private static final int KEPT_TESTS = 4;

  private final Map<List<Object>, Analysis> kept = new LinkedHashMap<>(KEPT_TESTS, 1, true);

  /** The automatic analysis of a test, as it was last read unless one of its files has changed. */
  public synchronized Analysis automatic(TestFile file, @Nullable String sheet)
      throws UnreadableFileException {
    List<Object> key =
        List.of(
            file.path(),
            Optional.ofNullable(sheet),
            FileState.ofRecording(file.path()),
            file.options().columns(),
            file.saved().inputs(),
            file.profile(),
            // Among several tests, the readings decide the warnings and whose a joined recording
            // is.
            file.saved().revision(),
            file.companions().stream().map(each -> FileState.ofRecording(each.file())).toList());
    Analysis analysis = kept.get(key);
    if (analysis == null) {
      analysis =
          file.profile()
              .analyzer(Settings.withDefaults())
              .analyze(choose(ReviewFolder.testsIn(file), sheet));
      kept.put(key, analysis);
      if (kept.size() > KEPT_TESTS) {
        kept.remove(kept.keySet().iterator().next());
      }
    }
    return analysis;
  }

  /** Makes the next test come from the disk, since a file can change and keep its date. */
  public synchronized void clear() {
    kept.clear();
  }

  /** The test that has this name; without a name, the first. */
  public static Recording choose(List<Recording> tests, @Nullable String sheet) {
    return tests.stream()
        .filter(recording -> sheet == null || recording.source().sheet().equals(Optional.of(sheet)))
        .findFirst()
        .orElseThrow(
            () -> new RequestException(HttpStatus.NOT_FOUND, "The file has no such test."));
  }
}
