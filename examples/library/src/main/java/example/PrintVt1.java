package example;

import java.io.IOException;
import java.nio.file.Path;
import org.limen.analysis.Analysis;
import org.limen.analysis.Analyzer;
import org.limen.io.Recordings;
import org.limen.recording.Channel;
import org.limen.recording.Recording;
import org.limen.result.Threshold;

/** Reads a file and prints its VT1. */
public final class PrintVt1 {
  private PrintVt1() {}

  public static void main(String[] args) throws IOException {
    Recording recording = Recordings.read(Path.of(args[0]));
    Analysis analysis = Analyzer.withDefaults().analyze(recording);
    if (analysis.vt1() instanceof Threshold.Found vt1) {
      System.out.println("VT1 at " + Math.round(vt1.value(Channel.VO2)) + " ml/min");
    } else if (analysis.vt1() instanceof Threshold.Absent absent) {
      System.out.println("No VT1: " + absent.reason());
    }
  }
}
