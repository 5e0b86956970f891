package org.limen.method.blood;

import java.util.List;
import org.limen.method.Method;

/** The list of methods that work from blood samples. */
public final class BloodMethods {
  private BloodMethods() {}

  /** The methods, in the order in which results list them. */
  public static List<Method> all() {
    return List.of(new Lactate(), new Bicarbonate());
  }
}
