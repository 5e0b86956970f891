package org.limen.app.review;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.BindException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.limen.app.options.CompanionOption;
import org.limen.app.options.ExitCode;
import org.limen.app.options.ProfileOption;
import org.limen.app.options.UsageException;
import org.limen.app.review.folder.ReviewFolder;
import org.limen.io.profile.ProfileChoice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Serves the review page until the user stops it. */
@Command(
    name = "review",
    description = "See, move and confirm thresholds in the browser, on this computer only.",
    footerHeading = "%nExamples:%n",
    footer = {"  limen review", "  limen review ramp.xlsx", "  limen review study/ --blind"})
public final class ReviewCommand implements Callable<Integer> {
  /** A browser remembers the reader's name by port, so the same one is tried first. */
  private static final int USUAL_PORT = 8473;

  private static final int MAX_PORT = 65535;

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "PATH",
      description = "A recording, or a folder of them. Default: the folder Limen in your home.")
  private @Nullable Path path;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port; 0 picks a free one. Default: 8473 if it is free.")
  private @Nullable Integer port;

  @Option(names = "--no-browser", description = "Only print the address.")
  private boolean noBrowser;

  @Option(names = "--blind", description = "Start with Limen's answer and other readers' hidden.")
  private boolean blind;

  @Option(
      names = "--with",
      paramLabel = "FILE[@OFFSET]",
      description = "Another recording of the test in PATH, joined as by analyze.")
  private List<String> companions = new ArrayList<>();

  @Mixin private ProfileOption profileOption;

  @Override
  public Integer call() throws IOException {
    if (port != null && (port < 0 || port > MAX_PORT)) {
      throw new UsageException("A port is a number from 0 to " + MAX_PORT + ".");
    }
    ProfileChoice profiles = profileOption.toChoice();
    ReviewFolder folder = folder();
    folder.use(profiles);
    try (ReviewServer server = start(folder)) {
      String address =
          server.address()
              + (blind ? "&blind" : "")
              + (path != null && Files.isRegularFile(path) ? "&open" : "");
      PrintWriter out = spec.commandLine().getOut();
      PrintWriter err = spec.commandLine().getErr();
      out.println(address);
      out.flush();
      err.println("Reviewing " + folder.root() + " at the address above. Stop with Ctrl+C.");
      ProfileOption.origin(profiles.in(folder.root())).ifPresent(err::println);
      if (folder.isReadOnly()) {
        err.println(
            "This folder is read-only, so nothing can be confirmed. Copy the tests to another.");
      }
      if (!noBrowser && !openBrowser(address)) {
        err.println("No browser could be started. Copy the address into yours.");
      }
      err.flush();
      server.join();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return ExitCode.OK;
  }

  private ReviewFolder folder() throws IOException {
    if (companions.isEmpty()) {
      // Dropped files need a place that is the same wherever Limen is started from.
      Path own = Path.of(System.getProperty("user.home"), "Limen");
      return ReviewFolder.of(path == null ? Files.createDirectories(own) : path);
    }
    if (path == null || Files.isDirectory(path)) {
      throw new UsageException("--with needs one recording as PATH.");
    }
    ReviewFolder folder =
        ReviewFolder.of(path, companions.stream().map(CompanionOption::parse).toList());
    // A mistyped companion is reported here, before the page opens.
    ReviewFolder.testsIn(folder.open(path.toRealPath().getFileName().toString()));
    return folder;
  }

  private ReviewServer start(ReviewFolder folder) throws BindException {
    if (port != null) {
      return ReviewServer.start(folder, port);
    }
    try {
      return ReviewServer.start(folder, USUAL_PORT);
    } catch (BindException taken) {
      return ReviewServer.start(folder, 0);
    }
  }

  /** Asks the system directly, since Java's own way needs a desktop toolkit that many lack. */
  private static boolean openBrowser(String address) {
    String system = System.getProperty("os.name");
    List<String> command =
        system.startsWith("Windows")
            ? List.of("rundll32", "url.dll,FileProtocolHandler", address)
            : List.of(system.startsWith("Mac") ? "open" : "xdg-open", address);
    try {
      new ProcessBuilder(command)
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start();
      return true;
    } catch (IOException missing) {
      return false;
    }
  }
}
