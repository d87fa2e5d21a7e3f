package org.nuleak.leakage;

/**
 * Interpolates the logarithms of the coefficients linearly in ln ρ, ln T and Ye, and turns to the
 * formulas in the cells where that is not accurate.
 */
final class TabulatedRates implements RateSource {
  /** Adding this rounds to an integer, which is then found in the low bits. */
  private static final double ROUNDER = 0x1.8p52;

  private static final double LN2 = Math.log(2);

  private final RateTable table;
  private final DirectRates direct;
  private final int width;

  TabulatedRates(RateTable table, DirectRates direct) {
    this.table = table;
    this.direct = direct;
    width = Coefficients.length(table.prescription);
  }

  @Override
  public void opacities(double density, double temperature, double ye, double[] coefficients) {
    if (!interpolate(density, temperature, ye, coefficients, Species.COUNT)) {
      direct.opacities(density, temperature, ye, coefficients);
    }
  }

  @Override
  public void coefficients(double density, double temperature, double ye, double[] coefficients) {
    if (!interpolate(density, temperature, ye, coefficients, width)) {
      direct.coefficients(density, temperature, ye, coefficients);
    }
  }

  /** Fills in the first {@code count} coefficients, or returns false if the cell is inaccurate. */
  boolean interpolate(double density, double temperature, double ye, double[] result, int count) {
    int i = table.densities.cell(density);
    int j = table.temperatures.cell(temperature);
    int k = table.fractions.cell(ye);
    RateBrick brick = table.brickOfCell(i, j, k, direct);
    if (!brick.isAccurate(i, j, k)) {
      return false;
    }
    float x = table.densities.weight(i, density);
    float y = table.temperatures.weight(j, temperature);
    float z = table.fractions.weight(k, ye);
    float[] values = brick.logarithms;
    int first = RateBrick.lowestNode(i, j, k) * width;
    int row = RateBrick.NODES * width;
    int plane = RateBrick.NODES * row;
    for (int c = 0; c < count; c++) {
      int at = first + c;
      float low = blend(along(values, at, x), along(values, at + row, x), y);
      float high = blend(along(values, at + plane, x), along(values, at + plane + row, x), y);
      result[c] = powerOfTwo(blend(low, high, z));
    }
    return true;
  }

  private float along(float[] values, int at, float weight) {
    return blend(values[at], values[at + width], weight);
  }

  private static float blend(float low, float high, float weight) {
    return Math.fma(weight, high - low, low);
  }

  /** 2^x to 6e-5 for |x| < 1020: the whole part goes into the exponent, the rest into a series. */
  private static double powerOfTwo(double x) {
    double rounded = x + ROUNDER;
    double r = (x - (rounded - ROUNDER)) * LN2;
    double series =
        Math.fma(Math.fma(Math.fma(Math.fma(r, 1.0 / 24, 1.0 / 6), r, 0.5), r, 1.0), r, 1.0);
    return Double.longBitsToDouble(
        Double.doubleToRawLongBits(series) + (Double.doubleToRawLongBits(rounded) << 52));
  }
}
