package org.limen.io.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limen.io.output.AtomicFiles;
import org.limen.recording.Rows;

class ResultsTest {
  @TempDir Path folder;

  @Property(seed = "21", tries = 60)
  void anyReasonComesBackFromTheCsv(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<String> reasons =
        Stream.generate(
                () ->
                    random
                        .ints(8, 0, 13)
                        .mapToObj(i -> "=+-@;|,\"'aé1.".substring(i, i + 1))
                        .collect(Collectors.joining("", "", "x")))
            .filter(reason -> !reason.startsWith("'"))
            .limit(4)
            .toList();
    Results results = new Results();
    reasons.forEach(reason -> results.add(TestResult.failed("a.csv", reason)));
    Path file = Files.createTempFile("results", ".csv");
    try {
      AtomicFiles.write(file, stream -> ResultsCsv.write(results, stream));
      assertThat(InputTable.read(file, Optional.empty()).texts("reason")).isEqualTo(reasons);
    } finally {
      Files.delete(file);
    }
  }

  @Test
  void columnsOfOneKindStayTogetherWhicheverTestBringsThem() {
    Results results = new Results();
    results.add(row("basis", "rest_hr", "peak_hr"));
    results.add(row("basis", "rest_vo2", "peak_vo2"));

    assertThat(results.names())
        .containsSequence("basis", "rest_vo2", "rest_hr", "peak_vo2", "peak_hr");
    assertThat(results.numbers("peak_vo2")).containsExactly(Double.NaN, 1);
  }

  @Test
  void resumesFromVersionOneAndFromNothingDamaged() throws IOException {
    String saved =
        """
        {"fingerprint":"ab","tests":[{"cells":{"file":"a.csv","peak_vo2_ml_min":3000.5},"course":\
        {"time_s":[15.0],"vo2_ml_min":[900.0],"vco2_ml_min":[800.0],"ve_l_min":[24.5]}}],"version":1}
        """;
    Path file = Files.writeString(folder.resolve("state.json"), saved);

    assertThat(SavedResults.json("ab", SavedResults.read(file, "ab").orElseThrow()))
        .isEqualTo(saved);
    assertThat(SavedResults.read(file, "other")).isEmpty();
    assertThat(SavedResults.read(Files.writeString(file, saved.substring(0, 80)), "ab")).isEmpty();
  }

  @Test
  void aWfdbRecordChangesWithItsSignalFile() throws IOException {
    Path header =
        Files.writeString(folder.resolve("ecg.hea"), "# comment\necg 1 250\nsignal.dat 16\n");
    Files.writeString(folder.resolve("signal.dat"), "1");
    String before = new Fingerprint().addFile(header).finish();
    Files.writeString(folder.resolve("signal.dat"), "2");

    assertThat(new Fingerprint().addFile(header).finish()).isNotEqualTo(before);
    assertThat(StudyFiles.under(List.of(folder)).tests()).containsExactly(header);
  }

  @Test
  void anotherBuildHasAnotherFingerprint() {
    assertThat(new Fingerprint().addCode(Results.class).finish())
        .isEqualTo(new Fingerprint().addCode(Cells.class).finish())
        .isNotEqualTo(new Fingerprint().addCode(Test.class).finish());
  }

  private static TestResult row(String... names) {
    Cells cells = new Cells();
    Stream.of(names).forEach(name -> cells.put(name, 1));
    return new TestResult(cells, Rows.at());
  }
}
