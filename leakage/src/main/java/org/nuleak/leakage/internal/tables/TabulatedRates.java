package org.nuleak.leakage.internal.tables;

import org.nuleak.leakage.internal.rates.Coefficient;
import org.nuleak.leakage.internal.rates.Coefficients;
import org.nuleak.leakage.internal.rates.DirectRates;
import org.nuleak.leakage.internal.rates.RateSource;
import org.nuleak.leakage.internal.rates.StateBatch;

/** Interpolates the rate tables, and turns to another source where that is not accurate. */
final class TabulatedRates implements RateSource {
  private static final int CAPACITY = StateBatch.CAPACITY;

  private static final int GROUP = Subtable.GROUP;
  private static final int UNROLLED = 4;

  /** A little longer than a batch, so that the rows do not alias in the cache. */
  private static final int ROW = CAPACITY + 8;

  private final RateTable table;
  private final RateSource fallback;
  private final CellBuilder builder;

  private final int[] densityCell = new int[CAPACITY];
  private final int[] temperatureCell = new int[CAPACITY];
  private final int[] fractionCell = new int[CAPACITY];
  private final float[] densityWeight = new float[CAPACITY];
  private final float[] temperatureWeight = new float[CAPACITY];
  private final float[] fractionWeight = new float[CAPACITY];

  /** The interpolated roots: state fastest, then coefficient. */
  private final double[] roots;

  /** The states in cells where interpolation is not accurate. */
  private final StateBatch untabulated = new StateBatch();

  private final Coefficients exact;

  TabulatedRates(RateTable table, DirectRates direct, RateSource fallback) {
    this.table = table;
    this.fallback = fallback;
    builder = new CellBuilder(table, direct);
    exact = new Coefficients(table.held, CAPACITY);
    roots = new double[(exact.rows().length + UNROLLED) * ROW];
  }

  @Override
  public void opacities(StateBatch states, double[][] result) {
    interpolate(states, result);
    if (untabulated.count > 0) {
      fallback.opacities(untabulated, exact.of(Coefficient.OPACITY));
      copyUntabulated(exact.of(Coefficient.OPACITY), result);
    }
  }

  @Override
  public void evaluate(StateBatch states, Coefficients result) {
    interpolate(states, result.rows());
    if (untabulated.count > 0) {
      fallback.evaluate(untabulated, exact);
      copyUntabulated(exact.rows(), result.rows());
    }
  }

  /** Interpolates the leading rows of the table, and collects the states that it cannot serve. */
  private void interpolate(StateBatch states, double[][] coefficients) {
    int count = states.count;
    table.densities.locate(states.density, count, densityCell, densityWeight);
    table.temperatures.locate(states.temperature, count, temperatureCell, temperatureWeight);
    table.fractions.locate(states.electronFraction, count, fractionCell, fractionWeight);
    untabulated.count = 0;
    for (int s = 0; s < count; s++) {
      int i = densityCell[s];
      int j = temperatureCell[s];
      int k = fractionCell[s];
      Subtable subtable = table.subtableOfCell(i, j, k);
      if (subtable.isAccepted(i, j, k) || isAcceptedOnceFilled(subtable, i, j, k)) {
        interpolateState(s, subtable.roots, Subtable.lowestNode(i, j, k), coefficients.length);
      } else {
        untabulated.add(s, states.density[s], states.temperature[s], states.electronFraction[s]);
      }
    }

    for (int c = 0; c < coefficients.length; c++) {
      System.arraycopy(roots, c * ROW, coefficients[c], 0, count);
      Subtable.undoRoots(coefficients[c], count);
    }
  }

  private boolean isAcceptedOnceFilled(Subtable subtable, int i, int j, int k) {
    if (!subtable.isRejected(i, j, k)) {
      builder.fill(subtable, i, j, k);
    }
    return subtable.isAccepted(i, j, k);
  }

  private void copyUntabulated(double[][] from, double[][] to) {
    for (int c = 0; c < to.length; c++) {
      for (int s = 0; s < untabulated.count; s++) {
        to[c][untabulated.origin[s]] = from[c][s];
      }
    }
  }

  private void interpolateState(int s, float[] nodes, int lowestNode, int rows) {
    float x = densityWeight[s];
    float y = temperatureWeight[s];
    float z = fractionWeight[s];
    float w0 = (1 - y) * (1 - z);
    float w1 = y * (1 - z);
    float w2 = (1 - y) * z;
    float w3 = y * z;
    // So short a loop is faster unrolled by hand than by the compiler.
    for (int c = 0; c < rows; c += UNROLLED) {
      int at = Subtable.place(c, lowestNode);
      int to = c * ROW + s;
      roots[to + 3 * ROW] = inCell(nodes, at + 3, x, w0, w1, w2, w3);
      roots[to] = inCell(nodes, at, x, w0, w1, w2, w3);
      roots[to + ROW] = inCell(nodes, at + 1, x, w0, w1, w2, w3);
      roots[to + 2 * ROW] = inCell(nodes, at + 2, x, w0, w1, w2, w3);
    }
  }

  private static float inCell(
      float[] nodes, int at, float x, float w0, float w1, float w2, float w3) {
    float high = acrossFace(nodes, at + GROUP, w0, w1, w2, w3);
    float low = acrossFace(nodes, at, w0, w1, w2, w3);
    return Math.fma(x, high - low, low);
  }

  /** The weighted sum over the four nodes of a cell that share a density. */
  private static float acrossFace(float[] nodes, int at, float w0, float w1, float w2, float w3) {
    int row = Subtable.NODES * GROUP;
    int plane = row * Subtable.NODES;
    float far = Math.fma(w3, nodes[at + plane + row], w2 * nodes[at + plane]);
    return Math.fma(w0, nodes[at], Math.fma(w1, nodes[at + row], far));
  }
}
