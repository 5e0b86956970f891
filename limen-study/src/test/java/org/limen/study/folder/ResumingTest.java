package org.limen.study.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limen.plot.Series;
import org.limen.recording.Rows;
import org.limen.study.design.StudyFiles;
import org.limen.study.results.KeptPoints;
import org.limen.study.results.ResultsTable;
import org.limen.study.results.TestResult;
import org.limen.study.table.NamedCells;

class ResumingTest {
  @TempDir Path folder;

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
  void keepsThePointsOfTheStudysFigures() throws IOException {
    Series samples = KeptPoints.of(new double[] {900, 1500.25}, new double[] {1, 2.5});
    TestResult test =
        new TestResult(new NamedCells(), Rows.at(), Map.of(KeptPoints.LACTATE, samples));
    Path file =
        Files.writeString(folder.resolve("state.json"), SavedResults.json("ab", List.of(test)));

    assertThat(SavedResults.read(file, "ab").orElseThrow().get(0).points)
        .usingRecursiveComparison()
        .isEqualTo(test.points);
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
    assertThat(new Fingerprint().addCode(ResultsTable.class).finish())
        .isEqualTo(new Fingerprint().addCode(NamedCells.class).finish())
        .isNotEqualTo(new Fingerprint().addCode(Test.class).finish());
  }
}
