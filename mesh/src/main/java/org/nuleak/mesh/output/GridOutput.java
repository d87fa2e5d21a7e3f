package org.nuleak.mesh.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.nuleak.core.ComputationException;
import org.nuleak.core.InputException;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Mesh;

/**
 * Writes fields of a mesh, in its own units, into one folder an iteration, such as {@code
 * it_00000008/rho.xy.h5}. Only the evolved part of a symmetric domain is written. Each file appears
 * whole or not at all, and replaces one of the same name. Several outputs may share a folder, for
 * example lines often and volumes seldom.
 *
 * <p>With several ranks all must make the same calls; rank 0 writes, and a failure is thrown on
 * all. Immutable; it uses a mesh under that mesh's rules for threads.
 */
public final class GridOutput {
  private final Snapshots snapshots;
  private final List<Variable> variables;
  private final Set<Cut> cuts;
  private final boolean paraview;

  private GridOutput(Builder builder) {
    snapshots = new Snapshots(builder.folder);
    variables = List.copyOf(builder.variables);
    cuts = EnumSet.copyOf(builder.cuts);
    paraview = builder.paraview;
  }

  /** Starts an output into a folder, which is made when first needed. */
  public static Builder into(Path folder) {
    return new Builder(folder);
  }

  /**
   * Writes the present state of a mesh.
   *
   * @return the folder of this iteration
   * @throws InputException if the mesh lacks one of the fields
   * @throws ComputationException if a file cannot be written
   */
  public Path write(Mesh mesh) {
    for (Variable variable : variables) {
      if (!mesh.fields().contains(variable.field())) {
        throw new InputException("The mesh has no field " + variable.field() + " to write.");
      }
    }
    Path folder = snapshots.folderOf(mesh.iteration());
    if (!cuts.isEmpty()) {
      Set<Cut> possible = EnumSet.noneOf(Cut.class);
      cuts.forEach(cut -> possible.add(cut.within(mesh.layout().symmetry().axes())));
      variables.forEach(variable -> CarpetWriter.write(mesh, variable, possible, folder));
    }
    if (paraview) {
      new VtkWriter(mesh, variables, folder).write();
      RankZero.run(mesh, snapshots::writeParaviewSeries);
    }
    return folder;
  }

  /**
   * Deletes the grid output, of any {@code GridOutput} in this folder, that is later than the mesh.
   * Call it after restoring a checkpoint. Files of other kinds are left alone.
   *
   * @throws ComputationException if a file cannot be deleted
   */
  public void discardLaterThan(Mesh mesh) {
    RankZero.run(mesh, () -> snapshots.discardAfter(mesh.iteration()));
  }

  /** Collects what a {@link GridOutput} writes. Not thread-safe. */
  public static final class Builder {
    private final Path folder;
    private final List<Variable> variables = new ArrayList<>();
    private final EnumSet<Cut> cuts = EnumSet.noneOf(Cut.class);
    private boolean paraview;

    private Builder(Path folder) {
      this.folder = folder;
    }

    /** Adds a field under its own name. */
    public Builder field(Field field) {
      return field(field.name(), field);
    }

    /**
     * Adds a field under a name such as {@code rho}, {@code vel[0]} or {@code HYDROBASE::rho}. The
     * prefix appears in HDF5 datasets alone, and is {@code NULEAK} if left out.
     *
     * @throws InputException if the name has other characters, or is taken in any letter case
     */
    public Builder field(String name, Field field) {
      Variable variable = Variable.named(name, field);
      if (variables.stream().anyMatch(other -> other.name().equalsIgnoreCase(variable.name()))) {
        throw new InputException("Two fields of a grid output are named " + variable.name() + ".");
      }
      variables.add(variable);
      return this;
    }

    /** Adds HDF5 files in Carpet's layout, one for each field and cut. */
    public Builder cuts(Cut... wanted) {
      cuts.addAll(List.of(wanted));
      return this;
    }

    /**
     * Adds the volume of all fields as {@code grid.vthb} with its {@code .vti} files, and keeps
     * {@code grid.vthb.series} in the top folder, which lists the iterations with their times.
     */
    public Builder paraview() {
      paraview = true;
      return this;
    }

    /**
     * Returns the output.
     *
     * @throws InputException if it would write nothing
     */
    public GridOutput build() {
      if (variables.isEmpty() || (cuts.isEmpty() && !paraview)) {
        throw new InputException("A grid output needs a field, and a cut or ParaView files.");
      }
      return new GridOutput(this);
    }
  }
}
