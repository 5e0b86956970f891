package org.limen.simulate;

/** The load over time, in watts that suit one person. */
final class SimulatedLoad {
  /** The peak is a 30 s mean, so VO2 must pass it this long before the end. */
  private static final double HALF_PEAK_WINDOW = 15;

  private final LoadProgramme programme;
  private final double peakWatts;
  private final double pedallingVo2;

  SimulatedLoad(Protocol protocol, double duration, Fitness fitness, PersonTraits traits) {
    pedallingVo2 = 0.06 * fitness.peakVo2();
    peakWatts = (fitness.peakVo2() - traits.restVo2() - pedallingVo2) / traits.gain();
    double warmupWatts = 5 * Math.floor(0.12 * peakWatts / 5);
    programme =
        LoadProgramme.of(
            protocol, duration, warmupWatts / peakWatts, traits.vo2Lag() + HALF_PEAK_WINDOW);
  }

  LoadProgramme programme() {
    return programme;
  }

  double end() {
    return programme.parts().get(programme.parts().size() - 1).span().end();
  }

  double watts(double time) {
    return peakWatts * programme.at(time).at(time);
  }

  /** The cost of moving the legs, whatever the load. */
  double pedallingVo2(double time) {
    return programme.at(time).pedals() ? pedallingVo2 : 0;
  }

  /** Whether the person has stopped hard work, and the acid of it is slowly cleared. */
  boolean isRecovering(double time) {
    return programme.at(time).kind() == LoadProgramme.Kind.RECOVERY
        || programme.at(time).kind() == LoadProgramme.Kind.BREAK;
  }
}
