package org.limen.app;

import java.util.concurrent.Callable;
import org.limen.app.options.ExitCode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints the script that completes commands and options in a shell. */
@Command(
    name = "completion",
    description = "Print the completion script for bash and zsh.",
    footerHeading = "%nExamples:%n",
    footer = "  source <(limen completion)")
final class CompletionCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Override
  public Integer call() {
    // With no arguments every command is loaded.
    command.commandLine().getOut().print(picocli.AutoComplete.bash("limen", Main.commandLine()));
    return ExitCode.OK;
  }
}
