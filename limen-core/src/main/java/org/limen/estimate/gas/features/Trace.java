package org.limen.estimate.gas.features;

/** A course that the estimate reads. Each is turned so that it rises past a threshold. */
public enum Trace {
  RER("RER"),
  EXCESS_CO2("excess CO2"),
  VE_VO2("VE/VO2"),
  VE_VCO2("VE/VCO2"),
  PETO2("PETO2"),
  PETCO2("PETCO2"),
  VE("VE"),
  VCO2("VCO2"),
  VO2("VO2");

  private final String label;

  Trace(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** Whether it holds level or falls before it rises, unlike a flow, which rises throughout. */
  boolean turns() {
    return this != VE && this != VCO2 && this != VO2;
  }
}
