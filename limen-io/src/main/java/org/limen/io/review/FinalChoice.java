package org.limen.io.review;

import java.time.Instant;
import java.time.temporal.ChronoUnit;

/**
 * The choice of one reader's reading as a test's result. It passes to that reader's later
 * confirmations, and ends if the reader withdraws.
 *
 * @param reading the place of the chosen reading among the file's readings, from 0
 * @param chosenBy the name of the person who chose
 * @param chosenAt when, to the second
 */
public record FinalChoice(int reading, String chosenBy, Instant chosenAt) {
  /** Drops the fraction of the second. */
  public FinalChoice {
    chosenAt = chosenAt.truncatedTo(ChronoUnit.SECONDS);
  }
}
