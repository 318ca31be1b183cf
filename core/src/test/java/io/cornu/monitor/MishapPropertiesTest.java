package io.cornu.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import io.cornu.monitor.Mishap.Kind;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjIntConsumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** What holds whatever goes wrong with the equipment. Times are seconds from 12:00 UTC. */
class MishapPropertiesTest {
  private static final int HOUR = 3600;

  /** A flare as a real path answers it, which is never quite as the table says. */
  record Flare(double decibels, double degrees, int riseSeconds) {
    void add(Mishap.Reading reading, double age) {
      DoubleUnaryOperator shape = Signal.rise(0, riseSeconds, 1200);
      reading.decibels += decibels * shape.applyAsDouble(age);
      reading.degrees += degrees * shape.applyAsDouble(age);
    }
  }

  @Property(tries = 200, seed = "1")
  void theEquipmentIsNoFlare(
      @ForAll("equipment") Mishap mishap,
      @ForAll("cadences") int cadence,
      @ForAll @IntRange(min = HOUR, max = 2 * HOUR) int start,
      @ForAll boolean hasPhase) {
    // Without a phase, a gain that takes minutes to change looks just like a flare.
    boolean needsPhase = mishap.kind() == Kind.SLOW_GAIN_RAMP;
    Station station = station(cadence, hasPhase || needsPhase, during(mishap, start));
    assertThat(station.runTo(start + mishap.seconds() + HOUR).notices).isEmpty();
  }

  @Property(tries = 100, seed = "2")
  void aBadPhaseFindsWhatTheAmplitudeAloneFinds(
      @ForAll("badPhases") Mishap fault,
      @ForAll("cadences") int cadence,
      @ForAll("flares") Flare flare) {
    Random random = new Random(5);
    ObjIntConsumer<Mishap.Reading> sun = (reading, second) -> flare.add(reading, second - 2 * HOUR);
    Station alone = station(cadence, false, sun);
    Station faulty =
        station(
            cadence,
            true,
            (reading, second) -> {
              sun.accept(reading, second);
              fault.applyWhileItLasts(reading, second, random);
            });
    // Slow samples alias a racing phase into a drift, and that phase is as good as any.
    boolean aliased = fault.kind() == Kind.RACING_PHASE && cadence > 2;
    assertThat(faulty.runTo(2 * HOUR).monitor.hasUsablePhase() && !aliased).isFalse();
    long aloneMillis = alone.runTo(Station.END_SECOND).notices.get(0).flaggedMillis();
    assertThat(faulty.runTo(Station.END_SECOND).notices)
        .isNotEmpty()
        .allSatisfy(
            alert ->
                assertThat(alert.flaggedMillis())
                    .isBetween(Station.millis(2 * HOUR), aloneMillis + 60000));
  }

  @Property(tries = 300, seed = "3")
  void anHourAfterAnyMishapAFlareIsFlagged(
      @ForAll("mishaps") Mishap mishap,
      @ForAll("cadences") int cadence,
      @ForAll @IntRange(max = 2 * HOUR) int start,
      @ForAll boolean hasPhase,
      @ForAll("flares") Flare flare) {
    int flareSecond = start + mishap.seconds() + HOUR;
    ObjIntConsumer<Mishap.Reading> trouble = during(mishap, start);
    Station station =
        station(
            cadence,
            hasPhase,
            (reading, second) -> {
              flare.add(reading, second - flareSecond);
              trouble.accept(reading, second);
            });
    station.runTo(flareSecond).notices.clear();
    assertThat(station.runTo(flareSecond + flare.riseSeconds() + 300).notices)
        .anyMatch(
            alert ->
                alert.flaggedMillis() > Station.millis(flareSecond)
                    && alert.startMillis() >= Station.millis(flareSecond - 600)
                    && alert.peakMillis() <= Station.millis(flareSecond + HOUR));
  }

  @Provide
  Arbitrary<Integer> cadences() {
    return Arbitraries.of(1, 2, 5, 10, 20, 30, 60);
  }

  @Provide
  Arbitrary<Flare> flares() {
    return Combinators.combine(
            Arbitraries.doubles().between(2.5, 5),
            Arbitraries.doubles().between(40, 90),
            Arbitraries.integers().between(240, 480))
        .as(Flare::new);
  }

  @Provide
  Arbitrary<Mishap> mishaps() {
    return of(Kind.values());
  }

  @Provide
  Arbitrary<Mishap> equipment() {
    return of(
        Kind.BURST,
        Kind.GAIN_STEP,
        Kind.POWER_RAMP,
        Kind.SLOW_GAIN_RAMP,
        Kind.OFF_AIR,
        Kind.OFF_AIR_SMOOTHED);
  }

  @Provide
  Arbitrary<Mishap> badPhases() {
    return of(Kind.CONSTANT_PHASE, Kind.RACING_PHASE, Kind.SWINGING_PHASE, Kind.RANDOM_PHASE);
  }

  private static Arbitrary<Mishap> of(Kind... kinds) {
    Arbitrary<Double> share = Arbitraries.doubles().between(0, 1).ofScale(3);
    return Combinators.combine(Arbitraries.of(kinds), share, share).as(Mishap::new);
  }

  private static ObjIntConsumer<Mishap.Reading> during(Mishap mishap, int start) {
    Random random = new Random(5);
    return (reading, second) -> {
      if (second >= start) {
        mishap.apply(reading, second - start, random);
      }
    };
  }

  private static Station station(
      int cadence, boolean hasPhase, ObjIntConsumer<Mishap.Reading> change) {
    Station station = new Station(cadence);
    station.dropShape = second -> 0;
    station.hasPhase = hasPhase;
    station.change = change;
    return station;
  }
}
