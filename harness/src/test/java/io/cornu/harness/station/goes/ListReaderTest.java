package io.cornu.harness.station.goes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cornu.tables.text.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ListReaderTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        [{"begin_time":"2024-05-10T23:50:00Z","begin_class":"C1.0","max_time":"2024-05-10T23:58:00Z",
          "max_class":"M2.5","end_time":"2024-05-11T00:10:00Z","end_class":"M1.2"}]""",
        """
        :Product: 20240510events.txt
        :Date: 2024 05 10
        #Event    Begin    Max       End  Obs  Q  Type  Loc/Frq   Particulars       Reg#
        1230 +     2350   2358      0010  G16  5   XRA  1-8A      M2.5    1.1E-02   3664
        1240       2351   ////      2353  LEA  C   RSP  025-180   III/2
        """,
        """
        [{"flrID":"a","instruments":[{"displayName":"GOES-P"}],"beginTime":"2024-05-10T23:50Z",
        "peakTime":"2024-05-10T23:58Z","endTime":"2024-05-11T00:10Z","classType":"M2.5","links":[{"id":"b"}]}]""",
        """
        [{"begin_datetime":"2024-05-10T23:49:00","type":"FLA","particulars1":"1N"},
        {"begin_datetime":"2024-05-10T23:50:00","max_datetime":"2024-05-10T23:58:00",
        "end_datetime":"2024-05-11T00:10:00","type":"XRA","particulars1":"M2.5"}]""",
        """
        {"result":[{"event_start":"2024/05/10 23:50:00","event_stop":"00:10:00","event_peak":"23:58:00","event_GOES":"M2.5"}]}""",
        """
        [["tstart","tpeak","tend","fclass"],[1715385000,1715385480,1715386200000,"M2.5"]]""",
        "EDITED EVENTS for 2024 May 10\n1210 +  2350  2358  0010  GO9  5  XRA  1-8A  M2.5  8.1E-03\n",
        "31777240510  2350 0010 2358 N10W20                         M 25    G15  8.1E-03\n",
        "Event#,Start,Stop,Peak,GOES Class\n0,1,2024/05/10 23:50:00,00:10:00,23:58:00,M2.5\n",
        "date,start,max,end,class,magnitude\n2024-05-10,2350,2358,0010,M,2.5\n",
        "start,peak,end,class\n2024-05-10T23:50Z,2024-05-10T23:58Z,2024-05-11T00:10Z,M2.5\n",
        "My flares\n\nGOES Class;Start Time;Peak Time;End Time\n"
            + "m2,5;2024-05-10 23:50;2024-05-10 23:58;2024-05-11 00:10\n"
      })
  void everyFormGivesTheSameFlare(String text) throws IOException {
    assertThat(read(text, Optional.empty()).flares())
        .containsExactly(
            new ListedFlare(
                Instant.parse("2024-05-10T23:50:00Z"),
                Instant.parse("2024-05-10T23:58:00Z"),
                Instant.parse("2024-05-11T00:10:00Z"),
                25000));
  }

  @Test
  void anOldListIsBroughtToTodaysScaleUnlessOverruled() throws IOException {
    String text = "start,class\n2004-07-15T01:30Z,M7.0\n";
    FlareList old = read(text, Optional.empty());
    assertThat(old.flares().get(0).goesClass()).isEqualTo("X1.0");
    assertThat(old.scale(true)).contains("old scale");
    assertThat(read(text, Optional.of(FlareList.Scale.TODAY)).flares().get(0).goesClass())
        .isEqualTo("M7.0");
  }

  /** NOAA's science lists give the true flux also for the years of the old scale. */
  @ParameterizedTest
  @CsvSource({"list.csv,xrsb_irrad", "sci_xrsf-l2-flrpt.csv,flux", "SCI_XRSF.CSV,flux"})
  void aScienceListIsOnTodaysScale(String name, String column) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve(name), "start,class," + column + "\n2004-07-15T01:30Z,M7.0,7e-5\n");
    assertThat(ListReader.read(List.of(file.toString()), Optional.empty(), null).flares())
        .extracting(ListedFlare::goesClass)
        .containsExactly("M7.0");
  }

  @Test
  void aBadRowIsNamed() {
    assertThatThrownBy(() -> read("start,class\n2024-05-10T23:50Z,<b>\n", Optional.empty()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("line 2", "not a class");
    assertThatThrownBy(() -> read("[{\"begin_time\":", Optional.empty()))
        .hasMessageContaining("damaged JSON");
  }

  private FlareList read(String text, Optional<FlareList.Scale> scale) throws IOException {
    Path file = Files.writeString(folder.resolve("list"), text);
    return ListReader.read(List.of(file.toString()), scale, null);
  }

  @Test
  void aBadRowCostsOnlyItself() throws IOException {
    FlareList list =
        read(
            "start,class\nsoon,M1\n2024-05-10T23:50Z,X12.\n2024-05-11T01:00Z,M1,2,3\n",
            Optional.empty());
    assertThat(list.flares()).extracting(ListedFlare::goesClass).containsExactly("X12.0");
    assertThat(list.faults()).singleElement().asString().contains("line 2", "2 bad rows");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[{\"begin_time\":\"2024-05-10T23:50Z\",\"flux\":2e-5}]",
        "[{\"when\":1}]",
        "start,end\n2024-05-10T23:50Z,\n"
      })
  void recordsWithoutAClassAreRefused(String text) {
    assertThatThrownBy(() -> read(text, Optional.empty())).hasMessageContaining("class");
  }

  @Test
  void aListCoversTheDaysBetweenItsRecordsButNoLongGap() throws IOException {
    FlareList list =
        read("start,class\n2024-05-10,C1\n2024-05-13,\n2024-09-01,C1\n", Optional.empty());
    assertThat(
            Stream.of("05-09", "05-10", "05-12", "05-13", "05-14", "09-01")
                .filter(day -> list.covers(Instant.parse("2024-" + day + "T12:00:00Z"))))
        .containsExactly("05-10", "05-12", "05-13", "09-01");
  }
}
