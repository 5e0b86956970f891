package org.limen.app.review;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.limen.io.Recordings;
import org.limen.io.input.ColumnChoice;
import org.limen.io.input.ReadOptions;
import org.limen.io.input.UnreadableFileException;
import org.limen.io.review.Reviews;
import org.limen.io.table.Preview;
import org.limen.recording.Channel;

/** Lets a reader say what the columns of a table hold. */
final class ColumnPicker {
  private ColumnPicker() {}

  /** A {@link ColumnChoice} whose unit is empty if the reader gave none. */
  record Column(String channel, String header, String unit) {
    Column {
      Json.require(channel, header, unit);
    }

    private ColumnChoice choice() {
      try {
        return new ColumnChoice(channel, header, Optional.of(unit).filter(text -> !text.isEmpty()));
      } catch (IllegalArgumentException unknown) {
        throw Refusal.invalid(String.valueOf(unknown.getMessage()));
      }
    }
  }

  /** The columns that a reader named in a file. */
  record Request(String file, List<Column> columns) {
    Request {
      Json.require(file, columns);
      columns.forEach(Json::require);
    }
  }

  /** The top of a table, as {@code review/types.js} describes it. */
  record Offer(
      List<String> headers,
      List<String> recognised,
      List<List<String>> rows,
      Map<String, List<String>> units,
      List<Column> saved) {}

  /** Absent if the file has no table, or a review file that must not be written. */
  static Optional<Offer> offer(Path file) {
    Map<String, List<String>> units = new HashMap<>();
    Stream.concat(Stream.of("time"), Stream.of(Channel.values()).map(Channel::shortName))
        .forEach(channel -> units.put(channel, Preview.unitsOf(channel)));
    try {
      List<Column> saved =
          Reviews.load(file).columns().stream()
              .map(
                  choice -> new Column(choice.channel(), choice.header(), choice.unit().orElse("")))
              .toList();
      Preview preview = Preview.of(file, ReadOptions.withDefaults());
      return Optional.of(
          new Offer(preview.headers(), preview.channels(), preview.rows(), units, saved));
    } catch (UnreadableFileException noTable) {
      return Optional.empty();
    }
  }

  /** Keeps only choices that work, so that a wrong one never makes a file unreadable. */
  static void save(Path file, List<Column> columns) throws IOException {
    List<ColumnChoice> choices = columns.stream().map(Column::choice).toList();
    Recordings.readAll(file, ReadOptions.withDefaults().withColumns(choices));
    Reviews.save(file, Reviews.load(file).withColumns(choices));
  }
}
