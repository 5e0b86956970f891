package org.limen.result;

/**
 * One figure beside the thresholds, such as the VE/VCO2 slope.
 *
 * @param key its name in CSV and JSON
 * @param label its name for a reader
 * @param value its value
 * @param unit its unit; empty for a pure number
 * @param decimals how many decimals are worth showing
 */
public record Index(String key, String label, double value, String unit, int decimals) {}
