package org.limen.io.waveform;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The names that ECG leads go by. */
final class LeadNames {
  private static final List<String> STANDARD =
      List.of("i", "ii", "iii", "avr", "avl", "avf", "v", "v1", "v2", "v3", "v4", "v5", "v6");

  private static final List<String> OTHERS =
      List.of("mcl1", "mcl", "cm2", "cm4", "cm5", "cc5", "cs5", "ml2", "ml5", "d1", "d2", "d3");

  private static final List<String> PREFIXES = List.of("ecg", "ekg", "lead", "ml");

  private static final Pattern NO_LETTER = Pattern.compile("(?s)[(\\[].*|[^\\p{L}\\p{Nd}]");

  private LeadNames() {}

  /** Whether this is the name of a lead, or says that it is an ECG. */
  static boolean isLead(String label) {
    String letters = letters(label);
    String core = core(label);
    if (letters.endsWith("hr") || letters.endsWith("rate") || letters.startsWith("rr")) {
      // A rate that a monitor derived from its ECG.
      return false;
    }
    return letters.startsWith("ecg")
        || letters.startsWith("ekg")
        || letters.endsWith("ecg")
        || STANDARD.contains(core)
        || OTHERS.contains(letters);
  }

  /** Whether this is the name of a waveform that has beats or bursts too, and is no ECG. */
  static boolean isOtherSignal(String label) {
    return letters(label)
        .matches("(ppg|pleth|puls|bvp|resp|rsp|emg|eeg|eog|eda|gsr|acc|abp|bp|press|flow).*");
  }

  /**
   * Whether this names what a strap or an oximeter derives. Such a device states a sampling rate
   * too.
   */
  static boolean isDerived(String label) {
    String letters = letters(label);
    return letters.startsWith("rr")
        || letters.startsWith("ibi")
        || letters.startsWith("ppi")
        || letters.contains("o2");
  }

  /** Whether two names mean one lead, as "ii", "MLII" and "ECG Lead II (mV)" do. */
  static boolean same(String label, String other) {
    return !core(label).isEmpty() && core(label).equals(core(other));
  }

  /** The name without a unit in brackets, without what is no letter or digit, in lower case. */
  static String letters(String label) {
    return NO_LETTER.matcher(label).replaceAll("").toLowerCase(Locale.ROOT);
  }

  private static String core(String label) {
    String core = letters(label);
    for (String prefix : PREFIXES) {
      core = core.startsWith(prefix) ? core.substring(prefix.length()) : core;
    }
    boolean unit = core.endsWith("mv") || core.endsWith("uv") || core.endsWith("µv");
    return unit ? core.substring(0, core.length() - 2) : core;
  }
}
