package org.limen.study.results;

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
import org.limen.study.table.InputTable;
import org.limen.study.table.NamedCells;

class ResultsTableTest {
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
    ResultsTable results = new ResultsTable();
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
    ResultsTable results = new ResultsTable();
    results.add(row("basis", "rest_hr", "peak_hr"));
    results.add(row("basis", "rest_vo2", "peak_vo2"));

    assertThat(results.names())
        .containsSequence("basis", "rest_vo2", "rest_hr", "peak_vo2", "peak_hr");
    assertThat(results.numbers("peak_vo2")).containsExactly(Double.NaN, 1);
  }

  @Test
  void aMeasuredResponseTimeBringsTheColumnOfAnAssumedOne() {
    ResultsTable results = new ResultsTable();
    results.add(row("final_mean_response_time_s"));
    assertThat(results.names())
        .containsOnlyOnce("final_mean_response_time_s", "final_assumed_response_time_s");
    results.add(row("final_assumed_response_time_s"));
    assertThat(results.numbers("final_assumed_response_time_s")).containsExactly(Double.NaN, 1);
  }

  private static TestResult row(String... names) {
    NamedCells cells = new NamedCells();
    Stream.of(names).forEach(name -> cells.put(name, 1));
    return new TestResult(cells, Rows.at());
  }
}
