package org.limen.io.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Set;
import org.limen.io.input.Detail;
import org.limen.recording.TestDetails;

/** The person and the test in JSON. */
final class DetailsJson {
  private static final Set<Detail> OF_THE_TEST =
      Set.of(Detail.ERGOMETER, Detail.DATE, Detail.STOP_REASON);

  private DetailsJson() {}

  /** Adds {@code person} and {@code test}, each only if a part of it is known. */
  static void put(ObjectNode json, TestDetails details) {
    for (Detail part : Detail.values()) {
      String text = part.text(details).orElse(null);
      if (text != null) {
        json.withObjectProperty(OF_THE_TEST.contains(part) ? "test" : "person")
            .set(part.key(), Json.tree(part.isNumber() ? Double.valueOf(text) : text));
      }
    }
  }
}
