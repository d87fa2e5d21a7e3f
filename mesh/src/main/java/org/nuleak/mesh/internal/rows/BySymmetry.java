package org.nuleak.mesh.internal.rows;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.nuleak.core.internal.rows.Simd;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Stage;
import org.nuleak.mesh.Symmetry;

/** Gives each thread its own workspace for each symmetry that it meets. Thread-safe. */
public final class BySymmetry<T> {
  private final List<Supplier<T>> factories;

  public BySymmetry(Function<Symmetry, T> factory) {
    Simd.require();
    factories =
        Arrays.stream(Symmetry.values())
            .<Supplier<T>>map(symmetry -> () -> factory.apply(symmetry))
            .toList();
  }

  public T on(Block block, Stage stage) {
    return stage.workspace(factories.get(block.symmetry().ordinal()));
  }
}
