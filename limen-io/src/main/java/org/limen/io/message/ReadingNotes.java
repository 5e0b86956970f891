package org.limen.io.message;

import java.util.ArrayList;
import java.util.List;
import org.limen.recording.Message;
import org.limen.recording.Recording;

/** Collects the guesses that reading one table needed, and the faults that it found. */
public final class ReadingNotes {
  private final List<Message> assumptions = new ArrayList<>();
  private final List<Message> warnings = new ArrayList<>();

  public void assume(String sentence) {
    assume(Message.of(sentence));
  }

  public void assume(Message message) {
    assumptions.add(message);
  }

  public void warn(String sentence) {
    warn(Message.of(sentence));
  }

  public void warn(Message message) {
    warnings.add(message);
  }

  public void addAll(ReadingNotes other) {
    assumptions.addAll(other.assumptions);
    warnings.addAll(other.warnings);
  }

  public void addTo(Recording.Builder recording) {
    assumptions.forEach(recording::assumption);
    warnings.forEach(recording::warning);
  }
}
