package org.limen.io.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.limen.io.details.Detail;
import org.limen.recording.TestDetails;

/** The person and the test in JSON. */
final class DetailsJson {

  private DetailsJson() {}

  /** Adds {@code person} and {@code test}, each only if a part of it is known. */
  static void put(ObjectNode json, TestDetails details) {
    for (Detail part : Detail.values()) {
      part.value(details)
          .ifPresent(
              value -> json.withObjectProperty(part.owner()).set(part.key(), Json.tree(value)));
    }
  }
}
