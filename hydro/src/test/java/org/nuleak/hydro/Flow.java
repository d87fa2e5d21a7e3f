package org.nuleak.hydro;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.nuleak.con2prim.Con2Prim;
import org.nuleak.eos.EosState;
import org.nuleak.eos.IdealGas;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Boundary;
import org.nuleak.mesh.EvolutionSystem;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Region;
import org.nuleak.mesh.Stage;
import org.nuleak.mesh.Symmetry;

/** A fluid on a mesh, for tests. */
record Flow(Hydro hydro, Mesh mesh) implements AutoCloseable {
  static final IdealGas GAS = new IdealGas(ExactRiemann.GAMMA);
  static final Con2Prim RECOVERY = Hydro.usualRecovery(GAS, 1);

  static Flow flat(Layout.Builder layout, InitialState.Profile profile) {
    return flat(layout, RECOVERY, UnaryOperator.identity(), profile);
  }

  static Flow flat(
      Layout.Builder layout,
      Con2Prim recovery,
      UnaryOperator<Hydro.Builder> options,
      InitialState.Profile profile) {
    Geometry geometry = Geometry.given();
    Hydro hydro = options.apply(Hydro.builder(recovery, geometry)).build();
    return start(layout, geometry.flatSpace(), hydro, profile);
  }

  /** {@code change} turns the flat metric of a block into another. */
  static Flow curved(
      Layout.Builder layout, Hydro hydro, Consumer<Block> change, InitialState.Profile profile) {
    EvolutionSystem flat = hydro.geometry().flatSpace();
    EvolutionSystem spacetime =
        new EvolutionSystem() {
          @Override
          public List<Field> fields() {
            return flat.fields();
          }

          @Override
          public void rightHandSide(Block block, Stage stage) {}

          @Override
          public void prepare(Block block) {
            flat.prepare(block);
            change.accept(block);
          }
        };
    return start(layout, spacetime, hydro, profile);
  }

  private static Flow start(
      Layout.Builder layout, EvolutionSystem spacetime, Hydro hydro, InitialState.Profile profile) {
    Mesh mesh = new Mesh(layout.build(), List.of(spacetime, hydro));
    mesh.initialise(block -> hydro.initialise(block, profile));
    return new Flow(hydro, mesh);
  }

  /** Sets a lapse that rises along x. */
  static Consumer<Block> tilt(Hydro hydro, double central, double slope) {
    return block -> {
      double[] lapse = block.values(hydro.geometry().lapse());
      block
          .allCells()
          .forEach(
              (i, j, k) -> lapse[block.index(i, j, k)] = central + slope * block.coordinate(0, i));
    };
  }

  /** The interval from −1/2 to 1/2 along an axis, one periodic cell wide. */
  static Layout.Builder tube(int axis, int cells) {
    double spacing = 1.0 / cells;
    Region domain = Region.cube(spacing / 2).withRange(axis, -0.5, 0.5);
    return Layout.builder(domain, spacing)
        .boundary(Boundary.PERIODIC)
        .boundary(axis, Boundary.OUTFLOW)
        .blockSize(256)
        .courantFactor(0.3);
  }

  /** The unit ball in spherical symmetry. */
  static Layout.Builder ball(int cells) {
    return Layout.builder(Region.cube(1), 1.0 / cells).symmetry(Symmetry.SPHERICAL);
  }

  static EosState gas(double density, double pressure, double electronFraction) {
    double energy = pressure / ((GAS.gamma() - 1) * density);
    return GAS.atSpecificEnergy(density, energy, electronFraction);
  }

  /** A function of position. */
  interface Exact {
    double at(double x, double y, double z);
  }

  /** The mean over the volume of the field's distance from a function. */
  double error(Field field, Exact exact) {
    double volume = mesh.integrate(block -> (i, j, k) -> 1);
    double sum =
        mesh.integrate(
            block -> {
              double[] values = block.values(field);
              return (i, j, k) ->
                  Math.abs(
                      values[block.index(i, j, k)]
                          - exact.at(
                              block.coordinate(0, i),
                              block.coordinate(1, j),
                              block.coordinate(2, k)));
            });
    return sum / volume;
  }

  /** The value of a field at a point, interpolated linearly. */
  double at(Field field, double... point) {
    return mesh.interpolate(List.of(field), new double[][] {point}, 1)[0][0];
  }

  Primitives primitives() {
    return hydro.primitives();
  }

  Conserved conserved() {
    return hydro.conserved();
  }

  @Override
  public void close() {
    mesh.close();
  }
}
