package org.nuleak.spacetime.internal.grid;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.TensorField;
import org.nuleak.mesh.VectorField;

/**
 * The cartoon method on the positive x axis: finite differences along x, and the transverse
 * derivatives exactly from the symmetry.
 *
 * <p>Beside the axis a spherically symmetric tensor is T(x, y, z) = exp(θₐJₐ) T(r), where Jₐ
 * generates the rotation from x towards a = y, z, and θₐ = a/x to second order. So on the axis,
 * with a prime for ∂ₓ,
 *
 * <pre>
 * ∂ₐT = JₐT/x,   ∂ₓ∂ₐT = Jₐ(T′/x − T/x²),   ∂ₐ∂ᵦT = δₐᵦ T′/x + (JₐJᵦ + JᵦJₐ) T/2x².
 * </pre>
 *
 * A tensor of rank n is held here as its 3ⁿ components, the last index fastest.
 */
final class SphericalDerivatives implements Derivatives {
  private final Cells cells;
  private final Row[] weights;
  private final Map<Field, FieldDerivatives> known = new HashMap<>();
  private final Row overX;
  private final Row overXSquared;

  SphericalDerivatives(Cells cells, Row[] shift, double dissipation) {
    this.cells = cells;
    weights = AxisStencil.weights(cells, shift, 1, dissipation);
    overX = cells.coordinate(0).reciprocal();
    overXSquared = overX.squared();
  }

  @Override
  public FieldDerivatives of(Field scalar) {
    return complete(alongX(scalar))[0];
  }

  @Override
  public FieldDerivatives[] of(VectorField vector) {
    return complete(alongX(vector.component(0)), FieldDerivatives.ZERO, FieldDerivatives.ZERO);
  }

  @Override
  public FieldDerivatives[][] of(TensorField tensor) {
    FieldDerivatives radial = alongX(tensor.component(0, 0));
    FieldDerivatives tangential = alongX(tensor.component(1, 1));
    FieldDerivatives zero = FieldDerivatives.ZERO;
    FieldDerivatives[] t =
        complete(radial, zero, zero, zero, tangential, zero, zero, zero, tangential);
    return new FieldDerivatives[][] {{t[0], t[1], t[2]}, {t[1], t[4], t[5]}, {t[2], t[5], t[8]}};
  }

  /** Returns a jet that holds the derivatives along x alone. */
  private FieldDerivatives alongX(Field field) {
    return known.computeIfAbsent(field, f -> AxisStencil.of(cells.batch, cells.port(f), weights));
  }

  private FieldDerivatives[] complete(FieldDerivatives... radial) {
    return IntStream.range(0, radial.length)
        .mapToObj(n -> complete(radial, n))
        .toArray(FieldDerivatives[]::new);
  }

  private FieldDerivatives complete(FieldDerivatives[] radial, int n) {
    Row[] value = components(radial, jet -> jet.value);
    Row[] prime = components(radial, jet -> jet.d[0]);
    Row[] first = Indices.vector(a -> a == 0 ? prime[n] : rotated(a, value)[n].times(overX));
    Row[][] second =
        Indices.symmetric(
            (a, b) -> {
              if (a == 0) {
                return b == 0
                    ? radial[n].dd[0][0]
                    : rotated(b, prime)[n].minus(first[b]).times(overX);
              }
              Row twice = rotated(a, rotated(b, value))[n].plus(rotated(b, rotated(a, value))[n]);
              return twice
                  .times(0.5)
                  .times(overXSquared)
                  .plus(a == b ? prime[n].times(overX) : Row.ZERO);
            });
    return new FieldDerivatives(value[n], first, second, radial[n].advectionAndDissipation);
  }

  private static Row[] components(FieldDerivatives[] jets, Function<FieldDerivatives, Row> part) {
    return Arrays.stream(jets).map(part).toArray(Row[]::new);
  }

  /** Applies Jₐ to each index in turn: (Jₐv)ₐ = vₓ and (Jₐv)ₓ = −vₐ. */
  private static Row[] rotated(int a, Row[] tensor) {
    Row[] result = new Row[tensor.length];
    for (int n = 0; n < tensor.length; n++) {
      Row gained = Row.ZERO;
      Row lost = Row.ZERO;
      for (int place = 1; place < tensor.length; place *= 3) {
        int index = n / place % 3;
        gained = index == a ? gained.plus(tensor[n - a * place]) : gained;
        lost = index == 0 ? lost.plus(tensor[n + a * place]) : lost;
      }
      result[n] = gained.minus(lost);
    }
    return result;
  }
}
