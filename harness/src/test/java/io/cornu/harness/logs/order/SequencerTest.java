package io.cornu.harness.logs.order;

import static org.assertj.core.api.Assertions.assertThat;

import io.cornu.harness.logs.format.Channel;
import io.cornu.harness.logs.format.Note;
import io.cornu.harness.logs.format.Sample;
import io.cornu.harness.logs.order.Sequencer.Flow;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each rule of docs/service.md, on rows a minute apart. */
class SequencerTest implements Sequencer.Listener {
  private static final int TEN_YEARS = 5256000;

  private long wallMinutes;
  private final InstantSource wall = () -> Instant.ofEpochSecond(60 * wallMinutes);
  private final Sequencer sequencer = new Sequencer(this, wall.withZone(ZoneOffset.UTC));
  private final Source log = new Source("log", true);
  private final List<String> taken = new ArrayList<>();
  private final List<String> said = new ArrayList<>();
  private final Map<String, UsedRows> used = new HashMap<>();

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
  void theWaitEndsAfterTenMinutesAndGrowsOnceRowsHaveComeLater() {
    Source other = new Source("other", true);
    add(log, "a", 1, 0, 1, 2, 3, 4);
    add(other, "b", 1, 0, 1, 2);
    release(Flow.IDLE);
    assertThat(releaseAt(9)).isEmpty();
    assertThat(releaseAt(10)).isEqualTo("a3 a4");

    add(log, "a", 1, 5, 6);
    add(other, "b", 1, 3, 4);
    assertThat(releaseAt(20)).isEqualTo("b3 b4");
    assertThat(said).allMatch(note -> note.contains("came too late")).isNotEmpty();
    assertThat(releaseAt(49)).isEmpty();
    assertThat(releaseAt(50)).isEqualTo("a5 a6");
  }

  @Test
  void aChannelHoursBehindIsWaitedForOnlyWhileItsRowsKeepComing() {
    add(log, "a", 1, 200, 201, 202);
    add(new Source("other", true), "b", 1, 0, 1, 2);
    assertThat(release(Flow.IDLE)).isEqualTo("b0 b1 b2");
    assertThat(releaseAt(1)).isEqualTo("a200 a201 a202");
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
  void aRestartSkipsWhatWasUsedWhateverItsTime() {
    int[] minutes = {0, 1, 2, TEN_YEARS, TEN_YEARS + 3, TEN_YEARS + 6, 3, 4, 8};
    add(log, "a", 1, minutes);
    release(Flow.ENDED);
    said.clear();
    add(log, "a", 1, minutes);
    add(log, "a", 1, 9);
    assertThat(release(Flow.IDLE)).isEqualTo("a9");
    assertThat(said).isEmpty();
  }

  @Test
  void aRestartInARepeatedHourGoesOnInIt() {
    add(log, "a", 1, IntStream.range(0, 30).toArray());
    add(log, "a", 2, IntStream.range(10, 20).toArray());
    release(Flow.ENDED);
    add(log, "a", 1, IntStream.range(0, 30).toArray());
    add(log, "a", 2, IntStream.range(10, 22).toArray());
    assertThat(release(Flow.IDLE)).isEqualTo("a20 a21");
  }

  @Test
  void aLateLogIsUsedWhereItIsNew() {
    add(log, "a", 1, IntStream.range(100, 110).toArray());
    release(Flow.IDLE);
    add(new Source("late", true), "a", 1, IntStream.range(93, 105).toArray());
    assertThat(release(Flow.IDLE)).isEqualTo("a93 a94 a95 a96 a97 a98 a99");
    add(log, "a", 1, 110, 112, 115);
    assertThat(release(Flow.IDLE)).isEqualTo("a110 a112 a115");
  }

  @Test
  void aLogThatStartsUnderAWrongDateKeepsItsPlace() {
    add(new Source("second", true), "a", 1, -TEN_YEARS, 1 - TEN_YEARS, 3, 4, 5);
    add(log, "a", 1, 0, 1, 2);
    assertThat(release(Flow.ENDED)).isEqualTo("a0 a1 a2 a3 a4 a5");
  }

  @Test
  void rowsThatCannotBeUsedAreReported() {
    add(log, "a", 1, 0, 1, 2, 3, 4, 5, 9, 10);
    release(Flow.IDLE);
    add(new Source("other", true), "a", 2, 0, 1, 2, 3, 4, 5, 7);
    assertThat(release(Flow.IDLE)).isEmpty();
    assertThat(said)
        .satisfiesExactly(
            note -> assertThat(note).contains("warning", "other values"),
            note -> assertThat(note).contains("warning", "after later ones"));
  }

  @Test
  void beyondAThousandSpansOnlyTheShortestGapsAreForgotten() {
    add(log, "a", 1, 0, 1, 2);
    add(log, "a", 1, IntStream.range(0, 3000).map(i -> 100 + 2 * i).toArray());
    release(Flow.IDLE);
    add(new Source("late", true), "a", 1, 50, 53, 56);
    assertThat(release(Flow.IDLE)).isEqualTo("a50 a53 a56");
  }

  @Test
  void aLogWhollyBeforeTheStateIsRefused() {
    used.put("a", UsedRows.between(0, 500 * 60000, 1));
    add(log, "a", 1, 0, 1, 2);
    assertThat(release(Flow.IDLE)).isEmpty();
    assertThat(said).singleElement().asString().contains("refused", "before the state");
  }

  @Override
  public Optional<Sequencer.Outlet> open(Channel channel, Source source, long firstMillis) {
    return Optional.of(
        new Sequencer.Outlet() {
          @Override
          public UsedRows used() {
            return used.computeIfAbsent(channel.name(), name -> new UsedRows());
          }

          @Override
          public void take(Row row) {
            used().add(row);
            taken.add(channel.name() + row.millis() / 60000);
          }

          @Override
          public void skip() {}
        });
  }

  @Override
  public void reached(long timeMillis) {}

  @Override
  public void note(String source, Note note) {
    said.add(note.text());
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
        new Channel(name, "", "", 0, Optional.empty(), 360, true),
        60000L * minute,
        decibels,
        Double.NaN);
  }

  private String releaseAt(int minute) {
    wallMinutes = minute;
    return release(Flow.IDLE);
  }

  private String release(Flow flow) {
    taken.clear();
    sequencer.release(flow);
    return String.join(" ", taken);
  }
}
