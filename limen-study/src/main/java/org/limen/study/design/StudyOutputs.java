package org.limen.study.design;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The names of what a batch writes into its folder. None of it is ever taken for a test. */
public final class StudyOutputs {
  public static final String CSV = "results.csv";
  public static final String XLSX = "results.xlsx";
  public static final String PAGE = "index.html";
  public static final String ASSETS = "assets";
  public static final String REPORTS = "reports";
  public static final String STATE = ".limen-study";

  /** What the user sees of it. */
  public static final List<String> VISIBLE = List.of(ASSETS, PAGE, REPORTS, CSV, XLSX);

  private StudyOutputs() {}

  /** Whether a batch wrote this file or folder. */
  static boolean contains(Path path) {
    return VISIBLE.contains(String.valueOf(path.getFileName()))
        && Files.isDirectory(path.resolveSibling(STATE));
  }
}
