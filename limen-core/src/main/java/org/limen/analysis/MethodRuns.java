package org.limen.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.limen.method.Finding;
import org.limen.method.Method;
import org.limen.plot.Plot;
import org.limen.prepare.PreparedTest;
import org.limen.recording.Channel;
import org.limen.recording.Rows;
import org.limen.result.MethodInfo;
import org.limen.result.MethodResult;
import org.limen.text.Text;

/**
 * The chosen methods, run on one test.
 *
 * @param results what each found
 * @param plots what each drew, by its id
 */
record MethodRuns(List<MethodResult> results, Map<String, List<Plot>> plots) {
  static MethodRuns on(PreparedSignals signals) {
    List<String> chosen = signals.all().settings().methods();
    MethodRuns runs = new MethodRuns(new ArrayList<>(), new LinkedHashMap<>());
    for (Method method : Methods.ALL) {
      MethodInfo info = method.info();
      if (chosen.isEmpty() || chosen.contains(info.id())) {
        PreparedTest test = signals.neededBy(info);
        List<Channel> missing = missing(info, test);
        Finding finding = run(method, test, missing);
        runs.results.add(
            new MethodResult(
                info,
                missing,
                signals.completed(finding.vt1()),
                signals.completed(finding.vt2()),
                finding.details(),
                finding.warnings()));
        runs.plots.put(info.id(), finding.plots());
      }
    }
    return runs;
  }

  private static List<Channel> missing(MethodInfo info, PreparedTest test) {
    Rows rows = test.phases().incremental().isPresent() ? test.incremental() : test.rows();
    List<Channel> missing = new ArrayList<>(info.needs());
    missing.removeAll(rows.channels());
    return missing;
  }

  private static Finding run(Method method, PreparedTest test, List<Channel> missing) {
    if (!missing.isEmpty()) {
      List<String> labels = missing.stream().map(Channel::label).toList();
      return Finding.indeterminate("Not recorded: " + Text.list(labels) + ".");
    }
    return test.phases().incremental().isPresent()
        ? method.find(test)
        : Finding.indeterminate(test.phaseSearch().absence().text());
  }
}
