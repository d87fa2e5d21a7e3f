package org.nuleak.leakage.internal.tables;

import org.nuleak.leakage.internal.rates.Coefficients;
import org.nuleak.leakage.internal.rates.DirectRates;
import org.nuleak.leakage.internal.rates.RateSource;
import org.nuleak.leakage.internal.rates.StateChunk;

/** Interpolates the rate tables, and turns to the formulas where that is not accurate. */
public final class TabulatedRates implements RateSource {
  private static final int CAPACITY = StateChunk.CAPACITY;

  private final RateTable table;
  private final DirectRates direct;
  private final BrickMaker maker;

  private final int[] densityCell = new int[CAPACITY];
  private final int[] temperatureCell = new int[CAPACITY];
  private final int[] fractionCell = new int[CAPACITY];
  private final float[] densityWeight = new float[CAPACITY];
  private final float[] temperatureWeight = new float[CAPACITY];
  private final float[] fractionWeight = new float[CAPACITY];

  /** The interpolated roots: state fastest, then coefficient. */
  private final double[] roots;

  private final StateChunk leftOver = new StateChunk();
  private final double[][] exactRows;
  private final double[][] exactOpacities;

  public TabulatedRates(RateTable table, DirectRates direct) {
    this.table = table;
    this.direct = direct;
    maker = new BrickMaker(table, direct);
    roots = new double[Coefficients.length(table.prescription) * CAPACITY];
    exactRows = Coefficients.rows(table.prescription, CAPACITY);
    exactOpacities = Coefficients.opacitiesOf(exactRows);
  }

  @Override
  public void evaluate(StateChunk states, double[][] coefficients) {
    int count = states.count;
    table.densities.locate(states.density, count, densityCell, densityWeight);
    table.temperatures.locate(states.temperature, count, temperatureCell, temperatureWeight);
    table.fractions.locate(states.electronFraction, count, fractionCell, fractionWeight);
    leftOver.count = 0;
    for (int s = 0; s < count; s++) {
      int i = densityCell[s];
      int j = temperatureCell[s];
      int k = fractionCell[s];
      RateBrick brick = table.brickOfCell(i, j, k, maker);
      if (brick.isAccurate(i, j, k)) {
        interpolate(s, brick.roots, RateBrick.lowestNode(i, j, k), coefficients.length);
      } else {
        leftOver.add(s, states.density[s], states.temperature[s], states.electronFraction[s]);
      }
    }

    for (int c = 0; c < coefficients.length; c++) {
      System.arraycopy(roots, c * CAPACITY, coefficients[c], 0, count);
      RateBrick.undoRoots(coefficients[c], count);
    }
    if (leftOver.count > 0) {
      evaluateLeftOver(coefficients);
    }
  }

  private void evaluateLeftOver(double[][] coefficients) {
    double[][] exact = coefficients.length == exactOpacities.length ? exactOpacities : exactRows;
    direct.evaluate(leftOver, exact);
    for (int c = 0; c < coefficients.length; c++) {
      for (int s = 0; s < leftOver.count; s++) {
        coefficients[c][leftOver.origin[s]] = exact[c][s];
      }
    }
  }

  private void interpolate(int s, float[] nodes, int lowestNode, int rows) {
    float x = densityWeight[s];
    float y = temperatureWeight[s];
    float z = fractionWeight[s];
    float w0 = (1 - y) * (1 - z);
    float w1 = y * (1 - z);
    float w2 = (1 - y) * z;
    float w3 = y * z;
    for (int c = 0; c < rows; c++) {
      int at = c * RateBrick.NODE_COUNT + lowestNode;
      float high = acrossFace(nodes, at + 1, w0, w1, w2, w3);
      float low = acrossFace(nodes, at, w0, w1, w2, w3);
      roots[c * CAPACITY + s] = Math.fma(x, high - low, low);
    }
  }

  /** The weighted sum over the four nodes of a cell that share a density. */
  private static float acrossFace(float[] nodes, int at, float w0, float w1, float w2, float w3) {
    int row = RateBrick.NODES;
    int plane = row * row;
    float far = Math.fma(w3, nodes[at + plane + row], w2 * nodes[at + plane]);
    return Math.fma(w0, nodes[at], Math.fma(w1, nodes[at + row], far));
  }
}
