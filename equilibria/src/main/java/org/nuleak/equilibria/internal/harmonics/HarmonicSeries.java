package org.nuleak.equilibria.internal.harmonics;

import java.nio.DoubleBuffer;
import java.util.List;
import org.nuleak.equilibria.internal.spectral.Matrices;

/**
 * Some functions of all space, each a sum of c B(r) Pₗᵐ(cos θ) times cos mφ or sin mφ about a
 * centre on the x axis. That is also the polar axis, so what is nearly symmetric about it needs few
 * m. Immutable.
 */
public final class HarmonicSeries {
  private final double centre;
  private final RadialSplines splines;
  private final LegendreFunctions legendre;
  private final List<Parity> parities;

  /** One row for each spline, holding each function's (l, m) in turn. */
  private final double[][] coefficients;

  HarmonicSeries(
      double centre,
      RadialSplines splines,
      LegendreFunctions legendre,
      List<Parity> parities,
      double[][] coefficients) {
    this.centre = centre;
    this.splines = splines;
    this.legendre = legendre;
    this.parities = parities;
    this.coefficients = coefficients;
  }

  /** Returns the sum of series with the same functions and orders m at a point. */
  public static Gradients sum(List<HarmonicSeries> parts, double x, double y, double z) {
    double distance = Math.sqrt(y * y + z * z);
    Ring ring = new Ring(x, distance, parts.get(0));
    parts.forEach(part -> part.addTo(ring));
    return ring.distance > distance ? ring.at(1, 0) : ring.at(y / distance, z / distance);
  }

  double centre() {
    return centre;
  }

  List<Parity> parities() {
    return parities;
  }

  int order() {
    return legendre.order();
  }

  /** Returns the number of coefficients. */
  public int size() {
    return coefficients.length * coefficients[0].length;
  }

  public void write(DoubleBuffer buffer) {
    for (double[] row : coefficients) {
      buffer.put(row);
    }
  }

  /** Returns a series like this one, with the coefficients that come next in a buffer. */
  public HarmonicSeries read(DoubleBuffer buffer) {
    double[][] rows = new double[coefficients.length][coefficients[0].length];
    for (double[] row : rows) {
      buffer.get(row);
    }
    return new HarmonicSeries(centre, splines, legendre, parities, rows);
  }

  /**
   * Returns the image under a half turn about z, in which each function is multiplied by a sign.
   */
  public HarmonicSeries halfTurned(int... signs) {
    double[][] rows = Matrices.copy(coefficients);
    for (int f = 0; f < signs.length; f++) {
      int sign = parities.get(f) == Parity.EVEN ? signs[f] : -signs[f];
      for (int m = 0; m <= legendre.order(); m++) {
        for (int l = m; l <= legendre.degree(); l++) {
          for (double[] row : rows) {
            row[f * legendre.size() + legendre.index(l, m)] *= l % 2 == 0 ? sign : -sign;
          }
        }
      }
    }
    return new HarmonicSeries(-centre, splines, legendre, parities, rows);
  }

  void addTo(Ring ring) {
    double x = ring.x - centre;
    new Sphere(Math.sqrt(x * x + ring.distance * ring.distance)).addTo(ring);
  }

  /** The series at one radius, with the sums over the splines done. */
  final class Sphere {
    private final double radius;
    private final double[] values;
    private final double[] slopes;

    Sphere(double radius) {
      this.radius = radius;
      RadialSplines.Values here = splines.at(radius);
      values = Matrices.product(here.values(), coefficients, here.first());
      slopes = Matrices.product(here.slopes(), coefficients, here.first());
    }

    /** Adds the series on a ring that lies on this sphere. */
    void addTo(Ring ring) {
      double cos = (ring.x - centre) / radius;
      double sin = ring.distance / radius;
      double[][] angular = legendre.at(cos, sin);
      double[] functions = angular[0];
      double[] derivatives = angular[1];
      for (int f = 0; f < parities.size(); f++) {
        int offset = f * functions.length;
        for (int m = 0; m <= legendre.order(); m++) {
          double value = 0;
          double radial = 0;
          double polar = 0;
          int last = legendre.index(legendre.degree(), m);
          for (int k = legendre.index(m, m); k <= last; k++) {
            value += values[offset + k] * functions[k];
            radial += slopes[offset + k] * functions[k];
            polar += values[offset + k] * derivatives[k];
          }
          polar /= radius;
          ring.values[f][m] += value;
          ring.along[f][m] += cos * radial - sin * polar;
          ring.across[f][m] += sin * radial + cos * polar;
        }
      }
    }
  }
}
