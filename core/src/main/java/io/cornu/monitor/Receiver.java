package io.cornu.monitor;

import io.cornu.propagation.PathTable;

/**
 * Puts the monitors of one receiver together: one alert for each flare, with its size.
 *
 * <p>Only signals that are sunlit and on the air count. Their odds for a flare are added, so they
 * confirm each other. After {@link #add} it allocates nothing and never looks ahead. Its monitors'
 * events can still be polled. It belongs to the same thread as they do.
 */
public final class Receiver {
  /** As many as {@link Alert#signals} has bits. */
  public static final int MAX_SIGNALS = SignalCombiner.MAX_SIGNALS;

  /** The monitors find something new every 20 s at most. */
  private static final int LOOK_MILLIS = 10000;

  /** "CRCV", low byte first. */
  private static final int MAGIC = 0x56435243;

  private static final int VERSION = 2;
  private static final int COUNT_WORD = 2;
  private static final int CRC_SUM_WORD = 3;
  private static final int OWN_BYTES = 256;
  private static final int SIGNAL_BYTES = 32;

  private final SignalCombiner combiner = new SignalCombiner();
  private final AlertTracker alerts = new AlertTracker(combiner);
  private final Clock clock = new Clock();
  private final StateCodec codec = new StateCodec();
  private boolean started;
  private int waitedMillis;

  /** A receiver without signals. */
  public Receiver() {}

  /**
   * Adds a signal. It helps to size a flare only if its monitor has a path and a table.
   *
   * @param table of the signal's path, for a monitor that has none yet; or null. It is not needed
   *     after this call.
   * @return its number, from zero
   * @throws IllegalArgumentException beyond {@link #MAX_SIGNALS}, or if the table is for another
   *     path than the monitor
   */
  public int add(Monitor monitor, PathTable table) {
    if (table != null) {
      monitor.format.key.requireSameFlare(table.path());
    }
    int number = combiner.add(new SignalState(monitor.chain, monitor.format));
    if (table != null && !monitor.chain.detector.hasTable()) {
      monitor.chain.detector.use(table);
    }
    return number;
  }

  /**
   * Corrects the sizes that one signal gives, as {@code cornu calibrate} found. It is a setting,
   * and is not saved.
   *
   * @param signal the number that {@link #add} gave it
   * @param factorPercent the true flux of a flare that it sizes as M1, in percent of that: 1 to
   *     10,000
   * @param slopePercent how fast the true flux grows with its own, in percent on logarithmic
   *     scales: 50 to 200
   * @param scatterPercent four in five true fluxes lie within this factor of the corrected one: 100
   *     to 1,000
   * @throws IllegalArgumentException for any other value
   */
  public void calibrate(int signal, int factorPercent, int slopePercent, int scatterPercent) {
    Settings.require("signal", signal, 0, combiner.count() - 1);
    Settings.require("factorPercent", factorPercent, 1, 10000);
    Settings.require("slopePercent", slopePercent, 50, 200);
    Settings.require("scatterPercent", scatterPercent, 100, 1000);
    combiner.get(signal).calibrate(factorPercent, slopePercent, scatterPercent);
  }

  /**
   * Looks at the monitors. Call it when each has had its sample, at least every 20 s or sample, and
   * then {@link #poll}.
   */
  public void update(long timeMillis) {
    clock.advance(timeMillis);
    if (!started) {
      started = true;
      alerts.adopt(clock.nowMillis);
    }
    waitedMillis += clock.stepMillis;
    if (waitedMillis >= LOOK_MILLIS) {
      alerts.update(clock.nowMillis, waitedMillis);
      waitedMillis = 0;
    }
  }

  /**
   * Takes the oldest notice: an alert that was raised, has grown or has ended.
   *
   * @return false, leaving the alert as it was, if there is none
   */
  public boolean poll(Alert alert) {
    return alerts.poll(alert);
  }

  /** Ends an open alert, as at the end of a log. Call {@link #poll} afterwards. */
  public void endAlert() {
    alerts.end();
  }

