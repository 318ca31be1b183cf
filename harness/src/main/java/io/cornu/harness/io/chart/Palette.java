package io.cornu.harness.io.chart;

import java.awt.Color;

/** Okabe and Ito's colours, which stay apart for colour-blind readers. */
public final class Palette {
  public static final Color BLUE = new Color(0x0072B2);
  public static final Color VERMILION = new Color(0xD55E00);
  public static final Color ORANGE = new Color(0xE69F00);
  public static final Color SKY = new Color(0x56B4E9);
  public static final Color GREEN = new Color(0x009E73);
  public static final Color GREY = new Color(0xAAAAAA);
  public static final Color CLEAR = new Color(255, 255, 255, 0);

  private Palette() {}

  /** From blue at -1 through white to vermilion at +1. */
  public static Color diverging(double share) {
    return mix(Color.WHITE, share < 0 ? BLUE : VERMILION, Math.min(Math.abs(share), 1));
  }

  public static Color mix(Color from, Color to, double share) {
    return new Color(
        (int) Math.round(from.getRed() + share * (to.getRed() - from.getRed())),
        (int) Math.round(from.getGreen() + share * (to.getGreen() - from.getGreen())),
        (int) Math.round(from.getBlue() + share * (to.getBlue() - from.getBlue())));
  }
}
