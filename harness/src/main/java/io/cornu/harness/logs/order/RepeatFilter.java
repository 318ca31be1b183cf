package io.cornu.harness.logs.order;

import io.cornu.harness.logs.format.Note;
import java.time.Instant;
import java.util.function.BiConsumer;

/**
 * Knows which of a channel's rows have been used before. A row is new if its time is. It is also
 * new if its own log has stepped back to that time, with other values.
 */
final class RepeatFilter {
  /** So many minutes of other values are no last edit of a file that is saved again. */
  private static final int CONFLICTING_MINUTES = 5;

  private enum Place {
    /** Nothing of this log has been used yet. */
    START,
    /** Its last row had been used before. */
    REPEAT,
    /** Its last row is the channel's latest. */
    NEWS
  }

  final UsedRows used;

  private final RowHashes hashes = new RowHashes();
  private final BiConsumer<Source, Note> notes;
  private Place place = Place.START;
  private int conflicts;

  /** Whether the clock has stepped back, and has not yet reached a new time. */
  private boolean repeating;

  /** Whether rows that an earlier run used have come, and whether its last row was among them. */
  boolean metRepeat;

  boolean metLast;

  RepeatFilter(UsedRows used, BiConsumer<Source, Note> notes) {
    this.used = used;
    this.notes = notes;
    repeating = used.isRepeating();
  }

  void changeLog() {
    place = Place.START;
    conflicts = 0;
  }

  /**
   * Whether the row is to be skipped.
   *
   * @param stepMillis from the last row that was accepted
   */
  boolean isRepeat(Row row, long stepMillis) {
    if (!used.contains(row.loggedMillis())) {
      return false;
    }
    boolean goesOnAfterStepBack =
        repeating
            && stepMillis > 0
            && (place == Place.NEWS
                || (place == Place.START && stepMillis <= ReorderBuffer.NEAR_MILLIS));
    boolean stepsBack = place == Place.NEWS && stepMillis <= 0;
    if (goesOnAfterStepBack || (stepsBack && !hashes.hasSame(row))) {
      return false;
    }
    if (hashes.hasOther(row) && ++conflicts == CONFLICTING_MINUTES) {
      notes.accept(
          row.source(),
          Note.warning(
              "has other values of "
                  + row.sample().channel().name()
                  + " for times that were used already, as at "
                  + Instant.ofEpochMilli(row.loggedMillis())
                  + ", and those rows are skipped; give --zone if it is local time, or run another receiver's logs apart"));
    }
    hashes.rememberIfEmpty(row);
    boolean last = used.isLast(row.sample());
    place = last ? Place.NEWS : Place.REPEAT;
    metRepeat = true;
    metLast |= last;
    return true;
  }

  void confirmStepBack() {
    repeating = true;
  }

  void accept(Row row) {
    repeating = repeating && used.contains(row.loggedMillis());
    place = Place.NEWS;
    hashes.remember(row);
  }
}
