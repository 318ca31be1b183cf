package io.cornu.monitor;

import io.cornu.propagation.Path;
import io.cornu.propagation.Sunlight;

/** A monitor's saved state: its frame, the path that it was saved for, and then each stage. */
final class StateFormat {
  /** "CMON", low byte first. */
  private static final int MAGIC = 0x4E4F4D43;

  private static final int VERSION = 3;
  private static final int SIX_HOURS_MILLIS = 21600000;

  /**
   * The length in metres, the frequency in hertz, and the sun's height at two times, which stands
   * for the path's place. Each is zero if unknown.
   */
  private final int[] marks = new int[4];

  private final StateCodec codec = new StateCodec();
  private final OldStates old = new OldStates();

  StateFormat() {}

  /** For a path, or null. */
  StateFormat(Path path) {
    if (path != null) {
      marks[0] = path.lengthMetres();
      marks[1] = path.frequencyHertz();
      Sunlight sun = new Sunlight(path);
      for (int i = 0; i < 2 && sun.at((long) i * SIX_HOURS_MILLIS) != Sunlight.UNKNOWN; i++) {
        marks[2 + i] = (sun.lowestMillionths() + sun.highestMillionths()) | 1;
      }
    }
  }

  int save(Monitor monitor, byte[] bytes, int offset) {
    if (!StateCodec.hasRoom(bytes, offset, Monitor.STATE_BYTES)) {
      return Monitor.STATE_NO_ROOM;
    }
    codec.write(bytes, offset, MAGIC, VERSION);
    transfer(monitor);
    return Monitor.STATE_OK;
  }

  /** Earlier versions do not say which path they were saved for. */
  int restore(Monitor monitor, byte[] bytes, int offset) {
    int code = check(bytes, offset);
    if (code == Monitor.STATE_OK) {
      read(monitor, bytes, offset);
    } else if (StateCodec.check(bytes, offset, Monitor.STATE_BYTES, MAGIC, VERSION - 1)
        == Monitor.STATE_OK) {
      codec.read(bytes, offset, old);
      transfer(monitor);
      return Monitor.STATE_OK;
    }
    return code;
  }

  /** Judges a state of today's version. A receiver's holds no other, so it links no migration. */
  int check(byte[] bytes, int offset) {
    int code = StateCodec.check(bytes, offset, Monitor.STATE_BYTES, MAGIC, VERSION);
    if (code != Monitor.STATE_OK) {
      return code;
    }
    return StateCodec.version(bytes, offset) != VERSION
        ? Monitor.STATE_UNKNOWN_VERSION
        : isSamePath(bytes, offset) ? code : Monitor.STATE_OTHER_PATH;
  }

  /** Reads one that has passed {@link #check}. */
  void read(Monitor monitor, byte[] bytes, int offset) {
    codec.read(bytes, offset, null);
    transfer(monitor);
  }

  /** A receiver's own fix may wander by about 2 km. */
  private boolean isSamePath(byte[] bytes, int offset) {
    boolean fits = true;
    for (int i = 0; i < marks.length; i++) {
      int saved = StateCodec.word(bytes, offset, 2 + i);
      fits &=
          saved == 0 || marks[i] == 0 || Math.abs((long) saved - marks[i]) <= (i == 1 ? 1 : 2000);
    }
    return fits;
  }

  private void transfer(Monitor monitor) {
    // The marks belong to the settings, so reading leaves them as they are.
    for (int i = 0; i < marks.length; i++) {
      codec.next(marks[i]);
    }
    monitor.transfer(codec);
    codec.finish(Monitor.STATE_BYTES);
  }
}
