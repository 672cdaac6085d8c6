package org.forebay.ui.widgets;

import org.eclipse.swt.graphics.Color;

/** The editor's colours, which are those of the report. */
public final class Colours {
  public static final Color INK = of("#1d2733");
  public static final Color SOFT = of("#5b6875");
  public static final Color DEEP = of("#123a5a");
  public static final Color WATER = of("#2b7bba");
  public static final Color WHITE = of("#ffffff");
  public static final Color TINT = of("#dcebf7");
  public static final Color PALE = of("#f1f4f7");
  public static final Color LINE = of("#dde3e9");
  public static final Color ERROR = of("#fbdcd8");
  public static final Color WARNING = of("#fdf2cf");
  public static final Color CHANGED = of("#ebe4f7");
  public static final Color CHANGED_INK = of("#5b3a9e");
  public static final Color ALARM = of("#c0392b");

  private Colours() {}

  /** From #rrggbb. */
  public static Color of(String hex) {
    int rgb = Integer.decode(hex);
    return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
  }
}
