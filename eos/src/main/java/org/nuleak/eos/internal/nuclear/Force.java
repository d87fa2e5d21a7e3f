package org.nuleak.eos.internal.nuclear;

import java.util.function.Supplier;
import org.nuleak.eos.MeanFieldForce;
import org.nuleak.eos.SkyrmeForce;

/** A nuclear force of either kind. Its text form lists every parameter. Immutable. */
public final class Force {
  private final String parameters;
  private final Supplier<UniformMatter> workspaces;

  private Force(String parameters, Supplier<UniformMatter> workspaces) {
    this.parameters = parameters;
    this.workspaces = workspaces;
  }

  public static Force of(SkyrmeForce force) {
    return new Force(force.toString(), () -> new SkyrmeMatter(force));
  }

  public static Force of(MeanFieldForce force) {
    return new Force(force.toString(), () -> new MeanFieldMatter(force));
  }

  UniformMatter newMatter() {
    return workspaces.get();
  }

  @Override
  public String toString() {
    return parameters;
  }
}
