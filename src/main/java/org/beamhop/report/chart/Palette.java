package org.beamhop.report.chart;

import java.util.List;

/** Colours as RGB. Those for series are Okabe and Ito's, which colour-blind readers tell apart. */
public final class Palette {
  public static final int BLUE = 0x0072b2;
  public static final int VERMILION = 0xd55e00;
  public static final int GREEN = 0x009e73;
  public static final int PURPLE = 0xcc79a7;
  public static final int ORANGE = 0xe69f00;
  static final int SKY = 0x56b4e9;
  public static final int INK = 0x1c2733;
  public static final int GREY = 0x8793a0;
  public static final int FAINT = 0xb4bcc5;

  /** Steps along viridis, from light to dark, so that their order survives any colour blindness. */
  public static final List<Integer> SEQUENTIAL =
      List.of(0xd0d41c, 0x7ad151, 0x2fb47c, 0x21918c, 0x2f6c8e, 0x414487, 0x440154);

  /** The colours of successive lines. */
  public static final List<Integer> SERIES =
      List.of(BLUE, VERMILION, GREEN, PURPLE, ORANGE, SKY, INK, GREY);

  private Palette() {}

  /** A colour as the page writes it. */
  public static String css(int colour) {
    return "#" + Integer.toHexString(1 << 24 | colour).substring(1);
  }

  public static int series(int index) {
    return SERIES.get(index % SERIES.size());
  }
}
