package org.limen.app;

import java.util.List;
import java.util.Locale;
import org.limen.app.analyze.AnalyzeCommand;
import org.limen.app.beats.BeatsCommand;
import org.limen.app.convert.ConvertCommand;
import org.limen.app.methods.MethodsCommand;
import org.limen.app.review.ReviewCommand;
import org.limen.app.simulate.SimulateCommand;
import org.limen.app.study.AgreeCommand;
import org.limen.app.study.BatchCommand;
import org.limen.app.study.CompareCommand;

/** The commands. Each is loaded only when it is needed, since loading is most of a short run. */
enum Subcommand {
  ANALYZE,
  REVIEW,
  BATCH,
  AGREE,
  COMPARE,
  CONVERT,
  BEATS,
  SIMULATE,
  METHODS,
  COMPLETION;

  /** The command that the arguments name, or all of them if they name none. */
  static List<Subcommand> neededFor(String[] args) {
    for (Subcommand subcommand : values()) {
      if (args.length > 0 && subcommand.name().toLowerCase(Locale.ROOT).equals(args[0])) {
        return List.of(subcommand);
      }
    }
    return List.of(values());
  }

  Object create() {
    return switch (this) {
      case ANALYZE -> new AnalyzeCommand();
      case REVIEW -> new ReviewCommand();
      case BATCH -> new BatchCommand();
      case AGREE -> new AgreeCommand();
      case COMPARE -> new CompareCommand();
      case CONVERT -> new ConvertCommand();
      case BEATS -> new BeatsCommand();
      case SIMULATE -> new SimulateCommand();
      case METHODS -> new MethodsCommand();
      case COMPLETION -> new CompletionCommand();
    };
  }
}
