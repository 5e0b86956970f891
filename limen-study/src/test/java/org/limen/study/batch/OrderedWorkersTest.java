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
    OrderedWorkers.process(
        List.of("a", "huge", "faulty", "b"),
        2,
        item ->
            switch (item) {
              case "huge" -> throw new OutOfMemoryError();
              case "faulty" -> throw new IllegalStateException();
              default -> item;
            },
        (item, fault) -> item + ": " + fault.getClass().getSimpleName(),
        results::add);
    assertThat(results)
        .containsExactly("a", "huge: OutOfMemoryError", "faulty: IllegalStateException", "b");
  }

  @Test
  void filesThatFitOnlyOneAtATimeAreAllDone() throws InterruptedException {
    CountDownLatch together = new CountDownLatch(2);
    AtomicInteger running = new AtomicInteger();
    List<String> results = new ArrayList<>();
    OrderedWorkers.process(
        List.of("a", "b"),
        2,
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
        (item, fault) -> "failed",
        results::add);
    assertThat(results).containsExactly("a", "b");
  }
}
