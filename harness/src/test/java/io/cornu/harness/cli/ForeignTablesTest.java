package io.cornu.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForeignTablesTest {
  private static final String QUARTER = "--array t --function sin --q 15 --step 1/16";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "const uint16_t t[] = {0, 12540, 23170, 30274, 32768}; | | 0 | pass",
        "const uint16_t t[] = {0, 12504, 23170, 30274, 32768}; | | 1 | bad entry t[1]",
        "const uint16_t t[] = {0, 12504, 23170, 30274, 32768}; | --tolerance 0.1 | 0 | inexact: t[1]",
        "const short t[] = {0, 0, 0, 0, 0}; | | 1 | t[4]",
        "typedef short s; const s t[] = {0, 12540, 23170, 30274, 32768}; | | 1 | found -32768",
        "static final long[] t = {0, 12540, 23170, 30274, 0xFFFF8000}; | | 1 | found -32768",
        "const fract16 t[] = {0, 12540, 23170, 30274, 32767}; | | 2 | --bits",
        "const fract16 t[] = {0, 12540, 23170, 30274, 32767}; | --bits 16 | 0 | pass",
        "enum {N = 6}; short t[N] = {0, 12540, 23170, 30274, 32767}; | | 2 | with 6 entries",
        "short t[] = {0, Q(12540), 23170, 30274, 32767}; | | 2 | ELF object",
        "#ifdef A~short t[] = {0, 1};~#else~short t[] = {0, 12540};~#endif | | 2 | defined differently",
        "constexpr std::array<short, 3> t = {{0, 12540, 23170}}; | | 0 | pass",
        "struct N {static const short t[6];}; const short N::t[] = {0, 12540, 23170}; | | 2 | with 6 entries",
        "static short t[] = {0, 12540, 23170}; static short peak = t[2]; | | 0 | pass",
        "# It's a sine~t = array('h', [0, 12540,  # one~23170]) | | 0 | pass",
        "t = (0, 12504, 23170) | | 1 | bad entry t[1]",
        "t = [0, 12540, 23170] * 2 | | 2 | no array t",
        "t:~.dw 0, 12540~.dw 23170 | | 0 | pass",
        "short t[] = {0, 9, 12540, 9, 23170, 9}; | --stride 2 | 0 | pass",
        "short t[] = {100, 12640, 23270, 30374}; | --bias 100 | 0 | pass",
        "short t[] = {0, 12540, 23170}; | --from 9999999/2 | 2 | --from is 9999999/2",
        "int t[] = {100, 12640, 23270, 30374, 32868}; | | 1 | --bias 100",
        "int t[] = {6393, 18205, 27246, 32138}; | | 1 | --from 1/32",
        "int t[] = {0, 12540, 30274, 32768, 30274, 23170}; | | 1 | missing at or just before t[2]",
        "int t[] = {32768, 30274, 23170, 12540, 0, -12540}; | | 1 | --function cos"
      })
  void theVerdictNamesItsCause(String source, String options, int status, String said)
      throws IOException {
    Run run =
        Run.of(
            "tables check " + QUARTER + (options == null ? "" : " " + options),
            write("t.c", source.replace('~', '\n')));
    assertThat(run.out() + run.err()).contains(said);
    assertThat(run.status()).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "% a~b % DEPTH=3; ADDRESS_RADIX=UNS; DATA_RADIX=DEC; CONTENT BEGIN [00..02]:0; 02:23170; 01:012540; END; | 0",
        "DEPTH=4; CONTENT BEGIN 0: 0 30FC 5A82; END; | 2",
        "DEPTH=3; CONTENT BEGIN [0..2]: 0 30FC; END; | 1",
        "; a filter~radix=10;~coefdata=00000,~12540,~23170~; | 0"
      })
  void aMemorysFileIsReadAsItsMakerDefinesIt(String text, int status) throws IOException {
    Run run =
        Run.of(
            "tables check " + QUARTER.replace("--array t", "--column 1"),
            write("m", text.replace('~', '\n')));
    assertThat(run.status()).as(run.out() + run.err()).isEqualTo(status);
  }

  @Test
  void floatsAreReadFromTheirBits() throws IOException {
    String options = " --type float --bits 32 --function cos --step 1/6";
    assertThat(
            Run.of(
                    "tables check --array t" + options,
                    write("t.c", "unsigned t[] = {0x3F800000, 0x3F000000, 0xBF000000};"))
                .status())
        .isZero();
    assertThat(
            Run.of(
                    "tables check --column 1" + options,
                    write("t.mem", "3F800000 3F000000 BF000000"))
                .status())
        .isZero();
  }

  @Test
  void aProposalIsNoPass() throws IOException {
    Run.of("tables check --array t", write("t.c", "short t[] = {0, 12540, 23170, 30274, 32767};"))
        .assertRefused("nothing was checked", QUARTER);
  }

  @Test
  void aDiffSaysWhatMovedAndWhetherTheErrorGrew() throws IOException {
    Path old = write("old.c", "short t[] = {0, 12540, 23170, 30274, 32767};");
    Path xml = folder.resolve("diff.xml");
    Run run =
        Run.of(
            "tables diff " + QUARTER + " --junit",
            xml,
            old,
            write("new.c", "short t[] = {0, 12540, 23170, 30074, 32767};"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("t[3]: 30274 to 30074, by -200", "the error grew");
    assertThat(Files.readString(xml)).contains("t[3]");
    assertThat(Run.of("tables diff --array t", old, old).status()).isZero();
  }

  private Path write(String name, String source) throws IOException {
    return Files.writeString(folder.resolve(name), source);
  }
}
