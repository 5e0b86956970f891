package org.limen.training;

/** Into how many zones training is parted. */
public enum ZoneCount {
  THREE,
  FIVE
}