  /** The length of a saved state, with the signals that it has now. */
  public int stateBytes() {
    return ownBytes() + combiner.count() * Monitor.STATE_BYTES;
  }

  /**
   * Writes its own state and that of each of its monitors. Save after each notice that you poll,
   * and a reset will neither repeat that notice nor lose the alert.
   *
   * @return {@link Monitor#STATE_OK}, or {@link Monitor#STATE_NO_ROOM} if the array does not have
   *     {@link #stateBytes} from the offset
   */
  public int save(byte[] bytes, int offset) {
    if (!StateCodec.hasRoom(bytes, offset, stateBytes())) {
      return Monitor.STATE_NO_ROOM;
    }
    for (int i = 0; i < combiner.count(); i++) {
      combiner.get(i).saveMonitor(bytes, monitorOffset(offset, i));
    }
    codec.write(bytes, offset, MAGIC, VERSION);
    codec.next(combiner.count());
    codec.next(crcSum(bytes, offset));
    transfer();
    return Monitor.STATE_OK;
  }

  /**
   * Continues from a state that was saved with the same signals, added in the same order.
   *
   * @return {@link Monitor#STATE_OK}, or another {@code STATE_} code with the receiver and its
   *     monitors unchanged
   */
  public int restore(byte[] bytes, int offset) {
    int code = check(bytes, offset);
    if (code == Monitor.STATE_OK) {
      codec.read(bytes, offset, null);
      // The count and the sum of CRCs have been checked.
      codec.next(0);
      if (hasCrcSum(bytes, offset)) {
        codec.next(0);
      }
      transfer();
      for (int i = 0; i < combiner.count(); i++) {
        combiner.get(i).restoreMonitor(bytes, monitorOffset(offset, i));
      }
    }
    return code;
  }

  private int check(byte[] bytes, int offset) {
    if (!StateCodec.hasRoom(bytes, offset, stateBytes())) {
      return Monitor.STATE_NO_ROOM;
    }
    int code = StateCodec.check(bytes, offset, ownBytes(), MAGIC, VERSION);
    if (StateCodec.word(bytes, offset, 0) == MAGIC
        && code == Monitor.STATE_CORRUPT
        && StateCodec.word(bytes, offset, COUNT_WORD) != combiner.count()) {
      return Monitor.STATE_OTHER_PATH;
    }
    for (int i = 0; i < combiner.count() && code == Monitor.STATE_OK; i++) {
      code = combiner.get(i).checkMonitor(bytes, monitorOffset(offset, i));
    }
    return code == Monitor.STATE_OK
            && hasCrcSum(bytes, offset)
            && StateCodec.word(bytes, offset, CRC_SUM_WORD) != crcSum(bytes, offset)
        ? Monitor.STATE_CORRUPT
        : code;
  }

  /** The sum of the monitors' CRCs. A save that was cut between two parts leaves each one sound. */
  private int crcSum(byte[] bytes, int offset) {
    int sum = 0;
    for (int i = 1; i <= combiner.count(); i++) {
      sum += StateCodec.word(bytes, monitorOffset(offset, i), -1);
    }
    return sum;
  }

  private static boolean hasCrcSum(byte[] bytes, int offset) {
    return StateCodec.version(bytes, offset) > 1;
  }

  /** What follows the count and the sum of CRCs. */
  private void transfer() {
    started = codec.next(started);
    waitedMillis = codec.next(waitedMillis, LOOK_MILLIS);
    clock.transfer(codec);
    alerts.transfer(codec);
    for (int i = 0; i < combiner.count(); i++) {
      combiner.get(i).transfer(codec);
    }
    codec.finish(ownBytes());
  }

  private int ownBytes() {
    return OWN_BYTES + combiner.count() * SIGNAL_BYTES;
  }

  private int monitorOffset(int offset, int number) {
    return offset + ownBytes() + number * Monitor.STATE_BYTES;
  }
}
