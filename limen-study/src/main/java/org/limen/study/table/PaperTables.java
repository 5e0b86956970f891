package org.limen.study.table;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.limen.recording.Channel;
import org.limen.recording.ThresholdKind;

/** Which columns of results.csv make up Tables 1 and 2 of Lotgering 1995. */
public final class PaperTables {
  /** The paper's method. */
  public static final String METHOD = "trilinear";

  public static final String SLOPES = ColumnNames.method(METHOD) + "slopes_";
  public static final List<Channel> CHANNELS =
      List.of(Channel.VO2, Channel.VCO2, Channel.VE, Channel.BF, Channel.TIDAL_VOLUME);

  private PaperTables() {}

  /** How a table sums up a period. */
  public enum Centre {
    MEAN_AND_SE,
    MEDIAN_AND_PERCENTILES
  }

  /**
   * A table.
   *
   * @param title its heading
   * @param centre what its cells show
   * @param headings the headings of its columns
   * @param blocks its blocks of rows, each with a row a period
   */
  public record Layout(String title, Centre centre, List<String> headings, List<Block> blocks) {}

  /**
   * A block of rows.
   *
   * @param label its heading
   * @param columns for each of the table's columns, the column of results.csv that it compares
   */
  public record Block(String label, List<String> columns) {}

  /** The table of the final results, and the paper's two tables if its method ran. */
  public static List<Layout> of(Collection<String> names) {
    // A table from the first release has no final result.
    return of(names, names.contains(ColumnNames.FINAL + "by") ? ColumnNames.FINAL : "");
  }

  private static List<Layout> of(Collection<String> names, String result) {
    String prefix = ColumnNames.method(METHOD);
    Layout estimates =
        values(
            result.isEmpty()
                ? "Rest, thresholds by Limen's estimate, and peak"
                : "Final results: rest, thresholds and peak",
            result,
            result,
            List.of(
                Channel.VO2, Channel.VCO2, Channel.VE, Channel.HR, Channel.POWER, Channel.SPEED));
    if (names.stream().noneMatch(name -> name.startsWith(prefix))) {
      return List.of(estimates);
    }
    Layout fit =
        values("Table 1. Rest, thresholds by the trilinear fit, and peak", prefix, "", CHANNELS);
    return result.isEmpty() ? List.of(fit, slopes(), estimates) : List.of(estimates, fit, slopes());
  }

  /**
   * Every column of results.csv that is compared by default. The paper's and those of Limen's
   * suggestion come first, in the order that scripts know from {@code compare --json}.
   */
  public static List<String> columns(Collection<String> names) {
    return Stream.concat(of(names, "").stream(), of(names).stream())
        .flatMap(layout -> layout.blocks().stream())
        .flatMap(block -> block.columns().stream())
        .distinct()
        .toList();
  }

  private static Layout values(String title, String prefix, String levels, List<Channel> channels) {
    List<String> keys = channels.stream().map(Channel::key).toList();
    return new Layout(
        title,
        Centre.MEAN_AND_SE,
        channels.stream().map(channel -> channel.label() + ", " + channel.unit()).toList(),
        List.of(
            block("Rest", levels + "rest_", keys),
            block("VT1", ColumnNames.at(prefix, ThresholdKind.VT1, ""), keys),
            block("VT2", ColumnNames.at(prefix, ThresholdKind.VT2, ""), keys),
            block("Peak", levels + "peak_", keys)));
  }

  private static Layout slopes() {
    return new Layout(
        "Table 2. Slopes of the trilinear fit",
        Centre.MEDIAN_AND_PERCENTILES,
        List.of("Below VT1", "Between VT1 and VT2", "Above VT2"),
        List.of(
            block("VE against VO2", SLOPES + "ve_vs_vo2_", ColumnNames.SEGMENTS),
            block("VE against VCO2", SLOPES + "ve_vs_vco2_", ColumnNames.SEGMENTS),
            block("VCO2 against VO2", SLOPES + "vco2_vs_vo2_", ColumnNames.SEGMENTS)));
  }

  private static Block block(String label, String prefix, List<String> endings) {
    return new Block(label, endings.stream().map(ending -> prefix + ending).toList());
  }
}
