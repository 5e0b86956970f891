package org.limen.study.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class OrderedWorkersTest {
  @Test
  void aFailureIsNamedInItsPlaceAndTheOthersGoOn() throws InterruptedException {
    List<String> results = new ArrayList<>();
    new OrderedWorkers<String, String>(
            2,
            item -> 0,
            item ->
                switch (item) {
                  case "huge" -> throw new OutOfMemoryError();
                  case "faulty" -> throw new IllegalStateException();
                  default -> item;
                },
            (item, fault) -> item + ": " + fault.getClass().getSimpleName())
        .process(List.of("a", "huge", "faulty", "b"), results::add);
    assertThat(results)
        .containsExactly("a", "huge: OutOfMemoryError", "faulty: IllegalStateException", "b");
  }

  @Test
  void filesThatFitOnlyOneAtATimeAreAllDone() throws InterruptedException {
    CountDownLatch together = new CountDownLatch(2);
    AtomicInteger running = new AtomicInteger();
    List<String> results = new ArrayList<>();
    new OrderedWorkers<String, String>(
            2,
            item -> 0,
            item -> {
              boolean shared = running.getAndIncrement() > 0;
              try {
                together.countDown();
                together.await();
                if (shared) {
                  throw new OutOfMemoryError();
                }
                return item;
              } catch (InterruptedException stopped) {
                throw new IllegalStateException(stopped);
              } finally {
                running.decrementAndGet();
              }
            },
            (item, fault) -> "failed")
        .process(List.of("a", "b"), results::add);
    assertThat(results).containsExactly("a", "b");
  }

  @Test
  void aLargeFileIsReadAloneOnTheCallingThread() throws InterruptedException {
    Thread caller = Thread.currentThread();
    List<String> results = new ArrayList<>();
    new OrderedWorkers<String, String>(
            2,
            item -> item.equals("large") ? Long.MAX_VALUE : 0,
            item -> Thread.currentThread().equals(caller) ? item + " after " + results : item,
            (item, fault) -> "failed")
        .process(List.of("a", "b", "large", "c"), results::add);
    assertThat(results).containsExactly("a", "b", "large after [a, b]", "c");
  }
}
