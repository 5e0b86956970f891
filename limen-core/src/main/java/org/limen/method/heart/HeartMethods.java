package org.limen.method.heart;

import java.util.List;
import org.limen.method.Method;

/** The list of methods that work from heartbeats. */
public final class HeartMethods {
  private HeartMethods() {}

  /** The methods, in the order in which results list them. */
  public static List<Method> all() {
    return List.of(new RrQrs(), new DfaAlpha1());
  }
}
