package io.cornu.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.cornu.harness.validation.reference.Vectors;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Explanations, sweeps, maps and reports. */
class PicturesTest {
  private static final String PATH =
      " --length-km 5000 --freq-khz 24 --along-km 2000 --radius-km 150 --format csv ";

  @TempDir Path folder;

  @Test
  void explainUndoesPredictAndSaysWhatItCannotKnow() {
    Vectors.Row seen = Run.of("predict" + PATH + "--offset-km -90 --depth-km 6").rows().get(0);
    Run run =
        Run.of(
            "explain"
                + PATH
                + "--amplitude-db "
                + seen.text("amplitude_db")
                + " --phase-deg "
                + seen.text("phase_deg"));
    assertThat(run.rows().get(0).number("offset_km")).isCloseTo(90, within(0.1));
    assertThat(run.rows().get(0).number("depth_km")).isCloseTo(6, within(0.01));
    assertThat(run.err()).contains("left or the right");
    Run none = Run.of("explain" + PATH + "--amplitude-db 9 --phase-deg 170");
    assertThat(none.rows()).isEmpty();
    assertThat(none.err()).contains("Nothing fits");
    assertThat(
            Run.of(
                    "explain --length-km 5000 --freq-khz 24 --shape uniform --phase-deg 71.671 --format csv")
                .rows()
                .get(0)
                .number("height_drop_km"))
        .isCloseTo(5, within(0.002));
  }

  @ParameterizedTest
  @ValueSource(strings = {"depth-km", "--depth-km", "depth_km"})
  void aSweepIsPredictAtEachStep(String option) throws IOException {
    Path plot = folder.resolve("sweep.png");
    List<Vectors.Row> rows =
        Run.of("sweep" + PATH + "--vary " + option + " --from -2 --to 8 --steps 11 --plot", plot)
            .rows();
    assertThat(rows.get(8).text("phase_deg"))
        .isEqualTo(Run.of("predict" + PATH + "--depth-km 6").rows().get(0).text("phase_deg"));
    assertDrawn(plot);
    Run.of("sweep" + PATH + "--vary " + option + " --from 0 --to 50")
        .assertRefused("--depth-km is 40.25");
    Run.of("sweep" + PATH + "--vary " + option + " --from 0 --to 5 --plot a.gif")
        .assertRefused(".png or .svg");
  }

  @Test
  void aMapsCellsArePredictionsAtTheirPlacesAndItsLinesStopAtTheDateLine() throws Exception {
    String patch = " --tx NPM --rx 53.09,158.55 --radius-km 100 --depth-km 10 --format csv ";
    Path plot = folder.resolve("map.svg");
    Path geoJson = folder.resolve("map.geojson");
    List<Vectors.Row> cells =
        Run.of("map --grid 12" + patch + "--plot", plot, "--geojson", geoJson).rows();
    assertThat(cells).hasSize(144);
    Vectors.Row cell = cells.get(77);
    assertThat(
            Run.of("predict" + patch + "--at " + cell.text("at_lat") + "," + cell.text("at_lon"))
                .rows()
                .get(0)
                .number("phase_deg"))
        .isCloseTo(cell.number("phase_deg"), within(0.001));
    assertThat(Files.readString(geoJson))
        .contains("\"coordinates\":[-158.151140,21.420166]", "fresnel_zone_1")
        .containsPattern("\\[-180.000000,([\\d.]+)]],\\[\\[180.000000,\\1]");
    DocumentBuilderFactory xml = DocumentBuilderFactory.newInstance();
    xml.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    assertThat(
            xml.newDocumentBuilder().parse(plot.toFile()).getElementsByTagName("image").getLength())
        .isEqualTo(4);
  }

  @Test
  void thePapersFiguresPutTheCoreOnTheReference() throws IOException {
    assertThat(Run.of("figures --format csv --out", folder.resolve("new")).rows())
        .hasSizeGreaterThan(200)
        .allMatch(row -> Math.abs(row.number("core") - row.number("reference")) < 0.003);
    for (String name : List.of("figure2", "figure3", "figure4", "table1", "fresnel-error")) {
      assertDrawn(folder.resolve("new/" + name + ".png"));
    }
  }

  @Test
  void aStationNameFullOfMarkupStaysText() throws IOException {
    String name = "=<script>alert(\"&\")</script>";
    Path log = Files.write(folder.resolve("log.mat"), Logs.mat(true, name));
    Path report = folder.resolve("report.html");
    Path plot = folder.resolve("plot.svg");
    assertThat(
            Run.of("monitor --format csv --report", report, "--plot", plot, log)
                .rows()
                .get(0)
                .text("channel"))
        .isEqualTo("'" + name);
    assertThat(Files.readString(report))
        .contains("=&lt;script&gt;", "Steps: 1")
        .doesNotContain("<script", "http");
    assertThat(Files.readString(plot)).doesNotContain("<script");
    assertThat(Run.of("monitor --format json", log).out()).contains(name.replace("\"", "\\\""));
  }

  private static void assertDrawn(Path file) throws IOException {
    BufferedImage image = ImageIO.read(file.toFile());
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    assertThat(
            Arrays.stream(pixels)
                .filter(rgb -> Math.abs((rgb >> 16 & 255) - (rgb & 255)) > 80)
                .count())
        .as("coloured pixels")
        .isGreaterThan(500);
  }
}
