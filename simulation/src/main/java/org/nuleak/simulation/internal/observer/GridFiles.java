package org.nuleak.simulation.internal.observer;

import java.util.Optional;
import org.nuleak.hydro.Primitives;
import org.nuleak.mesh.output.Cut;
import org.nuleak.mesh.output.GridOutput;
import org.nuleak.simulation.internal.evolution.Evolution;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.scenario.Keys;
import org.nuleak.simulation.internal.scenario.Settings;

/** The fields that a run writes from its grid, under the names that the Einstein Toolkit uses. */
final class GridFiles {
  private GridFiles() {}

  /** Returns the output that the scenario asks for, if any. */
  static Optional<GridOutput> of(Evolution evolution, RunFolder folder) {
    Settings settings = evolution.model().settings();
    Cut meridional = evolution.model().showsMeridionalPlane() ? Cut.XZ : Cut.XY;
    Cut[] cuts =
        switch (settings.get(Keys.GRID_OUTPUT)) {
          case NONE -> new Cut[] {};
          case LINE -> new Cut[] {Cut.X};
          case PLANE -> new Cut[] {Cut.X, Cut.XY, meridional};
          case VOLUME -> new Cut[] {Cut.X, Cut.XY, meridional, Cut.XYZ};
        };
    boolean paraview = settings.get(Keys.PARAVIEW);
    if (cuts.length == 0 && !paraview) {
      return Optional.empty();
    }
    Primitives fluid = evolution.hydro().primitives();
    GridOutput.Builder output =
        GridOutput.into(folder.path())
            .cuts(cuts)
            .field("HYDROBASE::rho", fluid.density())
            .field("HYDROBASE::temperature", fluid.temperature())
            .field("HYDROBASE::Y_e", fluid.electronFraction())
            .field("HYDROBASE::press", fluid.pressure())
            .field("HYDROBASE::entropy", fluid.entropy())
            .field("HYDROBASE::w_lorentz", fluid.lorentzFactor())
            .field("ADMBASE::alp", evolution.hydro().geometry().lapse());
    for (int axis = 0; axis < 3; axis++) {
      output.field("zvec[" + axis + "]", fluid.scaledVelocity().component(axis));
    }
    return Optional.of((paraview ? output.paraview() : output).build());
  }
}
