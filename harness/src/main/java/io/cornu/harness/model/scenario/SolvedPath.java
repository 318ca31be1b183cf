package io.cornu.harness.model.scenario;

/**
 * A path table's or a ray table's bytes, which the core and the reference each read in their own
 * way.
 */
public final class SolvedPath {
  private final byte[] bytes;

  public SolvedPath(byte[] bytes) {
    this.bytes = bytes.clone();
  }

  public byte[] bytes() {
    return bytes.clone();
  }
}
