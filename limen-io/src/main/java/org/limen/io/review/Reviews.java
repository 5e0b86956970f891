package org.limen.io.review;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.limen.analysis.Analysis;
import org.limen.io.input.ReadOptions;
import org.limen.io.input.UnreadableFileException;
import org.limen.io.output.AtomicFiles;
import org.limen.recording.Source;
import org.limen.result.Reviewed;

/** Loads and saves the review file that lies beside a recording. The recording is never touched. */
public final class Reviews {
  private static final String SUFFIX = ".limen-review.json";

  /** It is never deleted: two programs could otherwise hold locks on two files of one name. */
  private static final String LOCK = ".limen-review.lock";

  private Reviews() {}

  /** Where a recording's reviews are kept. */
  public static Path fileOf(Path recording) {
    return recording.resolveSibling(recording.getFileName() + SUFFIX);
  }

  /** Whether a file holds reviews, so that it is no recording. */
  public static boolean isReviewFile(Path file) {
    return file.toString().endsWith(SUFFIX);
  }

  /**
   * The analysis with what readers confirmed. Without a review file it costs one look at the
   * folder.
   *
   * @throws UnreadableFileException if the review file is damaged or from a newer Limen
   */
  public static Analysis attach(Path recording, Analysis analysis) throws UnreadableFileException {
    Path file = fileOf(recording);
    if (!Files.exists(file)) {
      return analysis;
    }
    Source source = analysis.recording().source();
    List<Reviewed> reviewed = new ArrayList<>();
    for (Reading reading : ReviewParser.read(file).of(source)) {
      reviewed.add(reading.against(source));
    }
    return analysis.withReviewed(reviewed);
  }

  /**
   * The options with the saved column choices, unless they name columns themselves. A review file
   * that cannot be read changes nothing here; {@link #attach} reports it.
   */
  public static ReadOptions withSavedColumns(Path recording, ReadOptions options) {
    Path file = fileOf(recording);
    if (!options.columns().isEmpty() || !Files.exists(file)) {
      return options;
    }
    try {
      return options.withColumns(ReviewParser.read(file).columns());
    } catch (UnreadableFileException reportedByAttach) {
      return options;
    }
  }

  /**
   * A recording's saved reviews; {@link SavedReviews#NONE} without a review file.
   *
   * @throws UnreadableFileException if the review file is damaged or from a newer Limen
   */
  public static SavedReviews load(Path recording) throws UnreadableFileException {
    Path file = fileOf(recording);
    return Files.notExists(file) ? SavedReviews.NONE : ReviewParser.read(file);
  }

  /**
   * Replaces the review file, whole or not at all.
   *
   * @param changed reviews derived from what {@link #load} gave, whose revision they still carry
   * @return the reviews with their new revision
   * @throws ReviewConflictException if the file has been saved since
   * @throws UnreadableFileException if the file is damaged or from a newer Limen; it is kept
   */
  public static synchronized SavedReviews save(Path recording, SavedReviews changed)
      throws IOException {
    try (FileChannel lock =
        FileChannel.open(
            recording.resolveSibling(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      // Closing the channel, or the end of the process, releases the lock.
      lock.lock();
      if (load(recording).revision() != changed.revision()) {
        throw new ReviewConflictException(recording);
      }
      SavedReviews next =
          new SavedReviews(changed.revision() + 1, changed.columns(), changed.readings());
      AtomicFiles.write(fileOf(recording), ReviewWriter.json(next));
      return next;
    }
  }
}
