package org.limen.result;

import java.util.List;
import org.limen.recording.Channel;
import org.limen.recording.ThresholdKind;

/**
 * What a method is.
 *
 * @param id its name on the command line and in JSON
 * @param name its name for a reader
 * @param gives the thresholds that it can find
 * @param needs the channels without which it cannot run
 * @param rule what it does, in one sentence fit for a paper's methods section
 * @param source its citation
 * @param standing how far it has been validated
 */
public record MethodInfo(
    String id,
    String name,
    List<ThresholdKind> gives,
    List<Channel> needs,
    String rule,
    String source,
    Standing standing) {
  /** Keeps copies of the lists. */
  public MethodInfo {
    gives = List.copyOf(gives);
    needs = List.copyOf(needs);
  }

  /** How far a method has been validated. */
  public enum Standing {
    ESTABLISHED,
    /** Never tried against labelled thresholds on a public recording. */
    EXPERIMENTAL
  }
}
