package org.nuleak.spacetime;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Boundary;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Region;
import org.nuleak.mesh.Symmetry;

/** Meshes and measurements that the tests share. */
final class Grids {
  private Grids() {}

  static Mesh start(Layout.Builder layout, EvolvedSpacetime bssn, InitialData data) {
    Mesh mesh = new Mesh(layout.build(), List.of(bssn));
    mesh.initialise(block -> bssn.initialise(block, data));
    return mesh;
  }

  static Mesh start(Layout.Builder layout, FixedSpacetime spacetime) {
    Mesh mesh = new Mesh(layout.build(), List.of(spacetime));
    mesh.synchronise();
    return mesh;
  }

  /** Returns nested boxes about the origin, each half as wide as the last and as many cells. */
  static Layout.Builder nested(Symmetry symmetry, double finestSpacing, int cells, int levels) {
    double spacing = Math.scalb(finestSpacing, levels - 1);
    Layout.Builder layout =
        Layout.builder(Region.cube(cells * spacing), spacing)
            .boundary(Boundary.RADIATIVE)
            .symmetry(symmetry)
            .courantFactor(0.3);
    for (int level = 1; level < levels; level++) {
      layout.refine(level, Region.cube(Math.scalb(cells * spacing, -level)));
    }
    return layout;
  }

  static Field field(Mesh mesh, String name) {
    return mesh.fields().stream().filter(f -> f.name().equals(name)).findFirst().orElseThrow();
  }

  static Vector3 position(Block block, int i, int j, int k) {
    return new Vector3(block.coordinate(0, i), block.coordinate(1, j), block.coordinate(2, k));
  }

  static double valueAt(Mesh mesh, Field field, Vector3 x) {
    return mesh.interpolate(List.of(field), new double[][] {{x.x(), x.y(), x.z()}}, 5)[0][0];
  }

  static double largestError(Mesh mesh, Field field, ToDoubleFunction<Vector3> exact) {
    return mesh.maximum(
        block -> {
          double[] u = block.values(field);
          return (i, j, k) ->
              Math.abs(u[block.index(i, j, k)] - exact.applyAsDouble(position(block, i, j, k)));
        });
  }

  /** Returns the rates of evolved fields and the constraints, by name, in the cell at a point. */
  static Map<String, Double> ratesAt(Mesh mesh, EvolvedSpacetime bssn, Vector3 x) {
    Map<String, Double> rates = new HashMap<>();
    bssn.computeConstraints(mesh);
    mesh.evaluateRates(
        (block, stage) ->
            block
                .interior()
                .forEach(
                    (i, j, k) -> {
                      if (position(block, i, j, k).minus(x).norm() < 1e-9) {
                        for (Field f : bssn.fields()) {
                          if (f.role().isEvolved()) {
                            rates.put(f.name(), stage.rate(f)[block.index(i, j, k)]);
                          } else if (f.name().matches("hamiltonian|momentum_constraint.*")) {
                            rates.put(f.name(), block.values(f)[block.index(i, j, k)]);
                          }
                        }
                      }
                    }));
    return rates;
  }

  static double order(double coarseError, double fineError) {
    return Math.log(coarseError / fineError) / Math.log(2);
  }

  static void report(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
