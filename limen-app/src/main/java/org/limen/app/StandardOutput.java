package org.limen.app;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import org.limen.app.options.ExitCode;

/** Standard output, which remembers why a write failed: a {@code PrintWriter} hides that. */
final class StandardOutput extends FilterOutputStream {
  private Optional<IOException> failure = Optional.empty();

  StandardOutput() {
    super(new FileOutputStream(FileDescriptor.out));
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    try {
      out.write(bytes, from, length);
    } catch (IOException problem) {
      failure = Optional.of(problem);
      throw problem;
    }
  }

  /** The exit code of a run that ended with this one, after telling of any lost output. */
  int exitCode(int ofCommand, PrintWriter err) {
    if (failure.isEmpty()) {
      return ofCommand;
    }
    String cause = String.valueOf(failure.get().getMessage());
    // A reader such as head closes the pipe on purpose, and needs no message.
    if (!cause.equals("Broken pipe")) {
      err.println("limen: Standard output cannot be written. " + cause + ".");
      err.flush();
    }
    return Math.max(ofCommand, ExitCode.FILE);
  }
}
