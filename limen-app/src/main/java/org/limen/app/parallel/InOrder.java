package org.limen.app.parallel;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;

/** Works on several threads and hands the results over in the order of the items. */
public final class InOrder {
  /** How many results may wait for an earlier one, for each thread. It bounds the memory. */
  private static final int AHEAD = 8;

  private InOrder() {}

  /** The sink runs on the calling thread. */
  public static <T, R> void process(
      List<T> items, int threads, Function<T, R> work, Consumer<R> sink)
      throws InterruptedException {
    if (items.size() == 1) {
      sink.accept(work.apply(items.get(0)));
      return;
    }

    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      Deque<Future<R>> pending = new ArrayDeque<>();
      Iterator<T> remaining = items.iterator();
      while (remaining.hasNext() || !pending.isEmpty()) {
        while (remaining.hasNext() && pending.size() < AHEAD * threads) {
          T item = remaining.next();
          pending.add(pool.submit(() -> work.apply(item)));
        }
        sink.accept(pending.remove().get());
      }
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(failure);
    } finally {
      pool.shutdownNow();
    }
  }
}
