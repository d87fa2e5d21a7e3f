package org.nuleak.mesh.internal.rows;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.internal.rows.Simd;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Stage;

/**
 * Gives each thread of a mesh its own workspace, made for that kind of grid on first use.
 * Thread-safe.
 */
public final class PerThread<T> {
  private final Function<GridKind, T> factory;

  /** The mesh tells factories apart by identity, so each needs an object of its own. */
  private final Supplier<Holder> holders = this::newHolder;

  public PerThread(Function<GridKind, T> factory) {
    Simd.require();
    this.factory = factory;
  }

  public T on(Block block, Stage stage) {
    return stage.workspace(holders).workspace(block, stage);
  }

  private Holder newHolder() {
    return new Holder();
  }

  private final class Holder {
    private @Nullable T workspace;

    T workspace(Block block, Stage stage) {
      if (workspace == null) {
        workspace =
            factory.apply(new GridKind(block.symmetry(), stage.workspace(MeshStage.FORMULAS)));
      }
      return workspace;
    }
  }
}
