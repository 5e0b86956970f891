package org.limen.method;

import org.limen.prepare.PreparedTest;
import org.limen.result.MethodInfo;

/** One way of finding a threshold. Implementations are stateless. */
public interface Method {
  /** What the method is and needs. */
  MethodInfo info();

  /**
   * Runs the method. It is called only on a test that has an incremental phase, with every needed
   * channel somewhere in it. It never throws on poor data: it gives a reason.
   */
  Finding find(PreparedTest test);
}
