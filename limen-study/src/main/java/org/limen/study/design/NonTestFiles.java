package org.limen.study.design;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.limen.io.Recordings;
import org.limen.io.bytes.FileNames;
import org.limen.io.input.ReadOptions;
import org.limen.io.input.UnreadableFileException;
import org.limen.io.profile.ProfileFile;
import org.limen.io.review.ReviewFile;

/** The things that lie among a study's tests without being any. */
final class NonTestFiles {
  private static final Set<String> DOCUMENTS =
      Set.of(
          "pdf", "doc", "docx", "odt", "rtf", "ppt", "pptx", "md", "css", "js", "png", "jpg",
          "jpeg", "gif", "svg", "tif", "tiff", "bmp", "mp4", "mov", "r", "rmd", "rdata", "rds",
          "rproj", "py", "ipynb", "m", "sh", "sav", "sps", "zip", "gz", "7z", "lnk");
  private static final Set<String> TABLES =
      Set.of("csv", "tsv", "txt", "xlsx", "xls", "ods", "fit", "tcx", "xml", "edf", "bdf", "hea");

  /** These may be tests, but are more often reports, settings or results. */
  private static final Set<String> EITHER = Set.of("html", "htm", "json");

  private static final Set<String> NOTICES =
      Set.of("readme", "license", "licence", "records", "annotators", "sha256sums");
  private static final Set<String> NOTICE_ENDINGS = Set.of("", "txt");

  private static final Set<String> SYSTEM = Set.of("thumbs.db", "desktop.ini", "__macosx");

  private NonTestFiles() {}

  /**
   * Hidden files, Office's locks, reviews and profiles: nobody needs to be told that they were
   * passed over.
   */
  static boolean isHousekeeping(Path path) {
    String name = name(path);
    return name.startsWith(".")
        || name.startsWith("~$")
        || SYSTEM.contains(name)
        || isLimensOwn(path);
  }

  private static boolean isLimensOwn(Path path) {
    return ReviewFile.isReviewFile(path)
        || (extension(path).equals("json") && ProfileFile.isProfile(path));
  }

  static boolean isDocument(Path file) {
    return DOCUMENTS.contains(extension(file))
        || (NOTICES.contains(stem(name(file))) && NOTICE_ENDINGS.contains(extension(file)))
        || (EITHER.contains(extension(file)) && !holdsATest(file));
  }

  private static boolean holdsATest(Path file) {
    try {
      return !Recordings.readAll(file, ReadOptions.withDefaults()).isEmpty();
    } catch (UnreadableFileException noTest) {
      return false;
    }
  }

  /** Tells documents, and the signal and annotation files of WFDB records. */
  static Predicate<Path> among(Set<Path> files) {
    Set<Path> signals = new HashSet<>();
    files.forEach(file -> signals.addAll(signalFiles(file)));
    return file -> isDocument(file) || signals.contains(file) || isPart(file, files);
  }

  /**
   * Whether a file belongs to something else: a review, a profile, or a WFDB record whose header is
   * here too.
   */
  static boolean isPart(Path file, Set<Path> files) {
    return isLimensOwn(file)
        || (!TABLES.contains(extension(file))
            && StudyFiles.resolve(
                    file.resolveSibling(""), stem(String.valueOf(file.getFileName())) + ".hea")
                .map(FileNames::inAnyCase)
                .filter(files::contains)
                .isPresent());
  }

  /** The signal files that a WFDB header names in its own folder; none for any other file. */
  static List<Path> signalFiles(Path header) {
    if (!extension(header).equals("hea")) {
      return List.of();
    }
    Path folder = header.toAbsolutePath().normalize().resolveSibling("");
    try (InputStream stream = Files.newInputStream(header)) {
      return new String(stream.readNBytes(1 << 16), StandardCharsets.ISO_8859_1)
          .lines()
          .map(String::strip)
          .filter(line -> !line.isEmpty() && !line.startsWith("#"))
          .skip(1)
          .flatMap(line -> StudyFiles.resolve(folder, line.split("\\s", 2)[0]).stream())
          .filter(file -> folder.equals(file.getParent()))
          .map(FileNames::inAnyCase)
          .distinct()
          .toList();
    } catch (IOException reportedWhenItIsRead) {
      return List.of();
    }
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
  }

  private static String stem(String name) {
    return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  private static String extension(Path file) {
    String name = name(file);
    return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
  }
}
