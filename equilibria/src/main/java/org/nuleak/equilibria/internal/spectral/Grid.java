package org.nuleak.equilibria.internal.spectral;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The nodes in ξ and θ, with the operators that depend on nothing else. A function on it is an
 * array of rows, one for each ξ. Grids are cached, since a few serve all stars. Thread-safe.
 */
public final class Grid {
  private static final Map<Size, Grid> CACHE = new ConcurrentHashMap<>();

  private final RadialBasis radial;
  private final AngularBasis angular;
  private final Map<Integer, SphericalPoisson> solvers = new ConcurrentHashMap<>();
  private final Map<Integer, Oversampling> oversamplings = new ConcurrentHashMap<>();

  private record Size(int radialNodes, int angularIntervals, double crowding) {}

  private Grid(Size size) {
    radial = new RadialBasis(size.radialNodes());
    angular = new AngularBasis(size.angularIntervals(), size.crowding());
  }

  /** Returns the grid with so many radial nodes on either side of ξ = 1. */
  public static Grid of(int radialNodes, int angularIntervals, double crowding) {
    return CACHE.computeIfAbsent(new Size(radialNodes, angularIntervals, crowding), Grid::new);
  }

  public RadialBasis radial() {
    return radial;
  }

  public AngularBasis angular() {
    return angular;
  }

  public double[][] zeros() {
    return new double[radial.size()][angular.size()];
  }

  /** Returns a quadrature for the interior with a multiple of its radial nodes. */
  public Oversampling oversampling(int factor) {
    return oversamplings.computeIfAbsent(factor, f -> new Oversampling(radial.half(), f));
  }

  /** Returns Df = ξ ∂f/∂ξ. */
  public double[][] logDerivative(double[][] f) {
    return Matrices.product(radial.logDerivative(), f);
  }

  /** Returns Df just below ξ = 1. It needs only the inner rows of f. */
  public double[] logDerivativeAtSurface(double[][] f) {
    int count = radial.innerSize();
    return Matrices.product(Arrays.copyOf(radial.logDerivative()[count - 1], count), f);
  }

  /** Returns f at ξ = 0, averaged over the directions. It needs only the inner rows of f. */
  public double atCentre(double[][] f) {
    double[] values = Matrices.product(radial.half().cardinals(0), f);
    double sum = 0;
    double weights = 0;
    for (int j = 0; j < values.length; j++) {
      sum += angular.sineWeight(j) * values[j];
      weights += angular.sineWeight(j);
    }
    return sum / weights;
  }

  SphericalPoisson poisson(int dimensions) {
    return solvers.computeIfAbsent(dimensions, d -> new SphericalPoisson(radial, angular, d));
  }
}
