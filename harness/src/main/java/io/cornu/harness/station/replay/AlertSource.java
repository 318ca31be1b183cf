package io.cornu.harness.station.replay;

import io.cornu.harness.logs.format.Channel;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.util.function.Consumer;

/** Makes flare alerts from a replay's tracks. */
public interface AlertSource {
  void add(Track track);

  /** Every sample up to this time is in. Returns whether there was a new notice. */
  boolean update(long timeMillis);

  void finish();

  default void save(DataOutput out) throws IOException {}

  /** The opener must {@link #add} each saved channel's track. */
  default void restore(DataInputStream in, Consumer<Channel> opener) throws IOException {}
}
