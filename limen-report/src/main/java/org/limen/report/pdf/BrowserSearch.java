package org.limen.report.pdf;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Looks for Chrome, Edge or Chromium on a computer.
 *
 * @param system the name of the operating system, as Java gives it
 * @param environment the environment variables
 * @param home the user's home folder
 * @param root where the system's own folders start
 */
record BrowserSearch(String system, Map<String, String> environment, Path home, Path root) {
  private static final String VARIABLE = "LIMEN_BROWSER";
  private static final int MAX_WRAPPER_BYTES = 20_000;

  private static final List<String> COMMANDS =
      List.of(
          "google-chrome",
          "google-chrome-stable",
          "chromium",
          "chromium-browser",
          "microsoft-edge",
          "microsoft-edge-stable",
          "chrome",
          "msedge");
  private static final List<String> FLATPAKS =
      List.of("com.google.Chrome", "org.chromium.Chromium", "com.microsoft.Edge");

  /**
   * A browser that was found.
   *
   * @param program what starts it
   * @param ownFolder for a snap or a flatpak, which cannot see the system's temporary files, a
   *     folder that it can see
   */
  record Found(Path program, Optional<Path> ownFolder) {}

  /** The property {@code limen.browser} goes before the variable, for programs that embed Limen. */
  static BrowserSearch onThisComputer() {
    Map<String, String> environment = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    environment.putAll(System.getenv());
    Optional.ofNullable(System.getProperty("limen.browser"))
        .ifPresent(named -> environment.put(VARIABLE, named));
    return new BrowserSearch(
        System.getProperty("os.name"),
        environment,
        Path.of(System.getProperty("user.home")),
        Path.of("/"));
  }

  /** The browser that the user named, or else the first one that is installed. */
  Found find() throws PdfException {
    String named = variable(VARIABLE).replace("\"", "").strip();
    if (named.isEmpty()) {
      return first(Stream.concat(onPath(COMMANDS), usualPlaces()))
          .orElseThrow(
              () ->
                  new PdfException(
                      "A PDF needs Chrome, Edge or Chromium, and none was found. Install one, or name it in the environment variable "
                          + VARIABLE
                          + "."));
    }
    return first(
            Stream.concat(
                path(named).filter(file -> file.getParent() != null), onPath(List.of(named))))
        .orElseThrow(
            () ->
                new PdfException(
                    VARIABLE
                        + " names "
                        + named
                        + ", which is not a program. Give the path of Chrome, Edge or Chromium."));
  }

  /** A confined browser starts more slowly, so it is the last choice. */
  private Optional<Found> first(Stream<Path> candidates) {
    return candidates
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .map(file -> new Found(file.toAbsolutePath(), ownFolder(file)))
        .min(Comparator.comparing(found -> found.ownFolder().isPresent()));
  }

  private Stream<Path> onPath(List<String> commands) {
    String ending = isWindows() ? ".exe" : "";
    List<String> folders = List.of(variable("PATH").split(File.pathSeparator, -1));
    // A relative entry would run a program from the folder of the recordings.
    return commands.stream()
        .flatMap(
            command ->
                folders.stream()
                    .filter(folder -> !folder.isEmpty())
                    .flatMap(folder -> path(folder, command + ending)))
        .filter(Path::isAbsolute);
  }

  private Stream<Path> usualPlaces() {
    if (isWindows()) {
      return Stream.of(
              "Google/Chrome/Application/chrome.exe",
              "Microsoft/Edge/Application/msedge.exe",
              "Chromium/Application/chrome.exe")
          .flatMap(
              program ->
                  Stream.of("ProgramFiles", "ProgramFiles(x86)", "LocalAppData")
                      .map(this::variable)
                      .filter(folder -> !folder.isEmpty())
                      .flatMap(folder -> path(folder, program)));
    }
    if (system.startsWith("Mac")) {
      return Stream.of("Google Chrome", "Microsoft Edge", "Chromium")
          .flatMap(
              name ->
                  Stream.of(root, home)
                      .map(
                          top ->
                              top.resolve("Applications/" + name + ".app/Contents/MacOS/" + name)));
    }
    Stream<Path> packaged =
        Stream.of("usr/bin", "opt/google/chrome", "opt/microsoft/msedge", "snap/bin")
            .flatMap(folder -> COMMANDS.stream().map(root.resolve(folder)::resolve));
    Stream<Path> flatpaks =
        Stream.of(root.resolve("var/lib"), home.resolve(".local/share"))
            .flatMap(top -> FLATPAKS.stream().map(top.resolve("flatpak/exports/bin")::resolve));
    return Stream.concat(packaged, flatpaks);
  }

  private Optional<Path> ownFolder(Path program) {
    String name = String.valueOf(program.getFileName());
    if (FLATPAKS.contains(name)) {
      return Optional.of(home.resolve(".var/app/" + name + "/cache"));
    }
    boolean isSnap =
        program.startsWith(root.resolve("snap"))
            || program.startsWith(root.resolve("var/lib/snapd"))
            || startsSnap(program);
    return isSnap ? Optional.of(home.resolve("snap/chromium/common")) : Optional.empty();
  }

  /** Ubuntu's chromium-browser is a short script that starts the snap. */
  private static boolean startsSnap(Path program) {
    try {
      return Files.size(program) < MAX_WRAPPER_BYTES
          && Files.readString(program, StandardCharsets.ISO_8859_1).contains("/snap/bin/chromium");
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static Stream<Path> path(String first, String... more) {
    try {
      return Stream.of(Path.of(first, more));
    } catch (InvalidPathException noPath) {
      return Stream.empty();
    }
  }

  private String variable(String name) {
    return environment.getOrDefault(name, "");
  }

  private boolean isWindows() {
    return system.startsWith("Windows");
  }
}
