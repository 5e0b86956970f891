package org.limen.join;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.limen.recording.Channel;
import org.limen.recording.Identity;
import org.limen.recording.Recording;
import org.limen.recording.Rows;
import org.limen.recording.Sex;
import org.limen.recording.TestDetails;

class JoinedDetailsTest {
  private static final TestDetails WOMAN = TestDetails.NONE.withSex(Sex.FEMALE).withAge(34);
  private static final TestDetails TALL = TestDetails.NONE.withHeight(190);

  private final Recording main =
      Recording.builder(Rows.at(1, 2).with(Channel.VO2, new double[] {900, 950}))
          .details(WOMAN)
          .identity(Identity.of("Lastword", List.of()))
          .build();

  @Test
  void aJoinedFileFillsGapsButGivesNoId() {
    Recording joined = join(TALL.withAge(35).withId("P-018"), Identity.UNKNOWN);

    assertThat(joined.details()).isEqualTo(WOMAN.withHeight(190));
    assertThat(joined.mass()).hasValue(90);
    assertThat(joined.identity()).isSameAs(main.identity());
  }

  @Test
  void anotherPersonsFileAddsNothingAndIsFlagged() {
    for (Recording joined :
        List.of(
            join(TALL.withSex(Sex.MALE), Identity.UNKNOWN),
            join(TALL.withAge(51), Identity.UNKNOWN),
            join(TALL, Identity.of("Otherword", List.of())))) {
      assertThat(joined.details()).isEqualTo(WOMAN);
      assertThat(joined.mass()).isEmpty();
      assertThat(joined.warnings()).anyMatch(each -> each.contains("same person"));
    }
  }

  private Recording join(TestDetails details, Identity identity) {
    Rows rows = Rows.at(1, 2).with(Channel.LACTATE, new double[] {1, 2});
    return Join.of(
        main,
        Recording.builder(rows).details(details).identity(identity).mass(90).build(),
        OptionalDouble.of(0));
  }
}
