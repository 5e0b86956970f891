package org.limen.study.batch;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/**
 * Works through files on several threads, and hands the results over in their order. One file's
 * failure never ends the others.
 *
 * @param bytes gives the size of an item's file
 * @param failed gives the result of an item whose work threw, or ran out of memory
 */
public record OrderedWorkers<T, R>(
    int threads, ToLongFunction<T> bytes, Function<T, R> work, BiFunction<T, Throwable, R> failed) {
  /** How many results may wait for an earlier one, for each thread. It bounds the memory. */
  private static final int AHEAD = 8;

  /** The heap that a byte of a packed workbook may take. */
  private static final int HEAP_PER_BYTE = 40;

  private record Task<T, R>(T item, Future<R> result) {}

  /** The sink runs on the calling thread. */
  public void process(List<T> items, Consumer<R> sink) throws InterruptedException {
    long largestShared = Runtime.getRuntime().maxMemory() / threads / HEAP_PER_BYTE;
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      Deque<Task<T, R>> pending = new ArrayDeque<>();
      for (T item : items) {
        // A full heap would break whatever runs beside it, so a large file is read alone.
        boolean alone = items.size() == 1 || bytes.applyAsLong(item) > largestShared;
        while (pending.size() >= (alone ? 1 : AHEAD * threads)) {
          sink.accept(next(pending));
        }
        if (alone) {
          sink.accept(runAlone(item));
        } else {
          pending.add(new Task<>(item, pool.submit(() -> work.apply(item))));
        }
      }
      while (!pending.isEmpty()) {
        sink.accept(next(pending));
      }
    } finally {
      pool.shutdownNow();
    }
  }

  /** Another file may have taken the memory, so work that failed is tried again alone. */
  private R next(Deque<Task<T, R>> pending) throws InterruptedException {
    Task<T, R> first = pending.remove();
    Optional<R> result = await(first);
    if (result.isPresent()) {
      return result.get();
    }
    for (Task<T, R> other : pending) {
      await(other);
    }
    return runAlone(first.item());
  }

  private Optional<R> await(Task<T, R> task) throws InterruptedException {
    try {
      return Optional.of(task.result().get());
    } catch (ExecutionException triedAgain) {
      return Optional.empty();
    }
  }

  private R runAlone(T item) {
    try {
      return work.apply(item);
    } catch (RuntimeException | OutOfMemoryError fault) {
      return failed.apply(item, fault);
    }
  }
}
