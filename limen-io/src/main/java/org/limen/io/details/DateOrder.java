package org.limen.io.details;

import java.util.List;
import java.util.Optional;
import org.limen.io.header.DetailLabel;

/**
 * Whether the day comes before the month in a file's dates, and what shows it.
 *
 * @param reason ends a sentence such as "It is read with the day first, ..."
 */
public record DateOrder(boolean dayFirst, String reason) {
  /**
   * The order of one date; absent if nothing shows it.
   *
   * @param label the date's own label
   * @param others the file's dates
   * @param dayFirstLanguage whether the file's labels are in a language that writes the day first
   */
  public static Optional<DateOrder> of(
      WrittenDate date, DetailLabel label, List<WrittenDate> others, boolean dayFirstLanguage) {
    if (label.unit().matches("(dd|tt|jj|gg)mm.*|mm(dd|tt|jj|gg).*")) {
      return Optional.of(new DateOrder(!label.unit().startsWith("mm"), "as its label says"));
    }
    List<Boolean> shown =
        others.stream()
            .filter(
                other ->
                    other.mark().equals(date.mark())
                        && other.dayFirst().isPresent() != other.monthFirst().isPresent())
            .map(other -> other.dayFirst().isPresent())
            .distinct()
            .toList();
    if (!shown.isEmpty()) {
      return shown.size() == 1
          ? Optional.of(new DateOrder(shown.get(0), "like another date in the file"))
          : Optional.empty();
    }
    if (date.mark().equals(".")) {
      return Optional.of(new DateOrder(true, "as is usual with dots"));
    }
    return dayFirstLanguage
        ? Optional.of(new DateOrder(true, "as is usual in the file's language"))
        : Optional.empty();
  }

  /** The words after "is read". */
  public String words() {
    return "with the " + (dayFirst ? "day" : "month") + " first, " + reason;
  }
}
