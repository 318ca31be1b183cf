package io.cornu.harness.io.chart;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import io.cornu.harness.io.output.WholeFile;
import io.cornu.tables.text.BadInputException;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;

/** Rows of panels, written as one file. */
public final class Picture {
  public static final int WIDTH_PIXELS = 1000;

  private final List<List<Drawing>> rows = new ArrayList<>();

  public Picture() {}

  /** Refuses a file that could not be written, before the work of drawing it is done. */
  public static void requireWritable(Path file) {
    if (!file.toString().matches("(?is).*\\.(png|svg)")) {
      throw new BadInputException("--plot: " + file + " does not end in .png or .svg");
    }
  }

  public void write(Path file) {
    boolean vector = file.toString().toLowerCase(Locale.ROOT).endsWith(".svg");
    WholeFile.write(file, vector ? this::writeSvg : this::writePng);
  }

  public Picture row(Drawing... panels) {
    rows.add(List.of(panels));
    return this;
  }

  public void writePng(OutputStream out) throws IOException {
    BufferedImage image = new BufferedImage(width(), height(), BufferedImage.TYPE_INT_RGB);
    paint(image.createGraphics());
    ImageIO.setUseCache(false);
    ImageIO.write(image, "png", out);
  }

  private void writeSvg(OutputStream out) throws IOException {
    VectorGraphics2D graphics = new VectorGraphics2D();
    paint(graphics);
    new SVGProcessor()
        .getDocument(graphics.getCommands(), new PageSize(0, 0, width(), height()))
        .writeTo(out);
  }

  private void paint(Graphics2D graphics) {
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, width(), height());
    int y = 0;
    for (List<Drawing> row : rows) {
      int x = 0;
      for (Drawing panel : row) {
        Graphics2D cell = (Graphics2D) graphics.create();
        cell.translate(x, y);
        paint(panel, cell);
        cell.dispose();
        x += panel.width();
      }
      y += row.get(0).height();
    }
  }

  private static void paint(Drawing panel, Graphics2D cell) {
    try {
      panel.paint(cell);
    } catch (UnsatisfiedLinkError | InternalError e) {
      throw new BadInputException(
          "drawing needs fontconfig and at least one font on this system: " + e.getMessage());
    }
  }

  private int width() {
    return rows.get(0).stream().mapToInt(panel -> panel.width()).sum();
  }

  private int height() {
    return rows.stream().mapToInt(row -> row.get(0).height()).sum();
  }
}
