package org.limen.io.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limen.analysis.Analysis;
import org.limen.analysis.Analyzer;
import org.limen.io.Recordings;
import org.limen.io.companion.CompanionFile;
import org.limen.io.input.ReadOptions;
import org.limen.recording.Channel;
import org.limen.recording.Recording;
import org.limen.settings.Settings;

/** In a file of several tests, a reading or a joined recording reaches only its own. */
class SharedSheetReadingsTest {
  @TempDir Path folder;

  private static String table(int more) {
    StringBuilder text = new StringBuilder("time_s,vo2_ml_min,vco2_ml_min,power_w\n");
    for (int time = 0; time <= 900; time += 5) {
      text.append(
          time
              + ","
              + (more + 600 + 3 * time)
              + ","
              + (more + 500 + 3 * time)
              + ","
              + time / 3
              + "\n");
    }
    return text.toString();
  }

  private Path save(String text) throws IOException {
    return Files.writeString(folder.resolve("tests.csv"), text);
  }

  private static TestFile open(Path file) {
    return TestFile.of(file, ReadOptions.withDefaults(), List.of());
  }

  private static void confirm(Path file, Recording seen, Optional<String> name) throws IOException {
    Analysis analysis = Analyzer.withDefaults().analyze(seen);
    ReviewFile.save(
        file,
        ReviewFile.load(file)
            .with(
                new Reading(
                    name,
                    seen.source().sha256(),
                    "Reader A",
                    analysis.at(400),
                    analysis.at(700),
                    "",
                    false,
                    Instant.EPOCH,
                    Settings.withDefaults(),
                    InputChoices.NONE,
                    analysis.phases().incremental(),
                    Optional.empty(),
                    Optional.empty())));
  }

  private static List<Integer> readings(Path path) throws IOException {
    TestFile file = open(path);
    return file.read().stream().map(test -> file.readingsOf(test).standing().size()).toList();
  }

  @Test
  void aReadingOfATestThatIsKnownByItsPlaceEndsWithAnyChangeOfTheFile() throws IOException {
    Path file = save(table(0) + table(200));
    Recording second = open(file).read().get(1);
    confirm(file, second, second.source().sheet());
    assertThat(readings(file)).containsExactly(0, 1);

    save(table(200) + table(0));

    assertThat(readings(file)).containsExactly(0, 0);
    assertThat(open(file).read().get(1).warnings())
        .singleElement()
        .asString()
        .contains("The file has changed");
  }

  @Test
  void aReadingOfTheWholeFileGoesToTheTestThatHasItsValuesAndCanBeWithdrawn() throws IOException {
    Path path = save(table(0) + table(200));
    confirm(path, open(path).read().get(1), Optional.empty());

    TestFile file = open(path);
    List<Recording> tests = file.read();

    assertThat(readings(path)).containsExactly(0, 1);
    assertThat(file.readingsOf(tests.get(1)).finalReading()).isPresent();
    assertThat(tests.get(0).warnings()).singleElement().asString().contains("read as one");
    ReviewFile.save(
        path,
        file.savedFor(tests.get(1))
            .withWithdrawal(tests.get(1).source(), "Reader A", Instant.EPOCH));
    assertThat(readings(path)).containsExactly(0, 0);
  }

  @Test
  void aReadingOfAMixtureIsNobodysAndIsKept() throws IOException {
    Recording mixture = Recordings.read(save(table(100)));
    Path file = save(table(0) + table(200));
    confirm(
        file,
        mixture.toBuilder().source(open(file).read().get(0).source()).build(),
        Optional.empty());

    assertThat(readings(file)).containsExactly(0, 0);
    assertThat(open(file).read()).allMatch(test -> test.warnings().size() == 1);
    assertThat(ReviewFile.load(file).readings()).hasSize(1);
  }

  @Test
  void aCompanionNeedsTheChoiceOfOneTest() throws IOException {
    Path file = save(table(0) + table(200));
    Path oximeter =
        Files.writeString(
            folder.resolve("oximeter.csv"), "time_s,spo2_pct\n0,98\n400,97\n900,95\n");
    List<CompanionFile> given = List.of(new CompanionFile(oximeter, OptionalDouble.of(0)));

    assertThatThrownBy(() -> TestFile.of(file, ReadOptions.withDefaults(), given).read())
        .hasMessageContaining("several tests");
    assertThat(
            TestFile.of(file, ReadOptions.withDefaults().withSheet("test 2"), given)
                .read()
                .get(0)
                .rows()
                .signal(Channel.SPO2)
                .values())
        .containsExactly(98, 97, 95);

    ReviewFile.save(
        file,
        SavedReviews.NONE.withInputs(
            InputChoices.NONE.withJoined(
                List.of(
                    new JoinedFile(
                        "oximeter.csv", ReviewFile.checksum(oximeter), OptionalDouble.of(0))))));
    assertThat(open(file).read())
        .allMatch(
            test ->
                test.companions().isEmpty()
                    && test.warnings().get(0).contains("oximeter.csv is left out"));
  }
}
