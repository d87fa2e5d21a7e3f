package org.nuleak.eos.internal.table;

/**
 * Interpolates and inverts the entropy of a table along T, in one cell of ρ and Ye at a time. Not
 * thread-safe.
 */
public final class EntropyColumns {
  private static final byte UNKNOWN = 0;
  private static final byte RISING = 1;
  private static final byte NOT_RISING = 2;

  private final double[] entropy;
  private final int densities;
  private final int lastNode;
  private final int row;
  private final int plane;

  /** For each cell of ρ and Ye, whether the entropy rises with T at its four corners. */
  private final byte[] trends;

  private int column;
  private int coldest;
  private double densityWeight;
  private double fractionWeight;

  /** The entropy is given at all nodes, in the order of {@link TableGrid#index}. */
  public EntropyColumns(TableGrid grid, double[] entropy) {
    this.entropy = entropy;
    densities = grid.densities().size();
    lastNode = grid.temperatures().size() - 1;
    row = grid.index(0, 1, 0);
    plane = grid.index(0, 0, 1);
    trends = new byte[densities * grid.electronFractions().size()];
  }

  /** Moves to the cells of ρ and Ye with these lower nodes and weights of the upper ones. */
  public void moveTo(int densityCell, double ofDenser, int fractionCell, double ofRicher) {
    column = densityCell + fractionCell * densities;
    coldest = densityCell + fractionCell * plane;
    densityWeight = ofDenser;
    fractionWeight = ofRicher;
  }

  /** Returns the entropy in a cell of T, with a weight of the warmer node. */
  public double at(int cell, double ofWarmer) {
    return blend(atNode(cell), atNode(cell + 1), ofWarmer);
  }

  /**
   * Returns the {@link GridAxis#place} along T at which the entropy reaches a target, or else the
   * nearer end of the table. The guessed cell only saves time: it is not trusted where the answer
   * could depend on it.
   */
  public double placeOf(double target, int guess) {
    double low = atNode(guess);
    double high = atNode(guess + 1);
    if (low < target && target < high && rises()) {
      return guess + (target - low) / (high - low);
    }
    return bisect(target);
  }

  private double bisect(double target) {
    int low = 0;
    int high = lastNode;
    double lowValue = atNode(low);
    if (!(target > lowValue)) {
      return low;
    }
    double highValue = atNode(high);
    if (target >= highValue) {
      return high;
    }
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      double value = atNode(middle);
      if (value <= target) {
        low = middle;
        lowValue = value;
      } else {
        high = middle;
        highValue = value;
      }
    }
    return low + (target - lowValue) / (highValue - lowValue);
  }

  private boolean rises() {
    if (trends[column] == UNKNOWN) {
      boolean rising =
          rises(coldest)
              && rises(coldest + 1)
              && rises(coldest + plane)
              && rises(coldest + plane + 1);
      trends[column] = rising ? RISING : NOT_RISING;
    }
    return trends[column] == RISING;
  }

  private boolean rises(int first) {
    for (int node = first; node < first + lastNode * row; node += row) {
      if (!(entropy[node] <= entropy[node + row])) {
        return false;
      }
    }
    return true;
  }

  private double atNode(int temperatureNode) {
    int corner = coldest + temperatureNode * row;
    return blend(
        blend(entropy[corner], entropy[corner + 1], densityWeight),
        blend(entropy[corner + plane], entropy[corner + plane + 1], densityWeight),
        fractionWeight);
  }

  private static double blend(double low, double high, double weight) {
    return low + weight * (high - low);
  }
}
