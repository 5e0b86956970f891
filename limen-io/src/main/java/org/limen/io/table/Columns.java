package org.limen.io.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.limen.io.grid.Refusal;
import org.limen.io.header.Heading;
import org.limen.io.header.Quantity;
import org.limen.io.layout.Table;

/** The best column for each quantity that a table holds. */
final class Columns {
  private final Table table;
  private final List<Column> candidates = new ArrayList<>();
  private final Map<Quantity, Column> best = new EnumMap<>(Quantity.class);
  private final Notes notes;

  /**
   * Reads every recognised column in the given rows.
   *
   * @throws Refusal if a column that the analysis rests on holds impossible numbers
   */
  Columns(Table table, int[] rows, String make, Notes notes) {
    this.table = table;
    this.notes = notes;
    List<ColumnReader> failed = new ArrayList<>();
    for (int index = 0; index < table.headings().size(); index++) {
      Heading heading = table.headings().get(index);
      if (heading.isMeasured()) {
        if (make.equals(Makes.CORTEX) && heading.name().equals("v") && heading.unit().isEmpty()) {
          heading = heading.as(heading.meanings(), "km/h");
          notes.assume("The column \"v\" names no unit; it is read in km/h, as Cortex writes it.");
        }
        ColumnReader reader = new ColumnReader(table, index, heading, rows);
        candidates.addAll(reader.columns());
        if (reader.problem().isPresent()) {
          if (table.isChosen(index)) {
            throw new Refusal(reader.problem().get());
          }
          failed.add(reader);
        } else if (reader.columns().isEmpty() && table.isChosen(index)) {
          notes.warn("The column " + table.quoted(index) + " holds no number other than 0.");
        }
      }
    }
    choose();
    report(failed);
  }

  boolean has(Quantity quantity) {
    return best.containsKey(quantity);
  }

  Optional<Column> get(Quantity quantity) {
    return Optional.ofNullable(best.get(quantity));
  }

  /** Takes a column into use, which brings its guesses and faults before the user. */
  Optional<double[]> use(Quantity quantity) {
    Column column = best.get(quantity);
    if (column == null) {
      return Optional.empty();
    }
    if (!(quantity == Quantity.DBP && column.heading.means(Quantity.PRESSURES))) {
      notes.addAll(column.notes);
    }
    noteRivals(column);
    return Optional.of(column.values);
  }

  private void choose() {
    for (Column column : candidates) {
      Column held = best.get(column.quantity);
      if (held == null || isBetter(column, held)) {
        best.put(column.quantity, column);
      }
    }
    // A pulse belongs with the saturation from the same oximeter.
    Column saturation = best.get(Quantity.SPO2);
    for (Column column : candidates) {
      if (saturation != null
          && column.quantity == Quantity.PULSE
          && !table.isChosen(Objects.requireNonNull(best.get(Quantity.PULSE)).index)
          && !saturation.heading.device().isEmpty()
          && column.heading.device().equals(saturation.heading.device())) {
        best.put(Quantity.PULSE, column);
      }
    }
  }

  /** The user's choice wins; else the first of equals, unless it has far fewer values. */
  private boolean isBetter(Column column, Column held) {
    if (table.isChosen(column.index) || table.isChosen(held.index)) {
      return table.isChosen(column.index);
    }
    int count = count(column);
    int heldCount = count(held);
    return count > 2 * heldCount || (column.rank < held.rank && 2 * count >= heldCount);
  }

  private static int count(Column column) {
    int count = 0;
    for (double value : column.values) {
      count += Double.isNaN(value) ? 0 : 1;
    }
    return count;
  }

  private void noteRivals(Column used) {
    List<Integer> rivals = new ArrayList<>();
    for (Column column : candidates) {
      if (column.quantity == used.quantity
          && column.rank == used.rank
          && column.index != used.index) {
        rivals.add(column.index);
      }
    }
    if (!rivals.isEmpty() && !table.isChosen(used.index)) {
      notes.assume(
          (used.quantity.label() + " is taken from the column " + table.quoted(used.index))
              + (", and not from " + table.listed(rivals) + ". To change that, add ")
              + (table.option(used.quantity, rivals.get(0), "") + " or the like."));
    }
  }

  private void report(List<ColumnReader> failed) {
    for (ColumnReader reader : failed) {
      Quantity quantity = reader.likeliest();
      String problem = reader.problem().orElseThrow();
      if (has(quantity) || quantity.channel().isEmpty()) {
        continue;
      }
      if (quantity == Quantity.VO2 || quantity == Quantity.VCO2 || best.isEmpty()) {
        throw new Refusal(problem);
      }
      notes.warn(quantity.label() + " is left out. " + problem);
    }
  }
}
