package io.cornu.harness.io.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.List;
import java.util.Map;

/** A row of colours with their meanings, and perhaps a remark. */
public record Legend(List<Map.Entry<String, Color>> entries, String remark) implements Drawing {
  @Override
  public int width() {
    return Picture.WIDTH_PIXELS;
  }

  @Override
  public int height() {
    return 30;
  }

  @Override
  public void paint(Graphics2D graphics) {
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setFont(Panel.TEXT.deriveFont(13f));
    int x = 78;
    for (Map.Entry<String, Color> entry : entries) {
      graphics.setColor(entry.getValue());
      graphics.fillRect(x, 6, 14, 14);
      graphics.setColor(Color.BLACK);
      graphics.drawString(entry.getKey(), x + 19, 18);
      x += 38 + graphics.getFontMetrics().stringWidth(entry.getKey());
    }
    if (!remark.isEmpty()) {
      graphics.drawString(remark, x, 18);
    }
  }
}
