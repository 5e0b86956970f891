package org.limen.app.review.service;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.app.review.folder.ReviewFolder;
import org.limen.app.review.http.ApiJson;
import org.limen.app.review.http.RequestException;
import org.limen.io.Recordings;
import org.limen.io.input.ColumnChoice;
import org.limen.io.input.ReadOptions;
import org.limen.io.input.UnreadableFileException;
import org.limen.io.reader.TablePreview;
import org.limen.io.review.RememberedColumns;
import org.limen.io.review.ReviewFile;
import org.limen.io.review.SavedReviews;
import org.limen.io.review.TestFile;
import org.limen.recording.Channel;

/** Lets a reader say what the columns of a table hold. */
public final class ColumnPicker {
  private ColumnPicker() {}

  /** A {@link ColumnChoice} whose unit is empty if the reader gave none. */
  record Column(String channel, String header, String unit) {
    Column {
      ApiJson.require(channel, header, unit);
    }

    private ColumnChoice choice() {
      try {
        return new ColumnChoice(channel, header, Optional.of(unit).filter(text -> !text.isEmpty()));
      } catch (IllegalArgumentException unknown) {
        throw RequestException.invalid(String.valueOf(unknown.getMessage()));
      }
    }
  }

  /** The columns that a reader named in a file, and the body mass if the file needs one. */
  public record Request(String file, List<Column> columns, @Nullable Double mass) {
    public Request {
      ApiJson.require(file, columns);
      columns.forEach(ApiJson::require);
    }
  }

  /** The top of a table, as {@code review/types.js} describes it. */
  public record Offer(
      List<String> headers,
      List<String> recognised,
      List<List<String>> rows,
      Map<String, List<String>> units,
      List<Column> saved,
      @Nullable Double mass) {}

  /** Absent if the file has no table, or a review file that must not be written. */
  public static Optional<Offer> offer(TestFile file) {
    if (file.reviewProblem().isPresent()) {
      return Optional.empty();
    }
    Map<String, List<String>> units = new HashMap<>();
    Stream.concat(Stream.of("time"), Stream.of(Channel.values()).map(Channel::shortName))
        .forEach(channel -> units.put(channel, TablePreview.unitsOf(channel)));
    try {
      List<Column> saved =
          file.options().columns().stream()
              .map(
                  choice -> new Column(choice.channel(), choice.header(), choice.unit().orElse("")))
              .toList();
      TablePreview preview = TablePreview.of(file.path(), ReadOptions.withDefaults());
      return Optional.of(
          new Offer(
              preview.headers(),
              preview.channels(),
              preview.rows(),
              units,
              saved,
              PageSettings.boxed(file.options().mass())));
    } catch (UnreadableFileException noTable) {
      return Optional.empty();
    }
  }

  /** Keeps only choices that work, so that a wrong one never makes a file unreadable. */
  public static void save(ReviewFolder folder, Request request) throws IOException {
    Path file = folder.file(request.file());
    List<ColumnChoice> choices = request.columns().stream().map(Column::choice).toList();
    OptionalDouble mass = PageSettings.checkedMass(request.mass());
    ReadOptions options = ReadOptions.withDefaults().withColumns(choices);
    Recordings.readAll(file, mass.isPresent() ? options.withMass(mass.getAsDouble()) : options);
    SavedReviews saved = ReviewFile.load(file);
    ReviewFile.save(file, saved.withInputs(saved.inputs().withColumns(choices).withMass(mass)));
    RememberedColumns.remember(folder.root(), file, choices);
  }
}
