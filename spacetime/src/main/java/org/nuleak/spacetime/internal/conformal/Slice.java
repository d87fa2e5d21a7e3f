package org.nuleak.spacetime.internal.conformal;

import static org.nuleak.core.internal.rows.Indices.dot;
import static org.nuleak.core.internal.rows.Indices.matrix;
import static org.nuleak.core.internal.rows.Indices.sum;
import static org.nuleak.core.internal.rows.Indices.symmetric;
import static org.nuleak.core.internal.rows.Indices.vector;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.core.internal.rows.Store;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.TensorField;
import org.nuleak.mesh.VectorField;
import org.nuleak.mesh.internal.rows.Cells;
import org.nuleak.mesh.internal.rows.Derivatives;
import org.nuleak.mesh.internal.rows.FieldDerivatives;
import org.nuleak.spacetime.Matter;

/**
 * The state of a time slice as rows, under the symbols of the equations. Indices of Ã move with the
 * conformal metric.
 */
public final class Slice {
  final Variables variables;
  final Cells cells;
  final Derivatives derivatives;

  /** The same without a shift, whose transport is dissipation alone. */
  private final Derivatives unadvected;

  final ConformalGeometry conformal;

  /** W. */
  final FieldDerivatives w;

  /** K and ∂ᵢK. */
  final Row traceK;

  final Row[] gradientOfK;

  /** Ãᵢⱼ. */
  final FieldDerivatives[][] a;

  /** The evolved Γ̃ⁱ. */
  final FieldDerivatives[] connection;

  /** α. */
  final FieldDerivatives alpha;

  /** βⁱ. */
  final FieldDerivatives[] beta;

  /** ∂ₖβᵏ. */
  final Row divergenceOfShift;

  /** D̃ᵢD̃ⱼα. */
  final Row[][] hessianOfLapse;

  /** D̃ᵢD̃ⱼW. */
  final Row[][] hessianOfW;

  /** R̃ᵢⱼ. */
  final Row[][] conformalRicci;

  /** Ãⁱⱼ as [i][j]. */
  final Row[][] aMixed;

  /** Ãⁱʲ. */
  final Row[][] aUpper;

  /** E, Sᵢ and Sᵢⱼ, summed over the kinds of matter. */
  final Row energy;

  final Row[] momentum;
  final Row[][] stress;

  private final Map<Field, Row> rates = new LinkedHashMap<>();

  Slice(Cells cells, Variables variables, ConformalSystem.Settings settings) {
    this.cells = cells;
    this.variables = variables;
    derivatives = new Derivatives(cells, cells.value(variables.shift), settings.dissipation());
    unadvected = new Derivatives(cells, vector(i -> Row.ZERO), settings.dissipation());
    conformal = new ConformalGeometry(derivatives.of(variables.conformalMetric));
    w = derivatives.of(variables.conformalFactor);
    Formulation formulation = settings.formulation();
    traceK = formulation.meanCurvature(variables, field -> derivatives.of(field).value);
    gradientOfK =
        vector(i -> formulation.meanCurvature(variables, field -> derivatives.of(field).d[i]));
    a = derivatives.of(variables.tracelessCurvature);
    connection = derivatives.of(variables.connection);
    alpha = derivatives.of(variables.lapse);
    beta = derivatives.of(variables.shift);
    aMixed = matrix((i, j) -> sum(k -> conformal.inverse[i][k].times(a[k][j].value)));
    aUpper = symmetric((i, j) -> dot(aMixed[i], conformal.inverse[j]));
    divergenceOfShift = sum(k -> beta[k].d[k]);
    hessianOfLapse = conformal.hessian(alpha);
    hessianOfW = conformal.hessian(w);
    conformalRicci = conformal.ricci(connection);
    List<Matter> kinds = settings.matter();
    energy = total(kinds, matter -> cells.value(matter.energyDensity()));
    momentum = vector(i -> total(kinds, matter -> cells.value(matter.momentumDensity())[i]));
    stress = symmetric((i, j) -> total(kinds, matter -> cells.value(matter.stress())[i][j]));
  }

  private static Row total(List<Matter> kinds, Function<Matter, Row> part) {
    return kinds.stream().map(part).reduce(Row.ZERO, Row::plus);
  }

  /** Evolves a field, given ∂₀u: its rate is ∂ₜu = ∂₀u + βᵏ∂ₖu + Kreiss-Oliger dissipation. */
  void evolve(Field field, Row rate) {
    evolve(derivatives, List.of(field), component -> rate);
  }

  void evolve(VectorField field, Row[] rate) {
    evolve(derivatives, field.components(), Cells.components(rate));
  }

  void evolve(TensorField field, Row[][] rate) {
    evolve(derivatives, field.components(), Cells.components(rate));
  }

  /** Evolves a vector, given ∂ₜu without the dissipation. */
  void evolveUnadvected(VectorField field, Row[] rate) {
    evolve(unadvected, field.components(), Cells.components(rate));
  }

  private void evolve(Derivatives transport, List<Field> components, Function<Field, Row> rate) {
    for (Field u : components) {
      rates.put(u, transport.of(u).advectionAndDissipation.plus(rate.apply(u)).evaluated());
    }
  }

  /**
   * Has the rates stored, after all of them have been computed: the algebra then runs in one piece.
   */
  void storeRates() {
    List<Store> stores = cells.addToAllRates(List.copyOf(rates.keySet()), rates::get);
    cells.outputOneByOne(stores);
  }

  /** DⁱDᵢα = W² D̃ⁱD̃ᵢα − W D̃ⁱW D̃ᵢα. */
  Row laplacianOfLapse() {
    return w.value.times(
        w.value.times(conformal.trace(hessianOfLapse)).minus(dot(conformal.raise(w.d), alpha.d)));
  }

  /** ÃᵢⱼÃⁱʲ. */
  Row aSquared() {
    return dot(FieldDerivatives.values(a), aUpper);
  }

  /** ∂ᵢφ = −∂ᵢW/2W. */
  Row[] gradientOfPhi() {
    Row factor = w.value.reciprocal().times(-0.5);
    return vector(i -> w.d[i].times(factor));
  }
}
