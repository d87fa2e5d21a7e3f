package org.nuleak.mesh;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.InputException;

/**
 * Names one number a cell, and says how the mesh treats it. A field holds no data: a {@link Block}
 * does. Fields are immutable, thread-safe and compared by identity, so systems share a quantity by
 * sharing its handle. The factories here make scalars; {@link VectorField} and {@link TensorField}
 * make components that change sign under reflection.
 */
public final class Field {
  /** What the mesh does with a field. */
  public enum Role {
    /** Evolved point values of a smooth function, moved between levels at high order. */
    SMOOTH,
    /** An evolved density, moved between levels conservatively and without new extrema. */
    CONSERVED,
    /**
     * Computed from evolved fields by {@link EvolutionSystem#derive}, and valid in ghost cells. It
     * keeps its value from call to call, so it can hold the next call's first guess; in a new cell
     * it is zero.
     */
    DERIVED,
    /** Never exchanged: only its interior cells count. It is zero until written. */
    LOCAL,
    /** Set once on all cells, ghosts too, like a fixed metric. */
    GIVEN;

    /** Returns whether fields of this role are advanced in time. */
    public boolean isEvolved() {
      return this == SMOOTH || this == CONSERVED;
    }
  }

  /** The place of a field in a vector or tensor, whose components are listed in storage order. */
  record Component(List<Integer> axes, List<Field> siblings) {}

  private static final Component SCALAR = new Component(List.of(), List.of());

  private final String name;
  private final Role role;
  private final Component component;
  private final Falloff falloff;
  private final @Nullable Field carrier;

  Field(String name, Role role, Component component, Falloff falloff, @Nullable Field carrier) {
    if (name.isBlank()) {
      throw new InputException("A field needs a name that is not blank.");
    }
    this.name = name;
    this.role = role;
    this.component = component;
    this.falloff = falloff;
    this.carrier = carrier;
  }

  /** Returns a new scalar of any role. If smooth, it falls off to zero at the speed of light. */
  public static Field of(String name, Role role) {
    return new Field(name, role, SCALAR, Falloff.to(0), null);
  }

  /** Returns a new smooth scalar with the given behaviour at a radiative boundary. */
  public static Field smooth(String name, Falloff falloff) {
    return new Field(name, Role.SMOOTH, SCALAR, falloff, null);
  }

  /**
   * Returns a new conserved scalar that rides on another, as D·Ye on D. Between levels the ratio of
   * the two gains no new extrema, and stays uniform if it is.
   *
   * @param carrier a conserved scalar that is positive and is not a tracer itself
   */
  public static Field tracer(String name, Field carrier) {
    if (carrier.role != Role.CONSERVED || carrier.carrier != null || !carrier.indices().isEmpty()) {
      throw new InputException(
          "The tracer " + name + " needs a conserved scalar to carry it, not " + carrier + ".");
    }
    return new Field(name, Role.CONSERVED, SCALAR, Falloff.to(0), carrier);
  }

  /** Returns the name, which is unique within a mesh. */
  public String name() {
    return name;
  }

  /** Returns what the mesh does with this field. */
  public Role role() {
    return role;
  }

  /** Returns whether the field changes sign when the given axis (0, 1 or 2) is reversed. */
  public boolean isOdd(int axis) {
    return component.axes().stream().filter(index -> index == axis).count() % 2 == 1;
  }

  /** Returns the behaviour at a radiative boundary, which matters for smooth fields alone. */
  public Falloff falloff() {
    return falloff;
  }

  /** Returns the field that carries this one, if this is a tracer. */
  public Optional<Field> carrier() {
    return Optional.ofNullable(carrier);
  }

  /** Returns the indices of this component: none for a scalar, one for a vector, or two. */
  public List<Integer> indices() {
    return component.axes();
  }

  /**
   * Returns the component of the same vector or tensor that has other indices.
   *
   * @throws InputException unless there are as many as this one has, each 0, 1 or 2
   */
  public Field withIndices(List<Integer> indices) {
    List<Integer> sorted = indices.stream().sorted().toList();
    return Stream.concat(Stream.of(this), component.siblings().stream())
        .filter(sibling -> sibling.indices().equals(sorted))
        .findFirst()
        .orElseThrow(
            () -> new InputException("The field " + name + " has no component " + indices + "."));
  }

  @Override
  public String toString() {
    return name;
  }
}
