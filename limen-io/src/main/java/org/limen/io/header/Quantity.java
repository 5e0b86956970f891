package org.limen.io.header;

import java.util.Locale;
import java.util.Optional;
import org.limen.recording.Channel;

/** What a column or a labelled cell can hold: a channel, or something that helps to read one. */
public enum Quantity {
  TIME("time"),
  /** A wall clock or a part-time clock, which serves where there is no other. */
  CLOCK("time"),
  PHASE("phase"),
  EVENT("events"),
  /** Whether a heartbeat can be trusted. */
  QUALITY("beat quality"),
  /** Whether an optical sensor doubts a beat because the wearer moved. */
  BLOCKER("movement flag"),
  /** Whether an optical sensor lay on the skin. */
  CONTACT("skin contact"),
  /** Whose test a row belongs to. */
  ID("ID"),
  /** Which of a person's tests a row belongs to. */
  VISIT("visit"),
  /** A numbered part of one test. */
  LAP("lap"),
  /** A column of the test that stands beside this one. */
  OTHER_TEST("another test"),
  VO2(Channel.VO2),
  VCO2(Channel.VCO2),
  VE(Channel.VE),
  HR(Channel.HR),
  BF(Channel.BF),
  VT(Channel.TIDAL_VOLUME),
  PETO2(Channel.PETO2),
  PETCO2(Channel.PETCO2),
  POWER(Channel.POWER),
  SPEED(Channel.SPEED),
  GRADE(Channel.GRADE),
  SPO2(Channel.SPO2),
  PULSE(Channel.PULSE),
  RR(Channel.RR),
  QRS(Channel.QRS),
  LACTATE(Channel.LACTATE),
  HCO3(Channel.HCO3),
  SBP(Channel.SBP),
  DBP(Channel.DBP),
  /** Both blood pressures in one cell, as in "120/80". */
  PRESSURES("blood pressure"),
  /** The time for a distance, which is read as a speed. */
  PACE("pace"),
  VO2_PER_KG("VO2 per kg"),
  VCO2_PER_KG("VCO2 per kg"),
  FETO2("end-tidal O2"),
  FETCO2("end-tidal CO2"),
  RER("RER"),
  VE_PER_VO2("VE/VO2"),
  MASS("body mass"),
  BAROMETER("barometric pressure"),
  BTPS_FACTOR("STPD to BTPS factor");

  private final Optional<Channel> channel;
  private final String label;

  Quantity(Channel channel) {
    this.channel = Optional.of(channel);
    this.label = channel.label();
  }

  Quantity(String label) {
    this.channel = Optional.empty();
    this.label = label;
  }

  /** The quantity that a user may name: time, phase, id, rer, or a channel's key or short name. */
  public static Optional<Quantity> named(String name) {
    Optional<Channel> channel = Channel.named(name);
    for (Quantity quantity : values()) {
      boolean nameable = quantity == TIME || quantity == PHASE || quantity == ID || quantity == RER;
      if ((channel.isPresent() && channel.equals(quantity.channel))
          || (nameable && quantity.name().equalsIgnoreCase(name))) {
        return Optional.of(quantity);
      }
    }
    return name.equalsIgnoreCase("time_s") ? Optional.of(TIME) : Optional.empty();
  }

  /** The channel, if this is one. */
  public Optional<Channel> channel() {
    return channel;
  }

  /** The name for a reader. */
  public String label() {
    return label;
  }

  /** The name inside a sentence: "heart rate", but "VO2". */
  public String noun() {
    boolean word = Character.isLowerCase(label.charAt(1)) && Character.isLowerCase(label.charAt(2));
    return word ? Character.toLowerCase(label.charAt(0)) + label.substring(1) : label;
  }

  /** The quantity under which a user knows this one: VO2 for VO2 per kg. */
  public Quantity principal() {
    if (this == VO2_PER_KG || this == VCO2_PER_KG) {
      return this == VO2_PER_KG ? VO2 : VCO2;
    }
    if (this == FETO2 || this == FETCO2) {
      return this == FETO2 ? PETO2 : PETCO2;
    }
    return this == CLOCK ? TIME : this == PACE ? SPEED : this;
  }

  /** The name under which a {@code ColumnChoice} knows it. */
  public String choiceName() {
    return principal().name().toLowerCase(Locale.ROOT);
  }

  /** Whether this is a clock of either kind. */
  public boolean isTime() {
    return this == TIME || this == CLOCK;
  }

  /** Whether the cells are words or codes. */
  public boolean isWords() {
    return switch (this) {
      case PHASE, EVENT, QUALITY, BLOCKER, CONTACT, ID, VISIT, LAP, OTHER_TEST -> true;
      default -> false;
    };
  }

  /** Whether this is a number that is measured in each row. */
  public boolean isMeasured() {
    return !isTime() && !isWords() && !isFact();
  }

  /** Whether this holds for the whole test, and stands beside the table under a label. */
  public boolean isFact() {
    return this == MASS || this == BAROMETER || this == BTPS_FACTOR;
  }

  /** Whether the ergometer sets it, so that 0 is a value and not a gap. */
  public boolean isLoad() {
    return this == PACE || (channel.isPresent() && channel.get().isLoad());
  }
}
