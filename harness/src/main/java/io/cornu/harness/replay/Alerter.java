package io.cornu.harness.replay;

import io.cornu.harness.recording.Channel;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.util.function.Consumer;

/** What makes alerts of a replay's tracks. */
public interface Alerter {
  void add(Track track);

  /** Every sample up to this time is in. Returns whether there was anything to tell. */
  boolean update(long timeMillis);

  void finish();

  default void save(DataOutput out) throws IOException {}

  /** The opener must {@link #add} each saved channel's track. */
  default void restore(DataInputStream in, Consumer<Channel> opener) throws IOException {}
}
