package io.cornu.harness.plot;

import java.awt.Graphics2D;

/** One part of a picture. */
interface Drawing {
  int width();

  int height();

  void paint(Graphics2D graphics);
}
