package org.limen.app.review;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.limen.io.study.StudyFiles;

/** The files that the page may see. It knows each by its path inside the folder, with slashes. */
final class Folder {
  private static final Comparator<String> BY_NAME =
      String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder());

  private final Path root;
  private final boolean whole;

  /** Files that the user named or dropped, which are listed whatever they look like. */
  private final Set<String> chosen = ConcurrentHashMap.newKeySet();

  private Folder(Path root, boolean whole) {
    this.root = root;
    this.whole = whole;
  }

  /** A folder with its subfolders, or one file without its neighbours. */
  static Folder of(Path path) throws IOException {
    Path real = path.toRealPath();
    if (Files.isDirectory(real)) {
      return new Folder(real, true);
    }
    Folder folder = new Folder(Objects.requireNonNull(real.getParent()), false);
    folder.include(real.getFileName().toString());
    return folder;
  }

  Path root() {
    return root;
  }

  void include(String name) {
    chosen.add(name);
  }

  /** The recordings that a batch would find, less those reached through a link, in order. */
  SortedSet<String> names() throws IOException {
    List<Path> paths = new ArrayList<>(whole ? List.of(root) : List.of());
    chosen.forEach(name -> paths.add(root.resolve(name)));
    StudyFiles files = StudyFiles.under(paths);
    return files.tests().stream()
        .map(files::nameOf)
        .filter(this::isServed)
        .collect(Collectors.toCollection(() -> new TreeSet<>(BY_NAME)));
  }

  /** The file of a name; refuses any that lies outside. */
  Path file(String name) {
    if (!isServed(name)) {
      throw new Refusal(HttpStatus.NOT_FOUND, "There is no such recording in the folder.");
    }
    return root.resolve(name);
  }

  private boolean isServed(String name) {
    boolean hidden = name.startsWith(".") || name.contains("/.");
    try {
      Path file = root.resolve(name);
      // A path that is its own real path holds no link and no "..".
      return (chosen.contains(name) || (whole && !hidden))
          && file.startsWith(root)
          && Files.isRegularFile(file)
          && file.toRealPath().equals(file);
    } catch (IOException | InvalidPathException unusable) {
      return false;
    }
  }
}
