package org.nuleak.spacetime.internal.grid;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.nuleak.core.internal.rows.Simd;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Stage;

/**
 * Formulas that can be applied to any block. Each thread compiles them on first use, once for 3D
 * blocks and once for radial lines. Thread-safe.
 */
public final class Formulas {
  private final Supplier<Sweep> cartesian;
  private final Supplier<Sweep> spherical;

  public Formulas(Consumer<Cells> definition) {
    Simd.require();
    cartesian = () -> new Sweep(definition, /* spherical= */ false);
    spherical = () -> new Sweep(definition, /* spherical= */ true);
  }

  public void apply(Block block, Box cells, Stage stage) {
    if (!cells.isEmpty()) {
      stage.workspace(block.isSpherical() ? spherical : cartesian).run(block, cells, stage);
    }
  }

  /** Returns the additions and multiplications at each point of a 3D block. */
  public int operationsPerPoint() {
    return cartesian.get().operationsPerPoint();
  }
}
