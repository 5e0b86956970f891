package org.limen.app.methods;

import java.util.concurrent.Callable;
import org.limen.analysis.Methods;
import org.limen.app.options.ExitCode;
import org.limen.app.terminal.TerminalText;
import org.limen.recording.Channel;
import org.limen.recording.ThresholdKind;
import org.limen.result.MethodInfo;
import org.limen.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Lists the methods. */
@Command(
    name = "methods",
    description = "List each method, the signals it needs, and its source.",
    footerHeading = "%nExamples:%n",
    footer = "  limen methods")
public final class MethodsCommand implements Callable<Integer> {
  private static final int ID_WIDTH = 13;

  @Spec private CommandSpec command;

  @Override
  public Integer call() {
    TerminalText screen = new TerminalText(TerminalText.Colour.current());
    String indent = " ".repeat(ID_WIDTH);
    for (MethodInfo method : Methods.all()) {
      String gives = Text.list(method.gives().stream().map(ThresholdKind::name).toList());
      String needs = Text.list(method.needs().stream().map(Channel::label).toList());
      String standing =
          method.standing() == MethodInfo.Standing.EXPERIMENTAL ? " (experimental)" : "";
      screen.strong(TerminalText.pad(method.id(), ID_WIDTH) + gives + " from " + needs + standing);
      screen.wrapped(indent, method.rule());
      screen.wrapped(indent, "Source: " + method.source());
    }
    command.commandLine().getOut().print(screen);
    return ExitCode.OK;
  }
}
