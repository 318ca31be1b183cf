package io.cornu.harness.order;

import static org.assertj.core.api.Assertions.assertThat;

import io.cornu.harness.order.Sequencer.Flow;
import io.cornu.harness.recording.Channel;
import io.cornu.harness.recording.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each rule of docs/service.md, on rows a minute apart. */
class SequencerTest implements Sequencer.Listener {
  private static final int TEN_YEARS = 5256000;

  private final Sequencer sequencer = new Sequencer(this);
  private final Source log = new Source("log", true);
  private final List<String> taken = new ArrayList<>();
  private final List<String> said = new ArrayList<>();
  private Optional<Bookmark> bookmark = Optional.empty();

  @Test
  void aChannelWaitsForOneThatLags() {
    add(log, "a", 1, 0, 1, 2, 3, 4);
    Source other = new Source("other", true);
    add(other, "b", 1, 0, 1, 2);
    assertThat(release(Flow.IDLE)).isEqualTo("a0 b0 a1 b1 a2 b2");
    add(other, "b", 1, 3);
    assertThat(release(Flow.IDLE)).isEqualTo("a3 b3");
    assertThat(release(Flow.ENDED)).isEqualTo("a4");
  }

  @Test
  void aFarTimeIsABadRowUntilLaterOnesConfirmIt() {
    add(log, "a", 1, 0, 1, 2, TEN_YEARS);
    assertThat(release(Flow.IDLE)).isEqualTo("a0 a1 a2");
    add(log, "a", 1, 3, -TEN_YEARS, 4, 100, 101, 102);
    assertThat(release(Flow.IDLE)).isEqualTo("a3 a4");
    assertThat(said).hasSize(2).allMatch(note -> note.contains("far from its neighbours"));
    add(log, "a", 1, 105);
    assertThat(release(Flow.IDLE)).isEqualTo("a100 a101 a102 a105");
  }

  @Test
  void aRepeatedBlockIsSkippedAndAClockThatStepsBackIsFollowed() {
    add(log, "a", 1, IntStream.range(0, 30).toArray());
    release(Flow.IDLE);
    add(log, "a", 1, IntStream.range(10, 31).toArray());
    assertThat(release(Flow.IDLE)).isEqualTo("a30");
    add(log, "a", 2, 10, 12, 15);
    assertThat(release(Flow.IDLE)).isEqualTo("a10 a12 a15");
    assertThat(said).singleElement().asString().contains("stepped back");
  }

  @Test
  void channelsStepBackTogether() {
    for (String name : List.of("a", "b")) {
      add(log, name, 1, 58, 59, 60);
      add(log, name, 2, 0, 3, 6);
    }
    assertThat(release(Flow.ENDED)).isEqualTo("a58 b58 a59 b59 a60 b60 a0 b0 a3 b3 a6 b6");
  }

  @Test
  void aLaterSaveReplacesZeros() {
    add(log, "a", 1, 0, 1, 2);
    add(log, "a", 0, 3, 4, 5, 6);
    assertThat(release(Flow.IDLE)).isEqualTo("a0 a1 a2");
    log.restart();
    add(log, "a", 1, 0, 1, 2, 3, 4);
    add(log, "a", 0, 5, 6);
    assertThat(release(Flow.IDLE)).isEqualTo("a3 a4");
  }

  @Test
  void whatLiesBeforeTheBookmarkHasBeenSeenWhateverItsTime() {
    bookmark = Optional.of(Bookmark.of(sample("a", 2, 1)));
    add(log, "a", 1, 0, 1, TEN_YEARS, TEN_YEARS + 3, TEN_YEARS + 6, 2, 3);
    assertThat(release(Flow.IDLE)).isEqualTo("a3");
    assertThat(said).isEmpty();
  }

  @Test
  void aLogWhollyBeforeTheStateIsRefused() {
    bookmark = Optional.of(Bookmark.of(sample("a", 500, 1)));
    add(log, "a", 1, 0, 1, 2);
    assertThat(release(Flow.IDLE)).isEmpty();
    assertThat(said).singleElement().asString().contains("refused", "before the state");
  }

  @Override
  public Optional<Sequencer.Outlet> open(Channel channel, Source source, long firstMillis) {
    return Optional.of(
        new Sequencer.Outlet() {
          @Override
          public Optional<Bookmark> bookmark() {
            return bookmark;
          }

          @Override
          public void take(Row row) {
            taken.add(channel.name() + row.millis() / 60000);
          }

          @Override
          public void skip() {}
        });
  }

  @Override
  public void reached(long timeMillis) {}

  @Override
  public void note(String source, String message) {
    said.add(message);
  }

  @Override
  public void refuse(String message) {
    said.add("refused: " + message);
  }

  @Override
  public boolean joinsChannels() {
    return true;
  }

  @Override
  public boolean isResumable() {
    return false;
  }

  private void add(Source source, String channel, double decibels, int... minutes) {
    IntStream.of(minutes)
        .forEach(minute -> sequencer.add(source, sample(channel, minute, decibels)));
  }

  private static Sample sample(String name, int minute, double decibels) {
    return new Sample(
        new Channel(name, "", 0, Optional.empty(), 360, true),
        60000L * minute,
        decibels,
        Double.NaN);
  }

  private String release(Flow flow) {
    taken.clear();
    sequencer.release(flow);
    return String.join(" ", taken);
  }
}
