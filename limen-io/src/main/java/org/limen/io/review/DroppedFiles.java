package org.limen.io.review;

import static org.limen.io.stored.JsonFields.list;
import static org.limen.io.stored.JsonFields.text;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.limen.io.input.UnreadableFileException;
import org.limen.io.stored.StoredJson;

/** Which files of a folder are copies that were dropped on the page, and so may be deleted. */
public final class DroppedFiles {
  private static final String NAME = ".limen-dropped.json";
  private static final StoredJson FORMAT = new StoredJson("limen-dropped", 1, "file " + NAME);

  /** With its size and date, so that an original which later takes a copy's name is safe. */
  private record Copy(String name, String state) {
    static Copy of(Path file) throws IOException {
      return new Copy(
          String.valueOf(file.getFileName()),
          Files.size(file) + " " + Files.getLastModifiedTime(file));
    }
  }

  private DroppedFiles() {}

  /** Whether a file is a dropped copy, and has not changed since. */
  public static boolean contains(Path file) {
    try {
      return load(file).contains(Copy.of(file));
    } catch (IOException unknown) {
      return false;
    }
  }

  /** Notes that a file is a dropped copy. */
  public static void add(Path file) throws IOException {
    update(file, List.of(Copy.of(file)));
  }

  /** Forgets a copy that was deleted. */
  public static void remove(Path file) throws IOException {
    update(file, List.of());
  }

  private static void update(Path file, List<Copy> added) throws IOException {
    Path record = file.resolveSibling(NAME);
    StoredJson.locked(
        record,
        () -> {
          List<Copy> copies = new ArrayList<>(load(file));
          copies.removeIf(copy -> copy.name().equals(String.valueOf(file.getFileName())));
          copies.addAll(added);
          FORMAT.write(
              record,
              root -> {
                ArrayNode files = root.putArray("files");
                copies.forEach(
                    copy -> files.addObject().put("file", copy.name()).put("state", copy.state()));
              });
        });
  }

  private static List<Copy> load(Path beside) throws UnreadableFileException {
    Path record = beside.resolveSibling(NAME);
    return Files.exists(record)
        ? FORMAT.read(
            record,
            root -> list(root, "files", node -> new Copy(text(node, "file"), text(node, "state"))))
        : List.of();
  }
}
