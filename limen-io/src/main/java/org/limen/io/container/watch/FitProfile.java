package org.limen.io.container.watch;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.limen.io.header.CellText;
import org.limen.recording.Channel;
import org.limen.recording.Ergometer;

/** What the messages of a FIT file mean. The numbers are those of the format's global profile. */
final class FitProfile {
  /** The format counts its seconds from the last day of 1989. */
  static final double EPOCH = 631_065_600;

  private static final int SPORT = 12;
  private static final int SESSION = 18;
  private static final int LAP = 19;
  private static final int RECORD = 20;
  private static final int EVENT = 21;
  private static final int ACTIVITY = 34;
  private static final int HRV = 78;
  private static final int STORED_HEART_RATE = 132;
  private static final int FIELD_DESCRIPTION = 206;

  private static final int HEART_RATE = 3;
  private static final int SPEED = 6;
  private static final int POWER = 7;
  private static final int COMPRESSED_SPEED = 8;
  private static final int ENHANCED_SPEED = 73;
  private static final Set<Integer> READ =
      Set.of(HEART_RATE, SPEED, POWER, COMPRESSED_SPEED, ENHANCED_SPEED, 253);

  /** Other fields of a record, for the note on what is not read. */
  private static final Map<Integer, String> OTHERS =
      Map.of(
          0,
          "position",
          1,
          "position",
          2,
          "altitude",
          78,
          "altitude",
          4,
          "cadence",
          5,
          "distance",
          9,
          "grade",
          13,
          "temperature",
          108,
          "breathing rate");

  /** Cycling, and riding an electric bicycle. */
  private static final Set<Double> BICYCLE_SPORTS = Set.of(2.0, 21.0);

  private static final double RUNNING = 1;

  /**
   * The kinds of a sport that name an ergometer, such as "treadmill", "spin" or "indoor rowing".
   */
  private static final Map<Double, Ergometer> INDOOR_SPORTS =
      Map.of(
          1.0,
          Ergometer.TREADMILL,
          45.0,
          Ergometer.TREADMILL,
          5.0,
          Ergometer.CYCLE,
          6.0,
          Ergometer.CYCLE,
          12.0,
          Ergometer.OTHER,
          14.0,
          Ergometer.OTHER,
          15.0,
          Ergometer.OTHER,
          25.0,
          Ergometer.OTHER);

  /** A ride or run on an ergometer, whose positions are those of a game. */
  private static final double VIRTUAL = 58;

  private static final int TIMER = 0;
  private static final int START = 0;

  /**
   * A field that an app added to the records.
   *
   * @param standsFor the number of the standard field that it replaces; else -1
   */
  private record DeveloperField(
      String name, int type, double scale, double offset, int standsFor) {}

  private final WatchLog log;
  private final Map<Integer, DeveloperField> developerFields = new HashMap<>();
  private Set<Integer> noted = Set.of();

  FitProfile(WatchLog log) {
    this.log = log;
  }

  void take(FitMessage message, double time) {
    switch (message.kind()) {
      case RECORD -> readRecord(message, time);
      case HRV -> log.beats(message.numbers(0));
      case LAP -> log.lap(message.number(2));
      case SPORT -> readSport(message.number(0), message.number(1));
      case SESSION -> readSport(message.number(5), message.number(6));
      case ACTIVITY -> log.zone(message.number(5) - time);
      case EVENT -> {
        if (message.number(0) == TIMER) {
          log.timer(time, message.number(1) == START);
        }
      }
      case FIELD_DESCRIPTION -> readDescription(message);
      case STORED_HEART_RATE -> log.unread("the heart rate that the strap stored by itself");
      default -> {}
    }
  }

  private void readSport(double sport, double kind) {
    if (BICYCLE_SPORTS.contains(sport)) {
      log.onBicycle();
    }
    Ergometer indoors = INDOOR_SPORTS.get(kind);
    if (indoors != null) {
      log.sport(indoors, true);
    } else if (sport == RUNNING || BICYCLE_SPORTS.contains(sport)) {
      log.sport(sport == RUNNING ? Ergometer.TREADMILL : Ergometer.CYCLE, kind == VIRTUAL);
    }
  }

  private void readRecord(FitMessage record, double time) {
    log.sample(time, record.number(HEART_RATE), record.number(POWER), speed(record));
    boolean known = record.fields().equals(noted);
    noted = record.fields();
    for (int key : noted) {
      DeveloperField added = developerFields.get(key);
      if (added != null && added.standsFor() >= 0) {
        log.appValue(
            added.standsFor() == POWER ? Channel.POWER : Channel.HR,
            added.name(),
            time,
            record.number(key, added.type()) / added.scale() - added.offset());
      } else if (!known && !READ.contains(key)) {
        log.unread(added != null ? added.name() : OTHERS.getOrDefault(key, WatchLog.OTHER_FIELDS));
      }
    }
  }

  /** In metres a second. */
  private static double speed(FitMessage record) {
    double speed = record.number(ENHANCED_SPEED);
    speed = Double.isNaN(speed) ? record.number(SPEED) : speed;
    byte[] packed = record.bytes(COMPRESSED_SPEED);
    if (!Double.isNaN(speed) || packed.length < 3) {
      return speed / 1000;
    }
    // Twelve bits of speed come first, then twelve of distance.
    int hundredths = (packed[0] & 0xff) | (packed[1] & 0xf) << Byte.SIZE;
    return hundredths == 0xfff ? Double.NaN : hundredths / 100.0;
  }

  private void readDescription(FitMessage description) {
    String name = description.text(3);
    double standard = description.number(15);
    String key = CellText.key(name);
    // Foot pods write their power so, and not all of them say which standard field it replaces.
    boolean power = standard == POWER || key.equals("power");
    boolean heartRate = standard == HEART_RATE || key.equals("heartrate");
    double scale = description.number(6);
    double offset = description.number(7);
    developerFields.put(
        FitMessage.developerKey((int) description.number(0), (int) description.number(1)),
        new DeveloperField(
            CellText.quoted(name),
            (int) description.number(2),
            scale > 0 ? scale : 1,
            Double.isNaN(offset) ? 0 : offset,
            power ? POWER : heartRate ? HEART_RATE : -1));
    noted = Set.of();
  }
}
