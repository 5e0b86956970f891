package org.limen.app;

import java.io.PrintWriter;
import org.limen.app.options.ExitCode;
import org.limen.app.options.OptionAdvice;
import org.limen.app.options.UsageException;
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
    if (problem instanceof UsageException) {
      return handleParseException(
          new ParameterException(command, problem.getMessage()), new String[0]);
    }
    command.getErr().println("limen: " + OptionAdvice.describe(problem));
    return ExitCode.FILE;
  }
}
