package org.nuleak.mesh.internal.transfer;

import static org.nuleak.core.internal.rows.Lanes.load;

import org.nuleak.core.internal.rows.Lanes;

/** Polynomial interpolation of smooth fields. Mirror images add their terms in the same order. */
enum Lagrange implements Interpolant {
  /** Degree four through five cell centres, a quarter of a cell from the middle one. */
  CELL_CENTRED {
    @Override
    public void refine(
        int axis, int index, double[] coarse, int parent, int run, double[] fine, int start) {
      int toward = (index & 1) == 0 ? -run : run;
      for (int i = 0; i < run; i += Lanes.WIDTH) {
        int at = parent + i;
        load(coarse, at)
            .mul(1890.0 / 2048)
            .add(load(coarse, at + toward).mul(420.0 / 2048))
            .add(load(coarse, at - toward).mul(-252.0 / 2048))
            .add(load(coarse, at + 2 * toward).mul(-45.0 / 2048))
            .add(load(coarse, at - 2 * toward).mul(35.0 / 2048))
            .intoArray(fine, start + i);
      }
    }
  },

  /** Degree five through six points, midway between the inner two. */
  VERTEX_CENTRED {
    @Override
    public void refine(
        int axis, int index, double[] coarse, int parent, int run, double[] fine, int start) {
      if ((index & 1) == 0) {
        System.arraycopy(coarse, parent, fine, start, run);
      } else {
        midpoints(coarse, parent, run, fine, start, run);
      }
    }
  };

  private static final double NEAR = 150.0 / 256;
  private static final double MIDDLE = -25.0 / 256;
  private static final double FAR = 3.0 / 256;

  @Override
  public int reach() {
    return 2;
  }

  /** Returns the value of degree five midway between positions {@code at} and {@code at + step}. */
  static double midpoint(double[] values, int at, int step) {
    return (values[at] + values[at + step]) * NEAR
        + (values[at - step] + values[at + 2 * step]) * MIDDLE
        + (values[at - 2 * step] + values[at + 3 * step]) * FAR;
  }

  /** Does the same for a run of positions. */
  static void midpoints(double[] values, int first, int step, double[] out, int start, int length) {
    int i = 0;
    for (; i <= length - Lanes.WIDTH; i += Lanes.WIDTH) {
      int at = first + i;
      load(values, at)
          .add(load(values, at + step))
          .mul(NEAR)
          .add(load(values, at - step).add(load(values, at + 2 * step)).mul(MIDDLE))
          .add(load(values, at - 2 * step).add(load(values, at + 3 * step)).mul(FAR))
          .intoArray(out, start + i);
    }
    for (; i < length; i++) {
      out[start + i] = midpoint(values, first + i, step);
    }
  }
}
