package io.cornu.harness.plot;

import java.awt.Color;

/** Okabe and Ito's colours, which stay apart for colour-blind readers. */
final class Palette {
  static final Color BLUE = new Color(0x0072B2);
  static final Color VERMILION = new Color(0xD55E00);
  static final Color ORANGE = new Color(0xE69F00);
  static final Color SKY = new Color(0x56B4E9);
  static final Color GREEN = new Color(0x009E73);
  static final Color GREY = new Color(0xAAAAAA);
  static final Color CLEAR = new Color(255, 255, 255, 0);

  private Palette() {}

  /** From blue at -1 through white to vermilion at +1. */
  static Color diverging(double share) {
    return mix(Color.WHITE, share < 0 ? BLUE : VERMILION, Math.min(Math.abs(share), 1));
  }

  static Color mix(Color from, Color to, double share) {
    return new Color(
        (int) Math.round(from.getRed() + share * (to.getRed() - from.getRed())),
        (int) Math.round(from.getGreen() + share * (to.getGreen() - from.getGreen())),
        (int) Math.round(from.getBlue() + share * (to.getBlue() - from.getBlue())));
  }
}
