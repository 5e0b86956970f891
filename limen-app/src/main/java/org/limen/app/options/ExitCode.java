package org.limen.app.options;

/** The exit codes. */
public final class ExitCode {
  /** Every file was handled, whether or not a threshold was found. */
  public static final int OK = 0;

  /** A file could not be read or written, or there were too few readings to write a profile. */
  public static final int FILE = 1;

  /** Wrong usage. */
  public static final int USAGE = 2;

  private ExitCode() {}
}
