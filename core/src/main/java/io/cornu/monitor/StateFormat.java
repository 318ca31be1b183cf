package io.cornu.monitor;

/** A monitor's saved state: its frame, the path that it was saved for, and then each stage. */
final class StateFormat {
  static final int BYTES = 1444;

  /** "CMON", low byte first. */
  private static final int MAGIC = 0x4E4F4D43;

  private static final int VERSION = 4;

  /**
   * The first version that says which path it was saved for. {@link OldStates} reads earlier ones
   * as this.
   */
  private static final int KEYED_VERSION = 3;

  /** A receiver's own fix may wander this far. */
  private static final int SAME_METRES = 2000;

  final PathKey key;

  private final StateCodec codec = new StateCodec();
  private final OldStates old = new OldStates();

  StateFormat(PathKey key) {
    this.key = key;
  }

  int save(SignalChain chain, byte[] bytes, int offset) {
    if (!StateCodec.hasRoom(bytes, offset, BYTES)) {
      return StateCodec.NO_ROOM;
    }
    codec.write(bytes, offset, MAGIC, VERSION);
    codec.pack(BYTES);
    transfer(chain);
    return StateCodec.OK;
  }

  int restore(SignalChain chain, byte[] bytes, int offset) {
    int code = check(bytes, offset);
    if (code == StateCodec.OK) {
      int version = StateCodec.version(bytes, offset);
      codec.read(bytes, offset, version < KEYED_VERSION ? old : null);
      if (version == VERSION) {
        codec.pack(BYTES);
      }
      transfer(chain);
    }
    return code;
  }

  int check(byte[] bytes, int offset) {
    int code = StateCodec.check(bytes, offset, BYTES, MAGIC, VERSION);
    return code != StateCodec.OK
            || StateCodec.version(bytes, offset) < KEYED_VERSION
            || isSamePath(bytes, offset)
        ? code
        : StateCodec.OTHER_PATH;
  }

  private boolean isSamePath(byte[] bytes, int offset) {
    boolean fits = true;
    for (int i = 0; i < PathKey.WORDS; i++) {
      fits &= key.fits(i, StateCodec.word(bytes, offset, 2 + i), SAME_METRES);
    }
    return fits;
  }

  private void transfer(SignalChain chain) {
    // The keys belong to the settings, so reading leaves them as they are.
    for (int i = 0; i < PathKey.WORDS; i++) {
      codec.next(key.words[i]);
    }
    chain.transfer(codec);
    codec.finish(BYTES);
  }
}
