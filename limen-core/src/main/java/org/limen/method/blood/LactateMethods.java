package org.limen.method.blood;

import java.util.List;
import org.limen.method.Method;

/** The methods that work from lactate. */
public final class LactateMethods {
  private static final List<Method> ALL =
      List.of(
          new Lactate(),
          new LactateFixed(),
          new LactateBaseline(),
          new LactateDmax(),
          new LactateModifiedDmax(),
          new LactateExponentialDmax(),
          new LactateDickhuth());

  private LactateMethods() {}

  /** All of them, in the order in which results list them. */
  public static List<Method> all() {
    return ALL;
  }
}
