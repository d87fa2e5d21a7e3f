package org.nuleak.spacetime.internal.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Mesh;
import org.nuleak.spacetime.Spacetime;
import org.nuleak.spacetime.SymmetricTensor;
import org.nuleak.spacetime.Vector3;
import org.nuleak.spacetime.internal.surface.AngularGrid.Ray;

/**
 * A closed surface as it lies in a time slice.
 *
 * <p>The mean curvature H is taken from the first variation of the area, δA = ∮ H δh √γ r² dΩ. That
 * needs only first derivatives of the shape and only the radial derivative of the metric, so each
 * ray is sampled at three radii. All results are NaN if the surface leaves the domain.
 */
public final class SurfaceGeometry {
  /** The distance between the samples on a ray, over the radius. */
  private static final double RADIAL_STEP = 2e-3;

  private static final int SAMPLES = 3;
  private static final int INTERPOLATION_DEGREE = 5;
  private static final int[][] COMPONENT = {{0, 1, 2}, {1, 3, 4}, {2, 4, 5}};

  private record Element(
      Ray ray, double radius, SurfaceElement inner, SurfaceElement on, SurfaceElement outer) {
    double derivative(ToDoubleFunction<SurfaceElement> f) {
      return (f.applyAsDouble(outer) - f.applyAsDouble(inner)) / (2 * RADIAL_STEP * radius);
    }

    double secondDerivativeOfArea() {
      double step = RADIAL_STEP * radius;
      return (outer.area() - 2 * on.area() + inner.area()) / (step * step);
    }
  }

  private final Shape shape;
  private final int modes;
  private final List<Element> elements = new ArrayList<>();

  private SurfaceGeometry(Shape shape, AngularGrid grid, double[][] values, int firstPoint) {
    this.shape = shape;
    modes = Harmonics.count(grid.degree);
    for (Ray ray : grid.rays) {
      double radius = ray.harmonics().sum(shape.coefficients);
      Vector3 gradient = ray.harmonics().gradient(shape.coefficients);
      SurfaceElement[] samples = new SurfaceElement[SAMPLES];
      for (int n = 0; n < SAMPLES; n++) {
        int point = firstPoint + SAMPLES * elements.size() + n;
        SymmetricTensor metric = tensorAt(values, 0, point);
        SymmetricTensor curvature = tensorAt(values, 6, point);
        samples[n] =
            new SurfaceElement(
                ray.direction(), sampleRadius(radius, n), gradient, metric, curvature);
      }
      elements.add(new Element(ray, radius, samples[0], samples[1], samples[2]));
    }
  }

  /** Returns the tensor whose six components start at a row of values given as [field][point]. */
  static SymmetricTensor tensorAt(double[][] values, int first, int point) {
    return SymmetricTensor.of((i, j) -> values[first + COMPONENT[i][j]][point]);
  }

  /** Measures surfaces with one collective interpolation. */
  public static List<SurfaceGeometry> measure(
      Mesh mesh, Spacetime spacetime, AngularGrid grid, List<Shape> shapes) {
    List<double[]> points = new ArrayList<>();
    for (Shape shape : shapes) {
      for (Ray ray : grid.rays) {
        double radius = ray.harmonics().sum(shape.coefficients);
        for (int n = 0; n < SAMPLES; n++) {
          Vector3 x = shape.centre().plus(ray.direction().times(sampleRadius(radius, n)));
          points.add(new double[] {x.x(), x.y(), x.z()});
        }
      }
    }
    List<Field> fields = new ArrayList<>(spacetime.metric().components());
    fields.addAll(spacetime.curvature().components());
    double[][] values =
        mesh.interpolate(fields, points.toArray(double[][]::new), INTERPOLATION_DEGREE);
    List<SurfaceGeometry> surfaces = new ArrayList<>();
    for (Shape shape : shapes) {
      surfaces.add(
          new SurfaceGeometry(shape, grid, values, surfaces.size() * grid.rays.size() * SAMPLES));
    }
    return surfaces;
  }

