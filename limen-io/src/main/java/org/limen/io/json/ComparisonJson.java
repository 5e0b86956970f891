package org.limen.io.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.limen.analysis.Analysis;
import org.limen.change.Change;
import org.limen.change.TestComparison;

/** The fields that set a test beside an earlier one. */
final class ComparisonJson {
  private ComparisonJson() {}

  static void put(ObjectNode json, TestComparison comparison) {
    Analysis earlier = comparison.earlier();
    ProvenanceJson.source(json.putObject("source"), earlier.recording().source());
    earlier.recording().details().date().ifPresent(day -> json.put("date", day.toString()));
    json.put("final_by", earlier.finalResult().by());
    ArrayNode changes = json.putArray("changes");
    for (Change change : comparison.changes()) {
      changes
          .addObject()
          .put("point", change.point().key())
          .put("channel", change.channel().key())
          .put("before", change.before())
          .put("after", change.after())
          .put("difference", change.difference())
          .put("percent", change.percent())
          .put("size", change.size().map(Change.Size::key).orElse(null));
    }
    json.set("warnings", Json.tree(comparison.warnings()));
  }
}
