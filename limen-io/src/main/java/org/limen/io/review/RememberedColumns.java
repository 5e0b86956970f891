package org.limen.io.review;

import static org.limen.io.stored.JsonFields.list;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.limen.io.bytes.FileNames;
import org.limen.io.input.ColumnChoice;
import org.limen.io.input.ReadOptions;
import org.limen.io.input.UnreadableFileException;
import org.limen.io.reader.TablePreview;
import org.limen.io.stored.StoredJson;

/** The columns that were picked for each set of headers, kept for a folder and its subfolders. */
public final class RememberedColumns {
  private static final String NAME = ".limen-columns.json";
  private static final StoredJson FORMAT = new StoredJson("limen-columns", 1, "file " + NAME);

  private record Layout(List<String> headers, List<ColumnChoice> columns) {}

  private RememberedColumns() {}

  /** The file that holds for a recording: the nearest in or above its folder. */
  public static Optional<Path> fileFor(Path recording) {
    return FileNames.nearest(recording.toAbsolutePath().normalize().resolveSibling(""), NAME);
  }

  /** Keeps the columns that were picked in a recording, for others with its headers in a folder. */
  public static void remember(Path folder, Path recording, List<ColumnChoice> columns)
      throws IOException {
    List<String> headers = headersOf(recording);
    // Numbers alone do not tell one layout from another.
    if (headers.stream().allMatch(header -> header.matches("#\\d+"))) {
      return;
    }
    Path file =
        fileFor(recording).filter(found -> found.startsWith(folder)).orElse(folder.resolve(NAME));
    StoredJson.locked(
        file,
        () -> {
          List<Layout> layouts = new ArrayList<>(Files.exists(file) ? load(file) : List.of());
          layouts.removeIf(layout -> layout.headers().equals(headers));
          if (!columns.isEmpty()) {
            layouts.add(new Layout(headers, columns));
          }
          FORMAT.write(file, root -> write(root.putArray("layouts"), layouts));
        });
  }

  /** The columns that were picked for a file with this one's headers; none if there are none. */
  static List<ColumnChoice> of(Path recording) {
    Optional<Path> file = fileFor(recording);
    try {
      List<Layout> layouts = file.isPresent() ? load(file.get()) : List.of();
      List<String> headers = layouts.isEmpty() ? List.of() : headersOf(recording);
      return layouts.stream()
          .filter(layout -> layout.headers().equals(headers))
          .findFirst()
          .map(Layout::columns)
          .orElse(List.of());
    } catch (UnreadableFileException noTableOrNoMemory) {
      return List.of();
    }
  }

  private static List<String> headersOf(Path recording) throws UnreadableFileException {
    return TablePreview.of(recording, ReadOptions.withDefaults()).headers();
  }

  private static List<Layout> load(Path file) throws UnreadableFileException {
    return FORMAT.read(
        file,
        root ->
            list(
                root,
                "layouts",
                node ->
                    new Layout(
                        list(node, "headers", JsonNode::asText), ReviewParser.columns(node))));
  }

  private static void write(ArrayNode array, List<Layout> layouts) {
    for (Layout layout : layouts) {
      ObjectNode json = array.addObject();
      layout.headers().forEach(json.putArray("headers")::add);
      ReviewWriter.columns(json, layout.columns());
    }
  }
}