  private static double sampleRadius(double radius, int sample) {
    return radius * (1 + (sample - 1) * RADIAL_STEP);
  }

  public Shape shape() {
    return shape;
  }

  public double area() {
    return 4 * Math.PI * mean(e -> e.on.area());
  }

  /** J = (1/8π) ∮ x × (K − γ tr K)·s dA, with the flat rotations about the centre. */
  public Vector3 angularMomentum() {
    return Vector3.of(
        i ->
            mean(
                    e ->
                        e.ray.direction().cross(e.on.traction()).component(i)
                            * e.radius
                            * e.on.area())
                / 2);
  }

  /** M = √(A/16π) [1 − (1/16π) ∮ Θ₊Θ₋ dA], with Θ± = H ∓ (K − Kᵢⱼsⁱsʲ). */
  public double hawkingMass() {
    double[] variation = areaVariation();
    double product =
        mean(
            e -> {
              double h = e.ray.harmonics().sum(variation) / e.on.volume();
              return (h * h - e.on.surfaceTrace() * e.on.surfaceTrace()) * e.on.area();
            });
    return Math.sqrt(area() / (16 * Math.PI)) * (1 - product / 4);
  }

  /** Returns the harmonic coefficients of Θ₊ √γ r², which vanish on a horizon. */
  double[] expansion() {
    double[] expansion = areaVariation();
    for (Element e : elements) {
      double weighted = e.ray.weight() * e.on.contraction();
      for (int mode = 0; mode < modes; mode++) {
        expansion[mode] -= weighted * e.ray.harmonics().values[mode];
      }
    }
    return expansion;
  }

  /** Returns the mean Θ₊ over its value for a sphere of the same area in flat space. */
  double relativeExpansion() {
    return expansion()[0] / mean(e -> e.on.volume()) * Math.sqrt(mean(e -> e.on.area())) / 2;
  }

  /** Returns the derivatives of {@link #expansion} by the shape's coefficients. */
  double[][] jacobian() {
    double[][] jacobian = new double[modes][modes];
    for (Element e : elements) {
      Harmonics y = e.ray.harmonics();
      double radial = e.secondDerivativeOfArea() - e.derivative(SurfaceElement::contraction);
      Vector3 mixed = Vector3.of(i -> e.derivative(sample -> sample.areaByGradient().component(i)));
      Vector3 tilt = e.on.contractionByGradient();
      SymmetricTensor stiffness = e.on.stiffness();
      for (int a = 0; a < modes; a++) {
        double byValue = radial * y.values[a] + mixed.dot(y.gradients[a]);
        Vector3 byGradient =
            mixed.minus(tilt).times(y.values[a]).plus(stiffness.times(y.gradients[a]));
        for (int b = 0; b < modes; b++) {
          jacobian[a][b] +=
              e.ray.weight() * (byValue * y.values[b] + byGradient.dot(y.gradients[b]));
        }
      }
    }
    return jacobian;
  }

  /** Returns the harmonic coefficients of H √γ r²: the means of Y ∂L/∂h + ∇Y · ∂L/∂∇h. */
  private double[] areaVariation() {
    double[] variation = new double[modes];
    for (Element e : elements) {
      Harmonics y = e.ray.harmonics();
      double areaByRadius = e.derivative(SurfaceElement::area);
      for (int mode = 0; mode < modes; mode++) {
        variation[mode] +=
            e.ray.weight()
                * (areaByRadius * y.values[mode] + e.on.areaByGradient().dot(y.gradients[mode]));
      }
    }
    return variation;
  }

  private double mean(ToDoubleFunction<Element> f) {
    double sum = 0;
    for (Element e : elements) {
      sum += e.ray.weight() * f.applyAsDouble(e);
    }
    return sum;
  }
}
