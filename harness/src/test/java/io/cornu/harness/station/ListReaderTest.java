package io.cornu.harness.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cornu.tables.text.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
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
        "start,peak,end,class\n2024-05-10T23:50Z,2024-05-10T23:58Z,2024-05-11T00:10Z,M2.5\n",
        "My flares\n\nGOES Class;Start Time;Peak Time;End Time\n"
            + "m2,5;2024-05-10 23:50;2024-05-10 23:58;2024-05-11 00:10\n"
      })
  void everyFormGivesTheSameFlare(String text) throws IOException {
    assertThat(read(text, Optional.empty()).flares())
        .containsExactly(
            new Listed(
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
    assertThat(old.scale()).contains("old scale");
    assertThat(read(text, Optional.of(FlareList.Scale.TODAY)).flares().get(0).goesClass())
        .isEqualTo("M7.0");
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
}
