package org.limen.io.waveform;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.limen.io.input.UnreadableFileException;
import org.limen.recording.Message;
import org.limen.recording.Remedy;
import org.limen.text.Text;

/** Chooses the lead in which the QRS is measured, and a second that helps to find the beats. */
final class LeadChoice {
  /** Chest leads look at the heart from another side than lead II, and have other electrodes. */
  private static final List<String> HELPERS = List.of("v5", "v2", "v4", "v1", "ii");

  private LeadChoice() {}

  /** The measured signal first; then a helper, if there is one. */
  static int[] of(Path file, Waveform waveform, Optional<String> wanted)
      throws UnreadableFileException {
    int measured = wanted.isPresent() ? named(file, waveform, wanted.get()) : usual(file, waveform);
    int helper = -1;
    int bestRank = Integer.MAX_VALUE;
    for (int signal = 0; signal < waveform.labels().size(); signal++) {
      int rank = rank(waveform.labels().get(signal));
      if (signal != measured
          && waveform.isLead(signal)
          && waveform.together(measured, signal)
          && rank < bestRank) {
        helper = signal;
        bestRank = rank;
      }
    }
    return helper < 0 ? new int[] {measured} : new int[] {measured, helper};
  }

  /** The signals by number and name, for a message. */
  static String list(Waveform waveform) {
    List<String> names = new ArrayList<>();
    for (String label : waveform.labels()) {
      names.add(label + " (" + (names.size() + 1) + ")");
    }
    return Text.list(names);
  }

  private static int rank(String label) {
    int rank = 0;
    while (rank < HELPERS.size() && !LeadNames.same(label, HELPERS.get(rank))) {
      rank++;
    }
    return rank;
  }

  private static int usual(Path file, Waveform waveform) throws UnreadableFileException {
    int first = -1;
    for (int signal = 0; signal < waveform.labels().size(); signal++) {
      if (LeadNames.same(waveform.labels().get(signal), "ii")) {
        return signal;
      }
      first = first < 0 && waveform.isLead(signal) ? signal : first;
    }
    if (first < 0) {
      throw new UnreadableFileException(
          file,
          Message.of(
              "None of its signals is named as an ECG lead: it has "
                  + list(waveform)
                  + ". If one of them is an ECG,",
              Remedy.Kind.LEAD));
    }
    return first;
  }

  private static int named(Path file, Waveform waveform, String wanted)
      throws UnreadableFileException {
    List<String> labels = waveform.labels();
    for (int signal = 0; signal < labels.size(); signal++) {
      if (labels.get(signal).equalsIgnoreCase(wanted.strip())) {
        return signal;
      }
    }
    for (int signal = 0; signal < labels.size(); signal++) {
      if (LeadNames.same(labels.get(signal), wanted)) {
        return signal;
      }
    }
    for (int signal = 0; signal < labels.size(); signal++) {
      if (wanted.equals(Integer.toString(signal + 1))) {
        return signal;
      }
    }
    throw new UnreadableFileException(
        file,
        Message.of(
            "It has no lead '" + wanted + "', only " + list(waveform) + ". By name or by number,",
            Remedy.Kind.LEAD));
  }
}
