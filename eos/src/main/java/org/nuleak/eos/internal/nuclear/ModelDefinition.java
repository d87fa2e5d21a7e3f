package org.nuleak.eos.internal.nuclear;

import org.nuleak.eos.EosTable;
import org.nuleak.eos.EosTableBuilder;
import org.nuleak.eos.NuclearSurface;

/**
 * Everything that the numbers of a table depend on.
 *
 * @param name a name that is fit for a file
 * @param force the force in uniform matter
 * @param surface the surface tension of nuclei
 * @param baryonMassMev the formal baryon mass
 * @param grid the nodes
 */
public record ModelDefinition(
    String name, Force force, NuclearSurface surface, double baryonMassMev, Grid grid) {

  /** The axes of ρ (code units), T (MeV) and Ye. */
  public record Grid(Axis densities, Axis temperatures, Axis electronFractions) {
    int nodeCount() {
      return densities.count() * temperatures.count() * electronFractions.count();
    }
  }

  /** The text that identifies the table in the cache, as in the files that users already have. */
  String cacheKey() {
    return "Recipe" + toString().substring(getClass().getSimpleName().length());
  }

  /** Returns a builder that lacks only the values at the nodes. */
  EosTableBuilder emptyTable() {
    return EosTable.builder(name)
        .forceRepair()
        .densities(grid.densities().logarithmic())
        .temperatures(grid.temperatures().logarithmic())
        .electronFractions(grid.electronFractions().linear())
        .baryonMassMev(baryonMassMev);
  }
}
