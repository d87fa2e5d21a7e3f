package org.nuleak.equilibria.internal.harmonics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.nuleak.equilibria.internal.spectral.Matrices;

/**
 * Nodes on rays from a centre on the x axis, which fill the half space z &gt; 0, and the transforms
 * between values there and a {@link HarmonicSeries}. Nodes are numbered by radius first, then θ and
 * φ. Immutable.
 */
public final class HarmonicGrid {
  private final double centre;
  private final RadialSplines splines;
  private final LegendreFunctions legendre;
  private final double[] cosTheta;
  private final double[] sinTheta;
  private final double[] cosPhi;
  private final double[] sinPhi;
  private final double[] shellVolumes;
  private final double[] solidAngles;

  /** Takes values at the θ nodes to coefficients, for each m. */
  private final double[][][] polarTransforms;

  /** Takes values at the φ nodes to coefficients, for each parity. */
  private final double[][][] azimuthalTransforms;

  /** The radial operators for each l. */
  private final double[][][] fits;

  private final double[][][] poissonInverses;

  /**
   * How many basis functions a grid has.
   *
   * @param intervals the intervals of the splines
   * @param degree the greatest l
   * @param order the greatest m
   */
  public record Size(int intervals, int degree, int order) {}

  /** Takes the centre's x, and the radius around which the nodes crowd. */
  public HarmonicGrid(double centre, double radius, Size size) {
    this.centre = centre;
    splines = new RadialSplines(size.intervals(), radius);
    legendre = new LegendreFunctions(size.degree(), size.order());
    GaussIntegrator gauss = new GaussIntegratorFactory().legendre(size.degree() + 4);
    cosTheta = new double[gauss.getNumberOfPoints()];
    sinTheta = new double[cosTheta.length];
    Arrays.setAll(cosTheta, gauss::getPoint);
    Arrays.setAll(sinTheta, j -> Math.sqrt(1 - cosTheta[j] * cosTheta[j]));
    cosPhi = new double[size.order() + 2];
    sinPhi = new double[cosPhi.length];
    Arrays.setAll(cosPhi, k -> Math.cos(phi(k)));
    Arrays.setAll(sinPhi, k -> Math.sin(phi(k)));
    shellVolumes = new double[splines.nodes()];
    solidAngles = new double[rays()];
    Arrays.setAll(shellVolumes, splines::weight);
    Arrays.setAll(
        solidAngles, n -> gauss.getWeight(n / cosPhi.length) * 2 * Math.PI / cosPhi.length);
    polarTransforms = new double[size.order() + 1][cosTheta.length][];
    for (int j = 0; j < cosTheta.length; j++) {
      double[] functions = legendre.at(cosTheta[j], sinTheta[j])[0];
      Matrices.scale(functions, gauss.getWeight(j));
      for (int m = 0; m <= size.order(); m++) {
        polarTransforms[m][j] =
            Arrays.copyOfRange(
                functions, legendre.index(m, m), legendre.index(size.degree(), m) + 1);
      }
    }
    azimuthalTransforms = new double[2][size.order() + 1][cosPhi.length];
    for (int m = 0; m <= size.order(); m++) {
      for (int k = 0; k < cosPhi.length; k++) {
        double weight = (m == 0 ? 1.0 : 2.0) / cosPhi.length;
        azimuthalTransforms[0][m][k] = weight * Math.cos(m * phi(k));
        azimuthalTransforms[1][m][k] = weight * Math.sin(m * phi(k));
      }
    }
    fits = new double[size.degree() + 1][][];
    poissonInverses = new double[size.degree() + 1][][];
    for (int l = 0; l <= size.degree(); l++) {
      fits[l] = l > RadialSplines.DEGREE + 1 ? fits[l - 1] : splines.fit(l);
      poissonInverses[l] = splines.poisson(l);
    }
  }

  private double phi(int k) {
    return Math.PI * (k + 0.5) / cosPhi.length;
  }

  public double centre() {
    return centre;
  }

  public int nodes() {
    return splines.nodes() * rays();
  }

