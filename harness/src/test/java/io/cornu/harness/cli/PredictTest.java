package io.cornu.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.cornu.harness.cli.common.Streams;
import io.cornu.harness.cli.measure.ValidateCommand;
import io.cornu.harness.validation.comparison.Quantities;
import io.cornu.harness.validation.comparison.Quantity;
import io.cornu.harness.validation.reference.Vectors;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class PredictTest {
  private static final String PATH = "predict --length-km 5000 --freq-khz 24 ";
  private static final String PAPER =
      "predict --length-km 10000 --wavelength-km 20 --earth flat --format csv ";
  private static final String CASES =
      "length_km,freq_khz,radius_km,depth_km,note\n5000.5,24,150,7.25,é\n3000,19.8,80,-2,b\n";

  @Test
  void jsonHasNoKeyTwice() {
    Run run =
        Run.fed(
            "depth_km,phase_deg\n5,1\n",
            "predict --length-km 5000 --freq-khz 24 --radius-km 100 --format json --cases -");
    assertThat(run.out()).containsOnlyOnce("\"phase_deg\"").contains("\"input_phase_deg\"");
  }

  @Test
  void printsTheHeadlineCaseWithItsContext() {
    assertThat(
            Run.of(
                    "predict --tx naa --rx 40.015,-105.27 --at 44.5,-87 --radius-km 400 --depth-km 20")
                .out())
        .contains(
            "-0.077",
            "+29.58°",
            "3135.629 km",
            "62.688 km (right)",
            "Fresnel zone",
            "central ray",
            "ok");
  }

  @ParameterizedTest
  @CsvSource({"strips,5e-5", "patches,5e-4", "places,5e-4"})
  void holdsItsBoundOnTheVectors(String name, double bound) throws IOException {
    assertThat(Run.of("predict --format csv --cases", Vectors.file(name)).rows())
        .hasSameSizeAs(Vectors.rows(name))
        .allSatisfy(
            row -> assertThat(row.ratio("").minus(row.ratio("expected_")).abs()).isLessThan(bound));
  }

  @Test
  void negativeCoordinatesParseAndJsonIsOneObject() {
    assertThat(
            Run.of(
                    "predict --tx -21.8,114.2 --rx -45.8,-170.5 --freq-khz 19.8 --at -40,150 --radius-km 100 --ray-phase-deg -5 --format json")
                .out())
        .matches("\\{\"amplitude_db\":-?[\\d.]+,\"phase_deg\":.*\"validity\":\"ok\".*}\n");
  }

  @Test
  void aProfileMayHaveGapsAnyOrderAndEndlessEdges() {
    Vectors.Row halves =
        Run.fed(
                "from_km,to_km,ray_phase_deg\n0,158.114,30\n-158.114,0,30\n900,INF,0\n",
                PAPER + "--profile -")
            .rows()
            .get(0);
    assertThat(halves.number("phase_deg")).isCloseTo(40.2255, within(0.003));
    assertThat(
            Run.fed("from_km,to_km,loss_db\n-inf,0,300\n", PAPER + "--profile -")
                .rows()
                .get(0)
                .number("amplitude_db"))
        .isCloseTo(-6.0206, within(0.0005));
    Run.fed("offset_km,width_km,ray_phase_deg\n0,100,30\n40,100,10\n", PAPER + "--profile -")
        .assertRefused("overlap at -10 km");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--radius-km 100 | missing --depth-km or --ray-phase-deg",
        "--depth-km 5 | missing --radius-km",
        "--radius-km NaN --depth-km 5 | --radius-km: 'NaN' is not a number",
        "--radius-km 1e999 --depth-km 5 | --radius-km is Infinity",
        "--radius-km 0 --depth-km 5 | outside 1 to 5000",
        "--radius-km 100 --depth-km 41 | --depth-km is 41, outside -40 to 40",
        "--radius-km 100 --depth-km 5 --ray-phase-deg 3 | --depth-km cannot be used with --ray-phase-deg",
        "--radius-km 100 --depth-km 5 --loss-db -1 | --loss-db",
        "--radius-km 100 --depth-km 5 --tx NAA | --tx cannot be used with --length-km",
        "--radius-km 100 --depth-km 5 --at 1,2 | --length-km cannot be used with --at",
        "--radius-km 100 --depth-km 5 --wavelength-km 20 | --wavelength-km cannot",
        "--shape strip --width-km 100 --depth-km 5 | shape strip",
        "--shape blob | not one of cosine",
        "--shape uniform --depth-km 5 --offset-km 3 | shape uniform",
        "--radius-km 100 --radius-km 200 | only once",
        "--format xml | --format",
        "--cases nowhere.csv | nowhere.csv: no such file"
      })
  void badOptionsGetOneClearMessage(String options, String cause) {
    Run run = Run.of(PATH + options);
    run.assertRefused(cause);
    assertThat(run.out()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--tx XYZ --rx 1,2 | NAA",
        "--tx NAA | missing --rx",
        "--tx 1,2 --rx 9,9 | missing --freq-khz",
        "--tx NAA --rx 91,0 | --rx is '91,0'",
        "--tx NAA --rx 44.6,-67.3 | 100 km"
      })
  void badPathsGetOneToo(String options, String cause) {
    Run.of("predict --radius-km 100 --depth-km 5 " + options).assertRefused(cause);
  }

  @Test
  void aBadRowIsNamedAndTheRowsBeforeItAreKept() {
    Run run = Run.fed(CASES + "\n3000,99,80,2,c\n", "predict --cases - --format json");
    run.assertRefused("-: line 5: freq_khz is 99");
    assertThat(run.out()).startsWith("[\n{").endsWith("}\n]\n").contains("\"note\":\"b\"");
    Run.fed(CASES + "\"3,000\",24,80,2,c\n", "predict --cases -")
        .assertRefused("line 4", "ambiguous");
    Run.fed(CASES, "predict --cases - --depth-km 3").assertRefused("--depth-km conflicts");
    Run.fed("length_km,freq_khz\n", "predict --cases -").assertRefused("no cases");
  }

  @Test
  void casesReadTheSameAsPeopleSaveThem() {
    List<String> clean = phases(CASES.getBytes(UTF_8));
    String european =
        "Messreihe 3\r\n\r\n"
            + CASES
                .replace(',', ';')
                .replace('.', ',')
                .replace("length_km", "Length (km)")
                .replace("\n", ";;\r\n");
    assertThat(phases(european.getBytes(Charset.forName("windows-1252")))).isEqualTo(clean);
    assertThat(phases(CASES.replace(',', '\t').getBytes(UTF_16))).isEqualTo(clean);
    assertThat(
            phases(
                ("\ufeff" + CASES.replaceAll("[^,\n]+", "\"$0\"").replace('\n', '\r'))
                    .getBytes(UTF_8)))
        .isEqualTo(clean);
  }

  @Test
  void otherColumnsPassThroughAsText() {
    String notes = "radius_km,note,phase_deg\n100,\"a, \"\"b\"\"\nc\",-1.5\n100,=1+1,-2\n";
    List<Vectors.Row> rows = Run.fed(notes, PATH + "--depth-km 5 --cases - --format csv").rows();
    assertThat(rows).extracting(row -> row.text("note")).containsExactly("a, \"b\"\nc", "'=1+1");
    assertThat(rows).extracting(row -> row.text("input_phase_deg")).containsExactly("-1.5", "-2");
  }

  @Test
  void validateReportsEveryQuantityAndCanFail() {
    assertThat(Run.of("validate --count 4000 --format csv").rows())
        .hasSize(16)
        .allMatch(row -> row.number("worst_error") > 0 && !row.text("where").isEmpty());
    CommandLine line =
        Cornu.commandLine(
            new Streams(
                InputStream.nullInputStream(),
                new StringWriter(),
                new PrintWriter(new StringWriter()),
                false));
    Quantity sine = Quantities.all().get(2);
    line.getSubcommands().get("validate").<ValidateCommand>getCommand().quantities =
        List.of(new Quantity(sine.name(), 1e-6, 1, sine.trial()));
    assertThat(line.execute("validate", "--count", "4000")).isEqualTo(1);
  }

  private static List<String> phases(byte[] cases) {
    return Run.fed(cases, "predict --cases - --format csv").rows().stream()
        .map(row -> row.text("phase_deg") + row.text("note"))
        .toList();
  }
}
