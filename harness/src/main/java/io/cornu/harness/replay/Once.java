package io.cornu.harness.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A value that is made when it is first wanted. */
final class Once {
  private Once() {}

  static <T> Supplier<T> of(Supplier<T> maker) {
    List<T> made = new ArrayList<>();
    return () -> {
      if (made.isEmpty()) {
        made.add(maker.get());
      }
      return made.get(0);
    };
  }
}
