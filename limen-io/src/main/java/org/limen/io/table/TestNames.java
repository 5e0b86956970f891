package org.limen.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.limen.io.grid.Grid;
import org.limen.io.header.Quantity;
import org.limen.io.header.UnusualNames;
import org.limen.io.header.Vocabulary;
import org.limen.io.header.WordRole;
import org.limen.io.header.WordTag;
import org.limen.io.layout.TableLayout;
import org.limen.recording.Source;

/**
 * Names the tests of one sheet: by their IDs, else by their titles, else by their order. No name of
 * a person is used.
 */
final class TestNames {
  private static final int LONGEST = 30;
  private static final int MOST_TITLE_ROWS = 50;
  private static final Pattern LETTERS = Pattern.compile("\\p{L}+");

  /** A date with marks, or at the start of a number, as in some countries' personal numbers. */
  private static final Pattern DATE =
      Pattern.compile(
          "\\d{1,4}([-./])\\d{1,2}\\1\\d{2,4}|\\d{4}[-./]\\d\\d?[-./]\\d|(?<!\\d)(?:(?:19|20)\\d\\d[01]\\d[0-3]\\d|[0-3]\\d[01]\\d(?:19|20)\\d\\d|\\d{6}[- ]?\\d{4,5}(?!\\d))");

  private TestNames() {}

  static List<TestName> of(List<TablePart> tests, List<Margins> margins) {
    Optional<String> sheet = tests.get(0).layout().grid().sheet();
    if (tests.size() == 1) {
      return List.of(new TestName(sheet, "", Source.Part.WHOLE, List.of()));
    }
    Optional<List<String>> names = byIds(tests).or(() -> byTitles(tests, margins));
    return IntStream.range(0, tests.size())
        .mapToObj(
            i ->
                new TestName(
                    sheet,
                    names.map(all -> all.get(i)).orElse("test " + (i + 1)),
                    names.isPresent() ? Source.Part.NAMED : Source.Part.NUMBERED,
                    ids(tests.get(i).layout())))
        .toList();
  }

  /** As few of the ID columns as tell all tests apart. */
  private static Optional<List<String>> byIds(List<TablePart> tests) {
    List<String> names = new ArrayList<>(Collections.nCopies(tests.size(), ""));
    int columns =
        tests.stream().mapToInt(test -> IdColumns.of(test.layout()).size()).min().orElseThrow();
    for (int place = 0; place < columns; place++) {
      List<String> more = new ArrayList<>();
      for (TablePart test : tests) {
        String header = test.layout().headings().get(IdColumns.of(test.layout()).get(place)).name();
        String id = id(test.layout(), place);
        boolean personal =
            Vocabulary.role(header) == WordRole.PERSONAL
                && id.chars().noneMatch(Character::isDigit);
        if (isCode(id) && !personal) {
          String before = names.get(more.size());
          more.add(
              (before.isEmpty() ? "" : before + ", ")
                  + header.replaceAll("[\\s\\p{Cc}:]+", " ").trim()
                  + " "
                  + id);
        }
      }
      names = more.size() == tests.size() ? more : names;
      if (areDistinct(names)) {
        return Optional.of(names);
      }
    }
    return Optional.empty();
  }

  /**
   * A visit's number must not be taken for a person's, so it counts only where no column names
   * people.
   */
  private static List<String> ids(TableLayout table) {
    int people = table.columnsOf(Quantity.ID).size();
    return IntStream.range(0, people > 0 ? people : IdColumns.of(table).size())
        .mapToObj(place -> id(table, place))
        .toList();
  }

  /**
   * What one of the ID columns says of a test; nothing if it changes within the test, as a count of
   * breaths does.
   */
  private static String id(TableLayout table, int place) {
    int column = IdColumns.of(table).get(place);
    int[] rows = table.rows();
    return RowGroups.by(table.grid(), rows, column).count() == 1
        ? table.grid().shown(rows[0], column)
        : "";
  }

  /** Lines such as "Pre", "Visit 2" or "ID: 7" over each table. */
  private static Optional<List<String>> byTitles(List<TablePart> tests, List<Margins> margins) {
    Grid grid = tests.get(0).layout().grid();
    List<String> names =
        margins.stream()
            .map(Margins::above)
            .map(
                above ->
                    IntStream.range(
                            Math.max(above.from(), above.to() - MOST_TITLE_ROWS), above.to())
                        .mapToObj(row -> title(grid, row))
                        .filter(TestNames::isTitle)
                        .limit(2)
                        .collect(Collectors.joining(", ")))
            .toList();
    return areDistinct(names) ? Optional.of(names) : Optional.empty();
  }

  private static String title(Grid grid, int row) {
    int first = grid.firstFilled(row);
    return (grid.shown(row, first) + " " + grid.shown(row, first + 1))
        .replaceAll("[\\s:]+", " ")
        .trim();
  }

  private static boolean isTitle(String text) {
    List<String> words = words(text);
    return isCode(text)
        && !words.isEmpty()
        && UnusualNames.isCodeWord(words.get(0))
        && (words.size() > 1 || hasDigit(text) || Vocabulary.has(text, WordTag.OCCASION))
        && words.stream().noneMatch(word -> Vocabulary.role(word) == WordRole.PERSONAL);
  }

  /** Whether a text, such as "P07", "B" or "post", can be neither a name nor a birth date. */
  private static boolean isCode(String text) {
    int letters = hasDigit(text) ? 3 : 1;
    return !text.isEmpty()
        && text.length() <= LONGEST
        && text.chars().noneMatch(Character::isISOControl)
        && !DATE.matcher(text).find()
        && words(text).stream()
            .allMatch(
                word ->
                    UnusualNames.isCodeWord(word)
                        || (word.length() <= letters && word.chars().allMatch(c -> c < 128)));
  }

  private static boolean hasDigit(String text) {
    return text.chars().anyMatch(Character::isDigit);
  }

  private static List<String> words(String text) {
    return LETTERS.matcher(text).results().map(MatchResult::group).toList();
  }

  private static boolean areDistinct(List<String> names) {
    return !names.contains("")
        && names.stream().map(name -> name.toLowerCase(Locale.ROOT)).distinct().count()
            == names.size();
  }
}
