package org.nuleak.simulation.internal.report;

import java.awt.Color;
import org.jfree.chart.renderer.PaintScale;

/** The colour map of Smith and van der Walt between two values; beyond them, its end colours. */
record Viridis(double low, double high) implements PaintScale {
  /** At nine even steps. */
  private static final int[] COLOURS = {
    0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725
  };

  @Override
  public double getLowerBound() {
    return low;
  }

  @Override
  public double getUpperBound() {
    return high;
  }

  @Override
  public Color getPaint(double value) {
    double share = (value - low) / (high - low);
    double position = Math.min(Math.max(share, 0), 1) * (COLOURS.length - 1);
    int below = Math.min((int) position, COLOURS.length - 2);
    double weight = position - below;
    int colour = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = (COLOURS[below] >> shift) & 0xff;
      int to = (COLOURS[below + 1] >> shift) & 0xff;
      colour |= (int) Math.round(from + weight * (to - from)) << shift;
    }
    return new Color(colour);
  }
}
