package org.limen.study.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.limen.io.json.Json;
import org.limen.recording.Rows;
import org.limen.statistics.Visits;
import org.limen.study.results.ResultsTable;
import org.limen.study.results.TestResult;

/** What the page's script lists and draws, in the shape that {@code study/data.js} describes. */
final class PageData {
  private final Map<String, List<String>> texts = new LinkedHashMap<>();
  private final Map<String, double[]> numbers = new LinkedHashMap<>();
  private final List<Rows> courses = new ArrayList<>();
  private Visits visits = Visits.of(List.of(), List.of());

  PageData(List<String> tests) {
    texts.put("test", tests);
  }

  void share(String name, List<String> column) {
    if (column.stream().anyMatch(text -> !text.isEmpty())) {
      texts.put(name, column);
    }
  }

  void share(String name, double[] column) {
    numbers.put(name, column);
  }

  /** Shares a column of the results, and returns it. */
  double[] share(String name, ResultsTable results) {
    return numbers.computeIfAbsent(name, results::numbers);
  }

  void share(Visits tests) {
    visits = tests;
  }

  void shareCourses(ResultsTable results) {
    IntStream.range(0, results.size()).mapToObj(results::course).forEach(courses::add);
  }

  /** The data as JSON that is safe inside a script element. */
  String json() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("texts", texts);
    json.put("numbers", numbers);
    json.put("periods", visits.periods());
    json.put("visits", visits.subjects().stream().map(this::rowsOf).toList());
    json.put("courses", courses.stream().map(PageData::drawn).toList());
    return Json.inScript(Json.tree(json));
  }

  private List<Integer> rowsOf(String subject) {
    return visits.periods().stream().map(period -> visits.row(subject, period).orElse(-1)).toList();
  }

  private static List<double[]> drawn(Rows course) {
    return TestResult.DRAWN.stream().map(course::column).toList();
  }
}
