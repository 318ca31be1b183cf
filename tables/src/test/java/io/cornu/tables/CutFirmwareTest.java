package io.cornu.tables;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cornu.tables.container.Unpacker;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Flashing files whose every record is sound, and which still do not hold what they seem to. */
class CutFirmwareTest {
  @Test
  void recordsNeedTheirEnd() {
    assertThat(places("S104000001FA\nS9030000FC\n".getBytes(US_ASCII))).hasSize(1);
    assertThatThrownBy(() -> places("S104000001FA\n".getBytes(US_ASCII)))
        .hasMessageContaining("cut short");
  }

  @Test
  void aUf2FileNeedsAllItsBlocks() {
    assertThat(places(uf2(3, 0, 2, 0, 1))).hasSize(1);
    assertThatThrownBy(() -> places(uf2(3, 0, 0, 1))).hasMessageContaining("2 of 3");
    assertThatThrownBy(() -> places(uf2(3, 0, 0, 2))).hasMessageContaining("2 of 3");
    assertThatThrownBy(() -> places(uf2(3, 0, 0, 2, 2))).hasMessageContaining("2 of 3");
  }

  @Test
  void theLoneBlockOfAnRp2350FileIsNoLoss() {
    assertThat(places(uf2(2, 0xE48BFF57, 0))).hasSize(1);
  }

  private static byte[] uf2(int count, int family, int... numbers) {
    ByteBuffer file = ByteBuffer.allocate(512 * numbers.length).order(ByteOrder.LITTLE_ENDIAN);
    for (int number : numbers) {
      file.putLong(0x9E5D51570A324655L).putInt(0x2000).putInt(256 * number).putInt(256);
      file.putInt(number).putInt(count).putInt(family).put(new byte[476]).putInt(0x0AB16F30);
    }
    return file.array();
  }

  @Test
  void aRecordWrapsWithinItsSegmentAndCommentsArePassedOver() {
    assertThat(places(":020000021000EC\n; note\n:02FFFF000102FD\n:00000001FF\n".getBytes(US_ASCII)))
        .containsExactly("the bytes from 0x10000 to 0x10000", "the bytes from 0x1ffff to 0x1ffff");
  }

  private static List<String> places(byte[] content) {
    List<String> places = new ArrayList<>();
    Unpacker.unpack(content, piece -> places.add(piece.place()));
    return places;
  }
}
