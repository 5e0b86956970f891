package org.limen.app;

import java.io.PrintWriter;
import org.limen.app.options.ExitCode;
import org.limen.app.options.OptionAdvice;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Turns wrong usage and failures into a short message and an exit code. */
final class FailureHandler
    implements CommandLine.IParameterExceptionHandler, CommandLine.IExecutionExceptionHandler {
  @Override
  public int handleParseException(ParameterException wrong, String[] args) {
    PrintWriter err = wrong.getCommandLine().getErr();
    err.println("limen: " + wrong.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(wrong, err);
    err.println("See '" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return ExitCode.USAGE;
  }

  @Override
  public int handleExecutionException(
      Exception problem, CommandLine command, CommandLine.ParseResult parsed) {
    command.getErr().println("limen: " + OptionAdvice.describe(problem));
    return ExitCode.FILE;
  }
}
