package io.cornu.harness.io.chart;

import java.awt.Graphics2D;

/** One part of a picture. */
public interface Drawing {
  int width();

  int height();

  void paint(Graphics2D graphics);
}
