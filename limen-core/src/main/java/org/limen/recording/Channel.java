package org.limen.recording;

import java.util.Optional;
import java.util.stream.Stream;

/** A recorded quantity. Each has one unit, fixed on reading. */
public enum Channel {
  /** Oxygen uptake, STPD. */
  VO2("vo2", "ml_min", "VO2", "ml/min"),
  /** Carbon dioxide output, STPD. */
  VCO2("vco2", "ml_min", "VCO2", "ml/min"),
  /** Minute ventilation, BTPS. */
  VE("ve", "l_min", "VE", "l/min"),
  HR("hr", "bpm", "Heart rate", "bpm"),
  /** Breathing frequency. */
  BF("bf", "per_min", "Breathing rate", "1/min"),
  TIDAL_VOLUME("vt", "l", "Tidal volume", "l"),
  PETO2("peto2", "mmhg", "PETO2", "mmHg"),
  PETCO2("petco2", "mmhg", "PETCO2", "mmHg"),
  POWER("power", "w", "Power", "W"),
  SPEED("speed", "km_h", "Speed", "km/h"),
  GRADE("grade", "pct", "Grade", "%"),
  SPO2("spo2", "pct", "SpO2", "%"),
  /** The pulse rate that an oximeter gives. */
  PULSE("pulse", "bpm", "Pulse", "bpm"),
  /** The interval that ends at this row's heartbeat. */
  RR("rr", "ms", "RR interval", "ms"),
  QRS("qrs", "ms", "QRS duration", "ms"),
  LACTATE("lactate", "mmol_l", "Lactate", "mmol/l"),
  HCO3("hco3", "mmol_l", "Bicarbonate", "mmol/l"),
  SBP("sbp", "mmhg", "Systolic pressure", "mmHg"),
  DBP("dbp", "mmhg", "Diastolic pressure", "mmHg");

  private final String shortName;
  private final String key;
  private final String label;
  private final String unit;

  Channel(String shortName, String unitKey, String label, String unit) {
    this.shortName = shortName;
    this.key = shortName + "_" + unitKey;
    this.label = label;
    this.unit = unit;
  }

  /** The name without its unit, such as {@code vo2}. */
  public String shortName() {
    return shortName;
  }

  /** The name in CSV and JSON, such as {@code vo2_ml_min}. */
  public String key() {
    return key;
  }

  /** The name for a reader, such as "Heart rate". */
  public String label() {
    return label;
  }

  /** The unit for a reader, such as "ml/min". */
  public String unit() {
    return unit;
  }

  /** Whether the ergometer sets this quantity, so that it is not a response of the person. */
  public boolean isLoad() {
    return this == POWER || this == SPEED || this == GRADE;
  }

  /** Whether a metabolic cart measures this quantity from the breath. */
  public boolean isRespiratory() {
    return switch (this) {
      case VO2, VCO2, VE, BF, TIDAL_VOLUME, PETO2, PETCO2 -> true;
      default -> false;
    };
  }

  /** The channel with this {@link #key} or {@link #shortName}, in any letter case. */
  public static Optional<Channel> named(String name) {
    return Stream.of(values())
        .filter(each -> each.key.equalsIgnoreCase(name) || each.shortName.equalsIgnoreCase(name))
        .findFirst();
  }
}
