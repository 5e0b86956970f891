package org.limen.io.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limen.analysis.Analyzer;
import org.limen.io.input.ColumnChoice;
import org.limen.io.input.ReadOptions;
import org.limen.io.input.UnreadableFileException;
import org.limen.recording.Channel;
import org.limen.recording.Recording;
import org.limen.recording.Rows;
import org.limen.recording.Source;
import org.limen.recording.Span;
import org.limen.result.Reviewed;
import org.limen.result.Threshold;
import org.limen.settings.Averaging;
import org.limen.settings.Settings;

class ReviewsTest {
  @TempDir Path folder;
  private Path recording;

  @BeforeEach
  void nameRecording() {
    recording = folder.resolve("ramp.xlsx");
  }

  @Test
  void readsVersionOneForGood() throws IOException {
    Files.writeString(Reviews.fileOf(recording), versionOne());
    SavedReviews saved = Reviews.load(recording);

    Reading first = saved.readings().get(0);
    assertThat(first.vt1())
        .isEqualTo(new Threshold.Found(412.5, Map.of(Channel.VO2, 1820.25, Channel.HR, 133.0)));
    assertThat(first.vt2()).isEqualTo(new Threshold.NotReached("Stopped early."));
    assertThat(first.settings().start()).hasValue(120);
    assertThat(first.settings().averaging()).isEqualTo(new Averaging.Means(20));
    assertThat(first.settings().exclusions()).containsExactly(new Span(290, 320));
    assertThat(Reviews.withSavedColumns(recording, ReadOptions.withDefaults()).columns())
        .containsExactly(new ColumnChoice("vo2", "Oxygen", Optional.of("l/min")));
    assertThat(ReviewWriter.json(saved)).isEqualTo(versionOne());
  }

  @Test
  void attachesTheReadingsOfOneSheetAndFlagsAChangedRecording() throws IOException {
    Files.writeString(Reviews.fileOf(recording), versionOne());

    assertThat(attached("Visit 1", "aa"))
        .singleElement()
        .satisfies(
            reviewed -> {
              assertThat(reviewed.reader()).isEqualTo("Reader A");
              assertThat(reviewed.confirmedAt()).isEqualTo("2026-01-02T03:04:05Z");
              assertThat(reviewed.recordingChanged()).isFalse();
            });
    assertThat(attached("Visit 1", "cc")).singleElement().matches(Reviewed::recordingChanged);
    assertThat(attached("Visit 2", "aa")).isEmpty();
  }

  @Test
  void aReaderReplacesOnlyTheirOwnReading() throws IOException {
    SavedReviews saved =
        Reviews.save(
            recording, SavedReviews.NONE.with(reading("Reader A", 1)).with(reading("Reader B", 2)));
    Reviews.save(recording, saved.with(reading(" reader a", 3)));

    assertThat(Reviews.load(recording).readings())
        .extracting(reading -> ((Threshold.Found) reading.vt1()).time())
        .containsExactly(2.0, 3.0);
  }

  @Test
  void ofManySavesFromOneRevisionExactlyOneWins() throws Exception {
    List<Callable<Boolean>> tabs = new ArrayList<>();
    for (int tab = 0; tab < 8; tab++) {
      SavedReviews changed = SavedReviews.NONE.with(reading("Reader " + tab, tab));
      tabs.add(
          () -> {
            try {
              return Reviews.save(recording, changed).revision() == 1;
            } catch (ReviewConflictException lost) {
              return false;
            }
          });
    }
    ExecutorService pool = Executors.newFixedThreadPool(tabs.size());
    List<Boolean> won = new ArrayList<>();
    for (Future<Boolean> outcome : pool.invokeAll(tabs)) {
      won.add(outcome.get());
    }
    pool.shutdown();

    assertThat(won).containsOnlyOnce(true);
    assertThat(Reviews.load(recording).readings().get(0).reader())
        .isEqualTo("Reader " + won.indexOf(true));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"version\" : 1|\"version\" : 2|newer Limen",
        "\"revision\" : 1,|\"revision\" : 1|not complete JSON",
        "412.5|\"soon\"|field 'time_s'",
        "hr_bpm|hr_hz|field 'hr_hz'",
        "2026-01-02T|yesterday|damaged",
        "320.0|20.0|damaged",
        "limen-review|other|another kind of file"
      })
  void neverOverwritesWhatItCannotRead(String from, String to, String message) throws IOException {
    String text = versionOne().replace(from, to);
    Files.writeString(Reviews.fileOf(recording), text);

    assertThatThrownBy(() -> Reviews.save(recording, new SavedReviews(1, List.of(), List.of())))
        .isInstanceOf(UnreadableFileException.class)
        .hasMessageContaining("ramp.xlsx.limen-review.json")
        .hasMessageContaining(message);
    assertThat(Reviews.fileOf(recording)).hasContent(text);
  }

  @Test
  void anEmptyFileIsDamaged() throws IOException {
    Files.createFile(Reviews.fileOf(recording));
    assertThatThrownBy(() -> Reviews.load(recording)).hasMessageContaining("damaged");
  }

  private List<Reviewed> attached(String sheet, String sha256) throws IOException {
    Recording test =
        Recording.builder(Rows.at(0, 1).with(Channel.HR, 60, 61))
            .source(new Source("ramp.xlsx", Optional.of(sheet), "plain", sha256))
            .build();
    return Reviews.attach(recording, Analyzer.withDefaults().analyze(test)).reviewed();
  }

  private static Reading reading(String reader, double time) {
    return new Reading(
        Optional.empty(),
        "aa",
        reader,
        new Threshold.Found(time, Map.of()),
        new Threshold.NotReached(""),
        "",
        false,
        Instant.EPOCH,
        Settings.withDefaults());
  }

  private static String versionOne() throws IOException {
    try (InputStream stream = ReviewsTest.class.getResourceAsStream("version-1.json")) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
