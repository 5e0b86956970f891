package org.limen.study.design;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.limen.io.review.ReviewFile;

/** The files under a study's paths, each known by its absolute path. Immutable. */
public final class StudyFiles {
  /** The path as the user would write it, by the absolute one. */
  private final Map<Path, Path> given = new TreeMap<>();

  private final Set<Path> askedFor = new HashSet<>();
  private final Map<String, List<Path>> byFileName = new HashMap<>();
  private final Path root;

  private StudyFiles(List<Path> paths) throws IOException {
    List<Path> folders = new ArrayList<>();
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        folders.add(absolute(path));
        Files.walkFileTree(
            path, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new Walk(path));
      } else {
        folders.add(absolute(path).resolveSibling(""));
        given.put(absolute(path), path);
        askedFor.add(absolute(path));
      }
    }
    root = commonFolder(folders);
    for (Path file : given.keySet()) {
      byFileName
          .computeIfAbsent(String.valueOf(file.getFileName()), unused -> new ArrayList<>())
          .add(file);
    }
  }

  /**
   * Looks through the folders and their subfolders, less hidden files and earlier studies' outputs.
   */
  public static StudyFiles under(List<Path> paths) throws IOException {
    return new StudyFiles(paths);
  }

  /** The documents, pictures and scripts that were passed over. */
  public List<Path> documents() {
    return given.keySet().stream()
        .filter(file -> !askedFor.contains(file) && NonTestFiles.isDocument(file))
        .toList();
  }

  /**
   * The files that may be tests: those that were named one by one, and those that look like one.
   */
  public List<Path> tests() {
    Predicate<Path> isTest = NonTestFiles.among(given.keySet()).negate();
    return given.keySet().stream()
        .filter(
            file ->
                (askedFor.contains(file) && !NonTestFiles.isPart(file, askedFor))
                    || isTest.test(file))
        .toList();
  }

  /** The files among these tests that the review page has joined to another of them. */
  public static Set<Path> joinedAmong(List<Path> tests) {
    return tests.stream()
        .flatMap(
            test ->
                ReviewFile.joinedTo(test).stream()
                    .filter(joined -> joined.isIntactBeside(test))
                    .map(joined -> joined.beside(test).file()))
        .collect(Collectors.toSet());
  }

  /** The signal files that an ECG's header names in its own folder; none for any other file. */
  public static List<Path> signalFiles(Path header) {
    return NonTestFiles.signalFiles(header);
  }

  /** A file's name in the study: its path from the folder that holds them all. */
  public String nameOf(Path file) {
    return (file.startsWith(root) ? root.relativize(file) : file)
        .toString()
        .replace(File.separatorChar, '/');
  }

  /** A file's path as the user wrote it, for messages and reports. */
  public Path asGiven(Path file) {
    return given.getOrDefault(file, file);
  }

  /**
   * The files that a name in a design table can mean: from its folder, from the study's, or
   * anywhere.
   */
  List<Path> named(String name, Path designFolder) {
    for (Path folder : List.of(designFolder, root)) {
      Optional<Path> file = resolve(folder, name).filter(given::containsKey);
      if (file.isPresent()) {
        return List.of(file.get());
      }
    }
    String ending = "/" + name.replace('\\', '/');
    return byFileName
        .getOrDefault(ending.substring(ending.lastIndexOf('/') + 1), List.of())
        .stream()
        .filter(file -> file.toString().replace(File.separatorChar, '/').endsWith(ending))
        .toList();
  }

  static Optional<Path> resolve(Path folder, String name) {
    try {
      return Optional.of(folder.resolve(name.replace('\\', '/')).normalize());
    } catch (InvalidPathException noPath) {
      return Optional.empty();
    }
  }

  /** The path by which a file is known. */
  public static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  private static Path commonFolder(List<Path> folders) {
    for (Path folder = folders.get(0); folder != null; folder = folder.getParent()) {
      Path candidate = folder;
      if (folders.stream().allMatch(other -> other.startsWith(candidate))) {
        return folder;
      }
    }
    return folders.get(0);
  }

  private final class Walk extends SimpleFileVisitor<Path> {
    private final Path start;

    Walk(Path start) {
      this.start = start;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      return folder.equals(start) || isVisible(folder)
          ? FileVisitResult.CONTINUE
          : FileVisitResult.SKIP_SUBTREE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      if (!attributes.isOther() && isVisible(file)) {
        given.put(absolute(file), file);
      }
      return FileVisitResult.CONTINUE;
    }

    /** A folder that cannot be opened may hold tests, so it gets a failed row. */
    @Override
    public FileVisitResult visitFileFailed(Path file, IOException problem) {
      if (!(problem instanceof FileSystemLoopException) && isVisible(file)) {
        given.put(absolute(file), file);
      }
      return FileVisitResult.CONTINUE;
    }

    private boolean isVisible(Path path) {
      return !NonTestFiles.isHousekeeping(path) && !StudyOutputs.contains(path);
    }
  }
}
