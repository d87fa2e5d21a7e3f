package org.nuleak.mesh;

import java.util.ArrayList;
import java.util.List;

/**
 * The three Cartesian components of a vector or covector, named by appending x, y and z. In
 * spherical symmetry the x component is the radial one. Immutable and thread-safe.
 */
public final class VectorField {
  private final List<Field> components;

  private VectorField(String name, Field.Role role, Falloff falloff) {
    List<Field> siblings = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      Field.Component component = new Field.Component(List.of(axis), siblings);
      siblings.add(new Field(name + "xyz".charAt(axis), role, component, falloff, null));
    }
    components = List.copyOf(siblings);
  }

  /** Returns a new vector of any role. If smooth, it falls off to zero at the speed of light. */
  public static VectorField of(String name, Field.Role role) {
    return new VectorField(name, role, Falloff.to(0));
  }

  /** Returns a new smooth vector whose components each have the given falloff. */
  public static VectorField smooth(String name, Falloff falloff) {
    return new VectorField(name, Field.Role.SMOOTH, falloff);
  }

  /** Returns the component along an axis: 0, 1 or 2. */
  public Field component(int axis) {
    return components.get(axis);
  }

  /** Returns the components in the order x, y, z. */
  public List<Field> components() {
    return components;
  }
}
