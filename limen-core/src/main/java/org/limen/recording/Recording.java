package org.limen.recording;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** One test as it was read: its rows, and what the file says beside them. Immutable. */
public final class Recording {
  private final Rows rows;
  private final Source source;
  private final boolean hasClock;
  private final Phases phases;
  private final List<Event> events;
  private final Map<ThresholdKind, Mark> marks;
  private final OptionalDouble mass;
  private final TestDetails details;
  private final Identity identity;
  private final List<Companion> companions;
  private final List<Message> assumptions;
  private final List<Message> warnings;

  private Recording(Builder builder) {
    rows = builder.rows;
    source = builder.source;
    hasClock = builder.hasClock;
    phases = builder.phases;
    events = List.copyOf(builder.events);
    marks = Collections.unmodifiableMap(new EnumMap<>(builder.marks));
    mass = builder.mass;
    details = builder.details;
    identity = builder.identity;
    companions = List.copyOf(builder.companions);
    assumptions = List.copyOf(builder.assumptions);
    warnings = List.copyOf(builder.warnings);
  }

  /** A recording of these rows and nothing else. */
  public static Recording of(Rows rows) {
    return builder(rows).build();
  }

  /** Starts a recording of these rows. */
  public static Builder builder(Rows rows) {
    return new Builder(rows);
  }

  /** Starts a recording from this one. */
  public Builder toBuilder() {
    Builder builder = new Builder(rows).source(source).phases(phases);
    builder.hasClock = hasClock;
    builder.events.addAll(events);
    builder.marks.putAll(marks);
    builder.mass = mass;
    builder.details = details;
    builder.identity = identity;
    builder.companions.addAll(companions);
    builder.assumptions.addAll(assumptions);
    builder.warnings.addAll(warnings);
    return builder;
  }

  /** The values, neither cleaned nor averaged. There is at least one row. */
  public Rows rows() {
    return rows;
  }

  /** Where it came from. */
  public Source source() {
    return source;
  }

  /**
   * Whether the times are the file's own. A step table that has no clock is given one of equal
   * stages, whose times only keep the rows in order.
   */
  public boolean hasClock() {
    return hasClock;
  }

  /** The phases that the file marks. A cart's "exercise" is marked as incremental. */
  public Phases phases() {
    return phases;
  }

  /** The file's other marks. */
  public List<Event> events() {
    return events;
  }

  /** The thresholds that the file marks. */
  public Map<ThresholdKind, Mark> marks() {
    return marks;
  }

  /** Body mass in kg. */
  public OptionalDouble mass() {
    return mass;
  }

  /** What else is known of the person and the test. */
  public TestDetails details() {
    return details;
  }

  /** Whom the file names, in a form that can only be compared. */
  public Identity identity() {
    return identity;
  }

  /** The stated ergometer; else the one that the load suggests, if the recording has a load. */
  public Optional<Ergometer> ergometer() {
    return details.ergometer().or(() -> Ergometer.suggestedBy(rows));
  }

  /** The recordings that were joined to this one. */
  public List<Companion> companions() {
    return companions;
  }

  /** Each guess of unit, clock or column that reading needed, as a sentence. */
  public List<String> assumptions() {
    return assumptions.stream().map(Message::text).toList();
  }

  /** The same guesses, each with its remedy. */
  public List<Message> assumptionMessages() {
    return assumptions;
  }

  /** Each fault that reading found, as a sentence. */
  public List<String> warnings() {
    return warnings.stream().map(Message::text).toList();
  }

  /** The same faults, each with its remedy. */
  public List<Message> warningMessages() {
    return warnings;
  }

  /** Collects the parts of a recording. */
  public static final class Builder {
    private Rows rows;
    private Source source = Source.MEMORY;
    private boolean hasClock = true;
    private Phases phases = Phases.NONE;
    private OptionalDouble mass = OptionalDouble.empty();
    private TestDetails details = TestDetails.NONE;
    private Identity identity = Identity.UNKNOWN;
    private final List<Event> events = new ArrayList<>();
    private final Map<ThresholdKind, Mark> marks = new EnumMap<>(ThresholdKind.class);
    private final List<Companion> companions = new ArrayList<>();
    private final List<Message> assumptions = new ArrayList<>();
    private final List<Message> warnings = new ArrayList<>();

    private Builder(Rows rows) {
      this.rows = rows;
    }

    /** Replaces the rows. */
    public Builder rows(Rows rows) {
      this.rows = rows;
      return this;
    }

    /** Sets the source. */
    public Builder source(Source source) {
      this.source = source;
      return this;
    }

    /** Says that the rows' times were made up, since the file has none. */
    public Builder withoutClock() {
      hasClock = false;
      return this;
    }

    /** Sets the file's own phases. */
    public Builder phases(Phases phases) {
      this.phases = phases;
      return this;
    }

    /** Sets the body mass in kg. */
    public Builder mass(double kilograms) {
      this.mass = OptionalDouble.of(kilograms);
      return this;
    }

    /** Sets what else is known of the person and the test. */
    public Builder details(TestDetails details) {
      this.details = details;
      return this;
    }

    /** Sets whom the file names. */
    public Builder identity(Identity identity) {
      this.identity = identity;
      return this;
    }

    /** Adds an event. */
    public Builder event(Event event) {
      events.add(event);
      return this;
    }

    /** Sets a marked threshold. */
    public Builder mark(ThresholdKind kind, Mark mark) {
      marks.put(kind, mark);
      return this;
    }

    /** Adds a joined recording's description. */
    public Builder companion(Companion companion) {
      companions.add(companion);
      return this;
    }

    /** Adds a guess that reading needed. */
    public Builder assumption(String sentence) {
      return assumption(Message.of(sentence));
    }

    /** Adds a guess that may have a remedy. */
    public Builder assumption(Message message) {
      assumptions.add(message);
      return this;
    }

    /** Adds a fault that reading found. */
    public Builder warning(String sentence) {
      return warning(Message.of(sentence));
    }

    /** Adds a fault that may have a remedy. */
    public Builder warning(Message message) {
      warnings.add(message);
      return this;
    }

    /**
     * Finishes the recording.
     *
     * @throws IllegalArgumentException if it has no row
     */
    public Recording build() {
      if (rows.size() == 0) {
        throw new IllegalArgumentException("A recording needs at least one row.");
      }
      return new Recording(this);
    }
  }
}
