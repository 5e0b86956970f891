package org.limen.app;

import java.io.PrintWriter;
import org.limen.app.options.Exit;
import org.limen.app.options.Problems;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Turns wrong usage and failures into a short message and an exit code. */
final class Failures
    implements CommandLine.IParameterExceptionHandler, CommandLine.IExecutionExceptionHandler {
  @Override
  public int handleParseException(ParameterException wrong, String[] args) {
    PrintWriter err = wrong.getCommandLine().getErr();
    err.println("limen: " + wrong.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(wrong, err);
    err.println("See '" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return Exit.USAGE;
  }

  @Override
  public int handleExecutionException(
      Exception problem, CommandLine command, CommandLine.ParseResult parsed) {
    command.getErr().println("limen: " + Problems.describe(problem));
    return Exit.FILE;
  }
}
