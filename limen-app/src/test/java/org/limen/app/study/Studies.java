package org.limen.app.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.limen.app.Run;
import org.limen.io.Recordings;
import org.limen.io.review.InputChoices;
import org.limen.io.review.Reading;
import org.limen.io.review.ReviewFile;
import org.limen.recording.Channel;
import org.limen.recording.Source;
import org.limen.result.Threshold;
import org.limen.settings.Settings;
import org.limen.study.table.InputTable;
import org.limen.testing.Checkout;

/** Builds small studies from the example's simulated tests, and reads a batch's results. */
final class Studies {
  static final Path EXAMPLE = Checkout.file("examples/study");

  private Studies() {}

  static void runExample(Path out) {
    assertThat(
            Run.limen("batch", EXAMPLE, "--design", EXAMPLE.resolve("design.csv"), "--out", out)
                .exit())
        .isZero();
  }

  /** Copies the baseline test of one of the example's subjects. */
  static Path copyTest(int subject, Path target) throws IOException {
    Files.createDirectories(target.getParent());
    return Files.copy(
        EXAMPLE.resolve("s" + subject + "-baseline.csv"),
        target,
        StandardCopyOption.REPLACE_EXISTING);
  }

  /** Saves a blind reading that finds VT1 at a VO2, and no VT2. */
  static void review(Path test, String reader, double vo2) throws IOException {
    review(test, reader, vo2, true);
  }

  static void review(Path test, String reader, double vo2, boolean blind) throws IOException {
    Source source = Recordings.read(test).source();
    ReviewFile.save(
        test,
        ReviewFile.load(test)
            .with(
                new Reading(
                    source.sheet(),
                    source.sha256(),
                    reader,
                    new Threshold.Found(400 + vo2 / 10, Map.of(Channel.VO2, vo2)),
                    new Threshold.NotReached("Stopped."),
                    "",
                    blind,
                    Instant.EPOCH,
                    Settings.withDefaults(),
                    InputChoices.NONE,
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty())));
  }

  static InputTable results(Path study) throws IOException {
    return InputTable.read(study.resolve("results.csv"), Optional.empty());
  }

  /** The bytes of every file under a folder, as text, by its relative path. */
  static Map<String, String> contents(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(
            folder.relativize(file).toString(),
            Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return contents;
  }
}
