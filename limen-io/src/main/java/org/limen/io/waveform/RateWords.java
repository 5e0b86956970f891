package org.limen.io.waveform;

/** The words with which files state their sampling rate, in lower case and without accents. */
final class RateWords {
  /** "Sampling" in Limen's languages. */
  private static final String SAMPLING =
      "(?:sampl(?:e|ing)s?|abtast|echantillonnage|campionamento|muestreo|amostragem|bemonsterings?"
          + "|provetagnings|provetakings|provtagnings|acquisition|acquisizione|adquisicion|aquisicao"
          + "|aufzeichnungs|mess|meet|male|mat|data|recording)";

  private static final String RATE =
      "(?:rate|freq(?:uency|uence|uenza|uencia|uentie|uenz)?|frecuencia|frekvens|taux|tasa|taxa|velocita|snelheid|hastighe[td])";

  private static final String INTERVAL = "(?:interval[leo]{0,2}|period[eo]?|pas)";
  private static final String OF = "\\W{0,3}(?:d[ei]?|of)\\W{1,3}";

  /** Words after which, or before which, a rate stands. */
  static final String NAME_OF_RATE =
      "(?:"
          + SAMPLING
          + "\\W{0,2}"
          + RATE
          + "|"
          + RATE
          + OF
          + SAMPLING
          + "|(?:down|re|up)?sampled|digiti[sz]ed|abgetastet|abtastung|echantillonnee?|campionato|muestread[oa]|amostrad[oa]"
          + "|bemonsterd|sampling|echantillonnage|campionamento|muestreo|amostragem|samples per second|\\b(?:fs|sfreq|srate|sr))";

  /** Words after which the time from one sample to the next stands. */
  static final String NAME_OF_INTERVAL =
      "(?:"
          + SAMPLING
          + "\\W{0,2}(?:"
          + INTERVAL
          + "|time|zeit)|"
          + INTERVAL
          + OF
          + SAMPLING
          + "|^\\W*interval|\\bdt|delta ?[tx]|time ?step)";

  private static final String SAMPLE =
      "(?:samples?|abtastwerte?|abtastungen|messwerte?|werte?|echantillons?|campion[ei]|muestras?|amostras?|monsters?|prover|points?|pts)";
  private static final String PER = " ?(?:/|per|pro|par|por|al|pr\\.?) ?";

  /** A unit that only a sampling rate has. */
  static final String SAMPLES_A_SECOND =
      "k?(?:sps|(?:" + SAMPLE + "|sa|s)" + PER + "s(?:e[ckg]\\p{L}*)?)";

  static final String PER_SAMPLE = PER + SAMPLE;
  static final String HERTZ = "(?:k|kilo)?(?:hz|hertz|herz|hercios)";

  /** Words that go with other frequencies: those of filters, of the mains, and of the heart. */
  static final String OTHER_FREQUENCY =
      "filt|pass|pasa|paso|notch|band|cut|grenz|coupure|corte|taglio|mains|netz|secteur|line|\\b[lh]pf?\\b|clock|heart|herzf|puls";

  private RateWords() {}
}
