package io.cornu.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.cornu.harness.validation.reference.Vectors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"t.bin", "t.HEX", "t.h", "T.java", "t.csv"})
  void whatIsGeneratedPassesItsCheck(String name) {
    assertThat(Run.of("tables generate --budget-bytes 3000 --out", folder.resolve(name)).status())
        .isZero();
    assertThat(Run.of("tables check --format csv", folder.resolve(name)).rows())
        .hasSize(7)
        .allMatch(
            row ->
                row.text("verdict").equals("pass")
                    && row.number("max_error") <= row.number("bound")
                    && row.number("at") <= 1);
  }

  @Test
  void aChangedEntryFailsCheckAndDiffWithValidJunit() throws Exception {
    Path old = folder.resolve("a <&> b.csv");
    Run.of("tables generate --out", old);
    Path now =
        Files.writeString(
            folder.resolve("new.csv"),
            Files.readString(old).replaceFirst("sin,100,(\\d{3})\\d{3}", "sin,100,$1000"));
    Path xml = folder.resolve("junit.xml");
    Run check = Run.of("tables check --junit", xml, now);
    assertThat(check.status()).isEqualTo(1);
    assertThat(check.out()).contains("sin[100]: found", "stored checksum");
    assertThat(failures(xml)).isEqualTo(2);
    Run diff = Run.of("tables diff --format csv --junit", xml, old, now);
    assertThat(diff.status()).isEqualTo(1);
    assertThat(failures(xml)).isEqualTo(1);
    Vectors.Row phase = Vectors.parse(diff.out()).get(1);
    assertThat(Run.of(phase.text("detail").replace("cornu ", "")).out())
        .contains("validity      ok");
    assertThat(Run.of("tables diff --tolerance-deg " + phase.number("value"), old, now).status())
        .isZero();
    assertThat(Run.of("tables diff --tolerance-deg 100 --tolerance-db 1e-6", old, now).status())
        .isEqualTo(1);
    assertThat(Run.of("tables diff", old, old).status()).isZero();
  }

  @Test
  void aColumnOfSomeoneElsesIsChecked() throws IOException {
    String rows =
        IntStream.rangeClosed(0, 64)
            .mapToObj(
                i -> i + ";" + String.format(Locale.GERMAN, "%.8f", Math.cos(Math.PI * i / 128)))
            .collect(Collectors.joining("\n"));
    Path file = Files.writeString(folder.resolve("cos.csv"), "Index;Cos\n" + rows);
    double chord = Math.pow(Math.PI / 128, 2) / 8;
    assertThat(
            Run.of("tables check --column cos --function cos --step 1/256 --format csv", file)
                .rows()
                .get(0)
                .number("max_error"))
        .isCloseTo(chord, within(chord / 100));
    assertThat(
            Run.of(
                    "tables check --column cos --function cos --step 0.00390625 --tolerance 7e-5",
                    file)
                .status())
        .isEqualTo(1);
    Run.of("tables check --column tan --function cos --step 1", file)
        .assertRefused("cos.csv", "tan");
    Run.of("tables check --column cos --function cos", file).assertRefused("missing --step");
    Run.of("tables check", file).assertRefused("holds no Cornu table image");
  }

  @Test
  void vectorsGoOutAndComeBack() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("answers.csv"), Run.of("tables vectors --count 50 --seed 3").out());
    assertThat(Run.of("tables vectors --check", file).status()).isZero();
    Files.writeString(file, Files.readString(file).replaceFirst("(\nstrip.*,)\\d\n", "$19\n"));
    assertThat(Run.of("tables vectors --check", file).status()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "t.txt | | .bin",
        "t.bin | --address 4 | --address",
        "t.hex | --address 0800 | --address",
        "t.bin | --budget-bytes 10 | 1604",
        "t.bin | --max-error 1e-12 | --max-error",
        "no/t.bin | | folder does not exist"
      })
  void aRefusedGenerationWritesNothing(String name, String options, String cause) {
    Run.of("tables generate " + Objects.toString(options, "") + " --out", folder.resolve(name))
        .assertRefused(cause);
    assertThat(folder).isEmptyDirectory();
  }

  private static int failures(Path xml) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(xml.toFile())
        .getElementsByTagName("failure")
        .getLength();
  }

  @Test
  void severalFilesAreCheckedAndAnExpectedTableMustBeThere(@TempDir Path own) throws IOException {
    Path image = own.resolve("a.bin");
    Path other = own.resolve("b.bin");
    Path xml = own.resolve("check.xml");
    Run.of("tables generate --out", image);
    Run.of("tables generate --budget-bytes 2000 --out", other);
    assertThat(Run.of("tables check", image, other, "--expect", other, image).status()).isZero();
    Run missing = Run.of("tables check --junit", xml, image, "--expect", image, other);
    assertThat(missing.status()).isEqualTo(1);
    assertThat(missing.out()).contains("missing or changed: the table of " + other);
    assertThat(xml)
        .content()
        .contains("name=\"expected\"", "name=\"expected (2)\"", "failures=\"1\"");

    Run empty =
        Run.of(
            "tables check --junit",
            xml,
            Files.writeString(own.resolve("empty.bin"), "nothing"),
            image);
    empty.assertRefused("holds no Cornu table");
    assertThat(empty.out()).contains("a.bin", "pass");
    assertThat(xml).content().contains("empty.bin: readable", "a.bin: sin", "failures=\"1\"");
  }
}
