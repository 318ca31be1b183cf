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
    ByteBuffer block = ByteBuffer.allocate(512).order(ByteOrder.LITTLE_ENDIAN);
    block.putLong(0x9E5D51570A324655L).putInt(16, 256).putInt(24, 1).putInt(508, 0x0AB16F30);
    assertThat(places(block.array())).hasSize(1);
    assertThatThrownBy(() -> places(block.putInt(24, 2).array())).hasMessageContaining("1 of 2");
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
