package org.limen.app.review;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.limen.io.review.Reviews;
import org.limen.io.study.Results;

/** Keeps every test's digest up to date, on one thread, so that the open test stays quick. */
final class Catalogue implements AutoCloseable {
  private final Folder folder;
  private final Map<String, Job> jobs = new HashMap<>();
  private final ExecutorService worker = Executors.newSingleThreadExecutor();

  Catalogue(Folder folder) {
    this.folder = folder;
  }

  /** The work on one file, and the state of the file and its reviews that it started from. */
  private record Job(String state, CompletableFuture<List<Digest>> digests) {}

  /** The list, as {@code review/types.js} describes it. */
  record Listing(String folder, List<Digest.Entry> tests) {}

  /** The list as it stands, with the files that are still to be analysed as pending. */
  Listing list(String reader, boolean blind) throws IOException {
    List<Digest.Entry> entries = new ArrayList<>();
    for (Map.Entry<String, Job> job : current().entrySet()) {
      String name = job.getKey();
      if (job.getValue().digests().isDone()) {
        job.getValue()
            .digests()
            .join()
            .forEach(digest -> entries.add(digest.entry(name, reader, blind)));
      } else {
        entries.add(new Digest.Entry(name, null, "pending", ""));
      }
    }
    return new Listing(folder.root().toString(), entries);
  }

  /** The results of all tests; waits for those that are pending. */
  Results results() throws IOException {
    Results results = new Results();
    for (Job job : current().values()) {
      job.digests().join().forEach(digest -> results.add(digest.result()));
    }
    return results;
  }

  /** Digests a file ahead of those that wait, so that the list shows a new review at once. */
  void update(String name) {
    Path file = folder.file(name);
    Job done = new Job(stateOf(file), CompletableFuture.completedFuture(Digest.of(name, folder)));
    synchronized (this) {
      jobs.put(name, done);
    }
  }

  private synchronized Map<String, Job> current() throws IOException {
    Map<String, Job> current = new LinkedHashMap<>();
    for (String name : folder.names()) {
      Path file = folder.root().resolve(name);
      String state = stateOf(file);
      Job job = jobs.get(name);
      if (job == null || !job.state().equals(state)) {
        job = new Job(state, CompletableFuture.supplyAsync(() -> Digest.of(name, folder), worker));
      }
      current.put(name, job);
    }
    jobs.clear();
    jobs.putAll(current);
    return current;
  }

  /** An ECG's signal file may arrive after its header. */
  private static String stateOf(Path file) {
    String name = file.getFileName().toString();
    Path signal = file.resolveSibling(name.replaceFirst("\\.hea$", ".dat"));
    return FileState.of(file) + FileState.of(signal) + FileState.of(Reviews.fileOf(file));
  }

  @Override
  public void close() {
    worker.shutdownNow();
  }
}
