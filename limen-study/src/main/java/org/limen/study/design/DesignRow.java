package org.limen.study.design;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.limen.io.companion.CompanionFile;
import org.limen.recording.Channel;
import org.limen.recording.Mark;
import org.limen.recording.TestDetails;
import org.limen.recording.ThresholdKind;
import org.limen.study.table.ColumnNames;
import org.limen.study.table.NamedCells;

/** What the design table says of one test. Immutable. */
public final class DesignRow {

  /**
   * What a row sets over the options of the whole study.
   *
   * @param companions the recordings to join
   * @param mass the body mass in kg
   * @param start where the incremental phase starts, in seconds
   * @param end where it ends
   * @param details the person and the test
   */
  public record Choices(
      List<CompanionFile> companions,
      OptionalDouble mass,
      OptionalDouble start,
      OptionalDouble end,
      TestDetails details) {
    /** Nothing is set. */
    public static final Choices NONE =
        new Choices(
            List.of(),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            TestDetails.NONE);
  }

  public final NamedCells cells;
  private final Path file;
  private final String sheet;
  private final Choices choices;

  DesignRow(Path file, String sheet, Choices choices, NamedCells cells) {
    this.file = file;
    this.sheet = sheet;
    this.choices = choices;
    this.cells = cells;
  }

  /** The test's file, as an absolute path. */
  public Path file() {
    return file;
  }

  /** The test's sheet; empty if the row names none. */
  public String sheet() {
    return sheet;
  }

  /** What the row sets. */
  public Choices choices() {
    return choices;
  }

  /** The subject; empty if there is none. */
  public String subject() {
    return cells.text(ColumnNames.SUBJECT);
  }

  /** The period; empty if there is none. */
  public String period() {
    return cells.text(ColumnNames.PERIOD);
  }

  /** The row's reference for one threshold, in every quantity in which it gives one. */
  public Optional<Mark> reference(ThresholdKind kind) {
    String prefix = ColumnNames.at(ColumnNames.REFERENCE, kind, "");
    Map<Channel, Double> values = new EnumMap<>(Channel.class);
    for (Channel channel : Channel.values()) {
      cells.number(prefix + channel.key()).ifPresent(value -> values.put(channel, value));
    }
    OptionalDouble time = cells.number(prefix + ColumnNames.TIME);
    return time.isEmpty() && values.isEmpty()
        ? Optional.empty()
        : Optional.of(new Mark(time, values));
  }

  /** Whether the row says something that cannot hold for several tests of one workbook. */
  public boolean isOfOneTest() {
    return !period().isEmpty()
        || !choices.companions().isEmpty()
        || cells.asMap().keySet().stream().anyMatch(name -> name.startsWith(ColumnNames.REFERENCE));
  }
}
