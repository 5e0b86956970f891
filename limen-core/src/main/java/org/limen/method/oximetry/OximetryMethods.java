package org.limen.method.oximetry;

import java.util.List;
import org.limen.method.Method;

/** The list of methods that work from a pulse oximeter. */
public final class OximetryMethods {
  private OximetryMethods() {}

  /** The methods, in the order in which results list them. */
  public static List<Method> all() {
    return List.of(new Spo2Slope());
  }
}
