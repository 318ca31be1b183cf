package io.cornu.monitor;

import java.util.Random;

/**
 * Something that goes wrong with a receiver or a transmitter.
 *
 * @param size from 0 to 1, within the kind's own range
 * @param length the same for how long it takes
 */
record Mishap(Kind kind, double size, double length) {
  enum Kind {
    BURST,
    GAIN_STEP,
    POWER_RAMP,
    SLOW_GAIN_RAMP,
    OFF_AIR,
    OFF_AIR_SMOOTHED,
    CLOCK_AHEAD,
    CLOCK_UNSET,
    CONSTANT_PHASE,
    RACING_PHASE,
    SWINGING_PHASE,
    RANDOM_PHASE
  }

  /** What a receiver reads. */
  static final class Reading {
    long millis;
    double decibels;
    double degrees;
  }

  int seconds() {
    return (int)
        switch (kind) {
          case GAIN_STEP -> 0;
          case POWER_RAMP -> between(20, 60, length);
          case BURST, SLOW_GAIN_RAMP -> between(60, 600, length);
          default -> between(180, 7200, length);
        };
  }

  /** Changes a reading that is taken so many seconds after the mishap's start. */
  void apply(Reading reading, double age, Random random) {
    double sign = size < 0.5 ? -1 : 1;
    double strength = Math.abs(2 * size - 1);
    double done = Math.min((age + 1) / (seconds() + 1), 1);
    switch (kind) {
      case GAIN_STEP -> reading.decibels += sign * between(4, 30, strength);
      case POWER_RAMP, SLOW_GAIN_RAMP -> reading.decibels += sign * between(1, 4, strength) * done;
      default -> {
        if (age < seconds()) {
          applyWhileItLasts(reading, age, random);
        }
      }
    }
  }

  void applyWhileItLasts(Reading reading, double age, Random random) {
    switch (kind) {
      case BURST -> {
        reading.decibels += between(12, 30, size);
        reading.degrees = 360 * random.nextDouble();
      }
      case OFF_AIR -> {
        reading.decibels += 3 * random.nextGaussian() - between(20, 40, size);
        reading.degrees = 360 * random.nextDouble();
      }
      case OFF_AIR_SMOOTHED -> {
        double wave = Math.sin(age / between(95, 240, size)) + Math.sin(age / 330);
        reading.decibels += 0.8 * wave - between(10, 20, size);
        reading.degrees += 150 * wave;
      }
      case CLOCK_AHEAD -> reading.millis += (long) (3.6e6 * Math.pow(10, between(0.5, 5, size)));
      case CLOCK_UNSET -> reading.millis = (size < 0.5 ? 0 : 946684800000L) + (long) (1e3 * age);
      case CONSTANT_PHASE -> reading.degrees = size < 0.5 ? 0 : 360 * size;
      // From 0.2 to 2 ppm of 24 kHz.
      case RACING_PHASE -> reading.degrees += age * between(1.7, 17, size);
      case SWINGING_PHASE ->
          reading.degrees += between(200, 400, size) * Math.sin(age / between(240, 480, length));
      default -> reading.degrees = 360 * random.nextDouble();
    }
  }

  private static double between(double least, double most, double share) {
    return least + (most - least) * share;
  }
}
