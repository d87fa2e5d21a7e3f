package org.nuleak.hydro.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.nuleak.con2prim.Con2Prim;
import org.nuleak.eos.Range;
import org.nuleak.eos.ThermalEos;
import org.nuleak.hydro.Conserved;
import org.nuleak.hydro.DualEnergy;
import org.nuleak.hydro.Geometry;
import org.nuleak.hydro.MatterSources;
import org.nuleak.hydro.Primitives;
import org.nuleak.hydro.Reconstruction;
import org.nuleak.hydro.StressEnergy;
import org.nuleak.hydro.SurfaceFlattening;
import org.nuleak.mesh.Field;

/** The settings and fields of a fluid. {@code marks} holds the marks of {@link EntropySwitch}. */
public record Setup(
    Con2Prim recovery,
    Geometry geometry,
    Primitives primitives,
    Conserved conserved,
    Field marks,
    Reconstruction reconstruction,
    SurfaceFlattening surfaceFlattening,
    DualEnergy dualEnergy,
    BooleanSupplier keepsEnergy,
    @Nullable StressEnergy stressEnergy,
    List<MatterSources> sources) {

  List<PassiveScalar> passiveScalars() {
    return List.of(
        new PassiveScalar(primitives.electronFraction(), conserved.electrons()),
        new PassiveScalar(primitives.entropy(), conserved.entropy()));
  }

  FaceReconstruction faceReconstruction(Field variable) {
    return switch (reconstruction) {
      case PPM -> new ParabolicReconstruction();
      case LINEAR -> new LinearReconstruction();
      case WENO_Z -> new WenoZReconstruction(physicalRange(variable));
    };
  }

  /** Returns the range that a reconstruction must not take a primitive out of, if it has one. */
  private Optional<Range> physicalRange(Field variable) {
    Range positive = new Range(0, Double.MAX_VALUE);
    return Optional.ofNullable(
        Map.of(
                primitives.density(),
                eos().densityRange(),
                primitives.electronFraction(),
                eos().electronFractionRange(),
                primitives.pressure(),
                positive,
                primitives.internalEnergyDensity(),
                positive)
            .get(variable));
  }

  /** Returns whether fluxes or sources read a field in ghost cells. */
  public boolean readsGhosts(Field field) {
    boolean inPlace =
        geometry.curvature().components().contains(field) || field.equals(primitives.temperature());
    boolean inStencil =
        geometry.fields().contains(field)
            || primitives.fields().contains(field)
            || field.equals(conserved.mass());
    return (inStencil && !inPlace)
        || sources.stream().anyMatch(source -> source.readsGhosts(field));
  }

  ThermalEos eos() {
    return recovery.eos();
  }

  double atmosphereDensity() {
    return recovery.atmosphere().state().density();
  }

  boolean usesEntropy() {
    return dualEnergy != DualEnergy.NEVER && !Double.isNaN(recovery.atmosphere().state().entropy());
  }
}
