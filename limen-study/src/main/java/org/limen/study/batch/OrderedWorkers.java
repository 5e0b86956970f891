package org.limen.study.batch;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Works on several threads and hands the results over in the order of the items. */
public final class OrderedWorkers {
  /** How many results may wait for an earlier one, for each thread. It bounds the memory. */
  private static final int AHEAD = 8;

  private OrderedWorkers() {}

  /**
   * One item's failure never ends the others.
   *
   * @param failed gives the result of an item whose work threw, or ran out of memory by itself
   * @param sink runs on the calling thread
   */
  public static <T, R> void process(
      List<T> items,
      int threads,
      Function<T, R> work,
      BiFunction<T, Throwable, R> failed,
      Consumer<R> sink)
      throws InterruptedException {
    ReadWriteLock memory = new ReentrantReadWriteLock();
    Function<T, R> attempt =
        item -> {
          try {
            return withMemory(memory, () -> work.apply(item));
          } catch (RuntimeException | OutOfMemoryError fault) {
            return failed.apply(item, fault);
          }
        };
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      Deque<Future<R>> pending = new ArrayDeque<>();
      Iterator<T> remaining = items.iterator();
      while (remaining.hasNext() || !pending.isEmpty()) {
        while (remaining.hasNext() && pending.size() < AHEAD * threads) {
          T item = remaining.next();
          pending.add(pool.submit(() -> attempt.apply(item)));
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

  /**
   * Another thread's file may have taken the memory, so work that runs out is tried again alone.
   */
  private static <R> R withMemory(ReadWriteLock memory, Supplier<R> work) {
    try {
      return holding(memory.readLock(), work);
    } catch (OutOfMemoryError whileShared) {
      return holding(memory.writeLock(), work);
    }
  }

  private static <R> R holding(Lock lock, Supplier<R> work) {
    lock.lock();
    try {
      return work.get();
    } finally {
      lock.unlock();
    }
  }
}