  /** Returns the number of nodes at each radius. */
  public int rays() {
    return cosTheta.length * cosPhi.length;
  }

  /** Returns the number of successive nodes that share their x. */
  public int nodesPerRing() {
    return cosPhi.length;
  }

  public double radius(int node) {
    return splines.radius(node / rays());
  }

  /** Returns a node's x, y and z, measured from the centre. */
  public double[] offset(int node) {
    double r = radius(node);
    int j = node / cosPhi.length % cosTheta.length;
    int k = node % cosPhi.length;
    return new double[] {r * cosTheta[j], r * sinTheta[j] * cosPhi[k], r * sinTheta[j] * sinPhi[k]};
  }

  /** Returns a node's weight in the integral of an even function over all space. */
  public double volume(int node) {
    return shellVolumes[node / rays()] * solidAngles[node % rays()];
  }

  /** Returns the sum of series with the same functions and orders m, at each node. */
  public Gradients[] sample(List<HarmonicSeries> parts) {
    Gradients[] samples = new Gradients[nodes()];
    int node = 0;
    for (int i = 0; i < splines.nodes(); i++) {
      double r = splines.radius(i);
      List<HarmonicSeries.Sphere> concentric = new ArrayList<>();
      List<HarmonicSeries> others = new ArrayList<>();
      for (HarmonicSeries part : parts) {
        if (part.centre() == centre) {
          concentric.add(part.new Sphere(r));
        } else {
          others.add(part);
        }
      }
      for (int j = 0; j < cosTheta.length; j++) {
        Ring ring = new Ring(centre + r * cosTheta[j], r * sinTheta[j], parts.get(0));
        concentric.forEach(sphere -> sphere.addTo(ring));
        others.forEach(part -> part.addTo(ring));
        for (int k = 0; k < cosPhi.length; k++) {
          samples[node++] = ring.at(cosPhi[k], sinPhi[k]);
        }
      }
    }
    return samples;
  }

  /** Returns the series that fits values, given by function and then node. */
  public HarmonicSeries fit(double[][] values, List<Parity> parities) {
    return transform(values, parities, fits);
  }

  /** Returns the u that vanish at infinity and have Δu = f, given by function and then node. */
  public HarmonicSeries solvePoisson(double[][] sources, List<Parity> parities) {
    return transform(sources, parities, poissonInverses);
  }

  private HarmonicSeries transform(double[][] values, List<Parity> parities, double[][][] radial) {
    double[][] harmonics = new double[splines.nodes()][];
    Arrays.setAll(harmonics, i -> harmonics(values, parities, i));
    double[][] modes = Matrices.transposed(splines.moments(harmonics));
    for (int f = 0; f < values.length; f++) {
      for (int m = 0; m <= legendre.order(); m++) {
        for (int l = m; l <= legendre.degree(); l++) {
          int mode = f * legendre.size() + legendre.index(l, m);
          modes[mode] = Matrices.product(modes[mode], radial[l]);
        }
      }
    }
    return new HarmonicSeries(centre, splines, legendre, parities, Matrices.transposed(modes));
  }

  /** Returns each function's coefficients of (l, m) at one radius. */
  private double[] harmonics(double[][] values, List<Parity> parities, int shell) {
    double[] harmonics = new double[values.length * legendre.size()];
    double[] fourier = new double[cosTheta.length];
    for (int f = 0; f < values.length; f++) {
      for (int m = 0; m <= legendre.order(); m++) {
        double[] weights = azimuthalTransforms[parities.get(f) == Parity.EVEN ? 0 : 1][m];
        int node = shell * rays();
        for (int j = 0; j < fourier.length; j++) {
          double sum = 0;
          for (double weight : weights) {
            sum += weight * values[f][node++];
          }
          fourier[j] = sum;
        }
        double[] row = Matrices.product(fourier, polarTransforms[m]);
        System.arraycopy(row, 0, harmonics, f * legendre.size() + legendre.index(m, m), row.length);
      }
    }
    return harmonics;
  }
}
