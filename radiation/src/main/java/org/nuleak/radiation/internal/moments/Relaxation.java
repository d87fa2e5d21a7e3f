package org.nuleak.radiation.internal.moments;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.nuleak.hydro.Geometry;
import org.nuleak.leakage.MomentRows;
import org.nuleak.leakage.MomentVariable;
import org.nuleak.leakage.TwoMoments;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.VectorField;

/**
 * Applies the closure and the implicit step to one species on the cells of a block. One per thread.
 */
final class Relaxation {
  private final Map<MomentVariable, Field> fields = new EnumMap<>(MomentVariable.class);
  private final MomentRows rows = new MomentRows(0);
  private final TwoMoments moments = new TwoMoments();

  Relaxation(Geometry geometry, VectorField scaledVelocity, MomentFields species) {
    fields.put(MomentVariable.LAPSE, geometry.lapse());
    fields.put(MomentVariable.NUMBER_ABSORPTION, species.numberAbsorption);
    fields.put(MomentVariable.ENERGY_ABSORPTION, species.energyAbsorption);
    fields.put(MomentVariable.NUMBER_SCATTERING, species.numberScattering);
    fields.put(MomentVariable.ENERGY_SCATTERING, species.energyScattering);
    fields.put(MomentVariable.EQUILIBRIUM_NUMBER, species.equilibriumNumber);
    fields.put(MomentVariable.EQUILIBRIUM_ENERGY, species.equilibriumEnergy);
    fields.put(MomentVariable.ENERGY, species.energy);
    fields.put(MomentVariable.NUMBER, species.number);
    fields.put(MomentVariable.FLUX_FACTOR, species.fluxFactor);
    put("METRIC_", geometry.metric().components());
    put("FOUR_VELOCITY_", scaledVelocity.components());
    put("FLUX_", species.flux.components());
    put("PRESSURE_", species.pressure.components());
    put("NUMBER_FLUX_", species.numberFlux.components());
  }

  private void put(String tensor, List<Field> components) {
    for (Field field : components) {
      String indices =
          field.indices().stream()
              .map(axis -> "XYZ".substring(axis, axis + 1))
              .collect(Collectors.joining());
      fields.put(MomentVariable.valueOf(tensor + indices), field);
    }
  }

  void bind(Block block) {
    fields.forEach((variable, field) -> rows.bind(variable, block.values(field)));
  }

  /** Returns the number of cells with a negative E or N. A step of 0 only closes. */
  int relax(Block block, Box cells, double timeStep) {
    bind(block);
    int negative = 0;
    for (int k = cells.lower(2); k < cells.upper(2); k++) {
      for (int j = cells.lower(1); j < cells.upper(1); j++) {
        negative += moments.relax(rows, block.index(cells.lower(0), j, k), cells.size(0), timeStep);
      }
    }
    return negative;
  }

  /** Does the same for one cell of the block that is bound. */
  void relax(int cell, double timeStep) {
    moments.relax(rows, cell, 1, timeStep);
  }
}
